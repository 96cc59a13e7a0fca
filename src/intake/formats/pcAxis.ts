import { parseHeading } from '../labels/headings.ts';
import { checkTableSize } from '../limits.ts';
import { excerpt, refuse } from '../../messages/refusal.ts';
import { plainNumber, type Grid } from './grid.ts';
import { tidy } from './text.ts';

interface Variable {
  name: string;
  values: string[];
  codes?: string[];
}

export function isPcAxis(text: string): boolean {
  const start = text.slice(0, 4000);
  return (
    /^\s*[A-Z][A-Z-]+ ?=/.test(start) && /\b(?:CHARSET|AXIS-VERSION|MATRIX|SUBJECT-CODE|STUB|HEADING) ?=/.test(start)
  );
}

/** The entries before DATA, by names such as `VALUES(sex)`. Translations, as in `VALUES[en](…)`, get names of their own. */
function readKeywords(text: string): { keywords: Map<string, string[]>; dataStart?: number } {
  const keywords = new Map<string, string[]>();
  const token = /"([^"]*)"|[=;,]|[^\s"=;,]+/g;
  let name = '';
  let items: string[] | undefined;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    const [sign, quoted] = found;
    if (sign === ';') {
      if (items) keywords.set(name, items.map(tidy));
      [name, items] = ['', undefined];
    } else if (!items) {
      if (sign !== '=') name += quoted === undefined ? sign.toUpperCase() : tidy(quoted);
      else if (name === 'DATA') return { keywords, dataStart: token.lastIndex };
      else items = [''];
    } else if (sign === ',') items.push('');
    // A long text is written as several strings with no comma between them.
    else items[items.length - 1] += quoted ?? sign;
  }
  return { keywords };
}

function* readFigures(text: string, start: number): Generator<string> {
  const token = /"([^"]*)"|[^\s",;]+/g;
  token.lastIndex = start;
  for (let found = token.exec(text); found; found = token.exec(text))
    yield found[1] === undefined ? plainNumber(found[0]) : tidy(found[1]);
}

/** With KEYS, each line names its place in the stub, and lines that would hold only zeros are left out. */
function keyedFigures(
  file: string,
  figures: string[],
  stub: Variable[],
  keys: string[][],
  width: number,
  size: number,
): string[] {
  const placed = new Array<string>(size).fill('0');
  const positions = keys.map((labels) => new Map(labels.map((label, i) => [label, i])));
  const length = stub.length + width;
  if (figures.length % length !== 0) {
    refuse(
      'formats.pcAxis.count',
      { expected: Math.ceil(figures.length / length) * length, found: figures.length },
      { file },
    );
  }
  for (let at = 0; at < figures.length; at += length) {
    const line = stub.reduce((before, { name, values }, i) => {
      const position = positions[i].get(figures[at + i]);
      if (position === undefined)
        refuse('formats.pcAxis.key', { key: excerpt(figures[at + i]), variable: excerpt(name) }, { file });
      return before * values.length + position;
    }, 0);
    for (let i = 0; i < width; i++) placed[line * width + i] = figures[at + stub.length + i];
  }
  return placed;
}

/** Codes matter only for areas, which are joined by them. For sex or age they would say the same thing twice. */
function areaVariable(variables: Variable[], keywords: Map<string, string[]>): Variable | undefined {
  const largestFirst = variables.toSorted((one, other) => other.values.length - one.values.length);
  return (
    largestFirst.find(({ name }) => keywords.has(`MAP(${name})`) || parseHeading(name)?.startsWith('area')) ??
    largestFirst.find(({ name, values }) => values.length > 5 && !parseHeading(name))
  );
}

/** A PC-Axis file as a long table: a title, a row of headings, and a row for each figure. */
export function readPcAxis(file: string, text: string): Grid {
  const { keywords, dataStart } = readKeywords(text);
  const lacks = (keyword: string): never => refuse('formats.pcAxis.missing', { keyword: excerpt(keyword) }, { file });
  const variablesOf = (keyword: string): Variable[] =>
    (keywords.get(keyword) ?? []).filter(Boolean).map((name) => {
      const codes = keywords.get(`CODES(${name})`);
      const values = keywords.get(`VALUES(${name})`) ?? codes ?? lacks(`VALUES("${name}")`);
      return { name, values, codes: codes?.length === values.length ? codes : undefined };
    });
  const [stub, heading] = [variablesOf('STUB'), variablesOf('HEADING')];
  const variables = [...stub, ...heading];
  if (variables.length === 0) lacks('STUB');
  const sizeOf = (some: Variable[]): number => some.reduce((size, { values }) => size * values.length, 1);
  const size = sizeOf(variables);
  checkTableSize(file, size, size * (variables.length + 2), variables.length);

  let figures: string[] = [];
  let found = 0;
  for (const figure of readFigures(text, dataStart ?? lacks('DATA')))
    if (found++ < size * (stub.length + 1)) figures.push(figure);
  if (stub.some(({ name }) => keywords.has(`KEYS(${name})`))) {
    // Lines may be absent, so only the closing semicolon shows that none was lost.
    if (!text.trimEnd().endsWith(';')) lacks(';');
    const keys = stub.map(({ name, values, codes }) =>
      keywords.get(`KEYS(${name})`)?.[0] === 'CODES' ? (codes ?? values) : values,
    );
    figures = keyedFigures(file, figures, stub, keys, sizeOf(heading), size);
  } else if (found !== size) refuse('formats.pcAxis.count', { expected: size, found }, { file });

  const area = areaVariable(variables, keywords);
  let step = size;
  const columns = variables.flatMap((variable) => {
    const { name, values, codes } = variable;
    step /= values.length;
    const coded = variable === area && codes?.some((code, i) => code !== values[i]);
    return [...(coded && codes ? [{ name: `${name} code`, labels: codes, step }] : []), { name, labels: values, step }];
  });
  const [contents, title, units] = ['CONTENTS', 'TITLE', 'UNITS'].map(
    (keyword) => keywords.get(keyword)?.join(', ') ?? '',
  );
  const described = [title.includes(contents) ? '' : contents, title, units && `(${units})`].filter(Boolean).join(' ');
  const rows = [[described], [...columns.map(({ name }) => name), 'value']];
  figures.forEach((figure, i) =>
    rows.push(columns.map(({ labels, step }) => labels[Math.floor(i / step) % labels.length]).concat(figure)),
  );
  return { file, rows, decimalMark: '.' };
}
