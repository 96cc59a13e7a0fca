import type { ReactElement } from 'react';
import { ruleCaveat } from '../../charts/sentences/ruleSentences.ts';
import { t } from '../../messages/catalogue.ts';
import { useDashboard } from '../store.ts';
import { Explain } from '../ui/Explain.tsx';

/** Says above every view that a reporting rule is in force. */
export function RuleBadge(): ReactElement | null {
  const rule = useDashboard((state) => state.estimates?.rule);
  if (!rule) return null;
  return (
    <span className="badge" data-testid="rule-badge">
      <Explain term={t(`hybrid.rule.badge.${rule.action}`)}>{`${ruleCaveat(rule)} ${t('hybrid.rule.where')}`}</Explain>
    </span>
  );
}
