import type { ReactElement } from 'react';
import { t } from '../../../messages/catalogue.ts';
import { Safeguard } from '../../shell/Safeguard.tsx';
import { SegmentedControl } from '../../ui/SegmentedControl.tsx';
import '../figures/figures.css';
import './explain.css';
import { sections, useSection } from './sections.ts';

export function ExplainView(): ReactElement {
  const { id, Content } = useSection((state) => state.section);
  return (
    <section className="result-view explaining" data-testid="explain">
      <SegmentedControl
        label={t('explain.sections.label')}
        hideLabel
        value={id}
        options={sections.map((section) => ({ value: section.id, label: t(section.name) }))}
        onChange={(chosen) => useSection.setState({ section: sections.find((section) => section.id === chosen) })}
      />
      <Safeguard key={id}>
        <Content />
      </Safeguard>
    </section>
  );
}
