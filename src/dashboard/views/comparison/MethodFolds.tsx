import { useState, type ReactElement } from 'react';
import type { MethodComparison } from '../../../measures/results/methodResults.ts';
import { t } from '../../../messages/catalogue.ts';
import { useAnswer, type Question } from '../priorities/answers.ts';
import { AgreementFigure } from './AgreementFigure.tsx';
import { PrecisionFigures } from './PrecisionFigures.tsx';

type Content = (props: { comparison: MethodComparison }) => ReactElement;

const question: Question<null, MethodComparison> = (fit, _, query) => fit.methodComparison(query);

function Answered({ content: Figures }: { content: Content }): ReactElement {
  const { value } = useAnswer(question, null);
  return value ? <Figures comparison={value} /> : <progress aria-label={t('traditional.chart.waiting')} />;
}

/** Asks nothing of the fit until it is opened. */
function Fold({ title, content }: { title: string; content: Content }): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details className="disclosure" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      <div>{open && <Answered content={content} />}</div>
    </details>
  );
}

/** The charts of Stephens et al., for those who choose between methods. */
export function MethodFolds(): ReactElement {
  return (
    <div className="result-section" data-testid="method-folds">
      <Fold title={t('traditional.precision.fold')} content={PrecisionFigures} />
      <Fold title={t('traditional.agreement.fold')} content={AgreementFigure} />
    </div>
  );
}
