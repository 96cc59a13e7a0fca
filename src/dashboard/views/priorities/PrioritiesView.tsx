import type { ReactElement } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { Safeguard } from '../../shell/Safeguard.tsx';
import { useDashboard } from '../../store.ts';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import '../figures/figures.css';
import './priorities.css';
import { currentSection, offeredSections, useSection } from './sections.ts';
import { useFollowedShortlist } from './shortlist/following.ts';

export function PrioritiesView(): ReactElement {
  useSection((state) => state.id);
  const study = useDashboard((state) => state.study);
  const settings = useDashboard((state) => state.settings);
  useFollowedShortlist();
  const { id, Content } = currentSection();
  return (
    <section className="result-view priorities" data-testid="priorities">
      <SegmentedControl
        label={t('priorities.sections.label')}
        hideLabel
        value={id}
        options={offeredSections({ study, settings }).map((section) => ({ value: section.id, label: t(section.name) }))}
        onChange={(chosen) => useSection.setState({ id: chosen })}
      />
      <Safeguard key={id}>
        <Content />
      </Safeguard>
    </section>
  );
}
