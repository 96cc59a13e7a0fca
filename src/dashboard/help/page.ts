import { lexer, type MarkedToken, type Token, type Tokens } from 'marked';

/** A heading, with all that follows it up to the next. */
export interface Section {
  heading: Tokens.Heading;
  title: string;
  anchor: string;
  body: Token[];
  /** The body without its markup, for searching. */
  text: string;
}

export interface Page {
  name: string;
  title: string;
  sections: Section[];
}

function plainText(tokens: readonly Token[]): string {
  const textOf = (token: MarkedToken): string => {
    if (token.type === 'html' || token.type === 'space') return token.type === 'space' ? ' ' : '';
    if (token.type === 'list') return token.items.map((item) => `${plainText(item.tokens)} `).join('');
    if (token.type === 'table')
      return token.rows.map((row) => `${row.map((cell) => plainText(cell.tokens)).join(' · ')}. `).join('');
    if ('tokens' in token && token.tokens) return plainText(token.tokens);
    return 'text' in token ? token.text : ' ';
  };
  return (tokens as MarkedToken[]).map(textOf).join('');
}

/** As GitHub makes them, so that one link serves there and in the dashboard. */
function anchorOf(title: string, earlier: readonly Section[]): string {
  const stem = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  let anchor = stem;
  for (let repeat = 1; earlier.some((section) => section.anchor === anchor); repeat++) anchor = `${stem}-${repeat}`;
  return anchor;
}

/** Reads Markdown that starts with its title. */
export function readPage(name: string, markdown: string): Page {
  const sections: Section[] = [];
  for (const token of lexer(markdown) as MarkedToken[]) {
    if (token.type === 'heading') {
      const title = plainText(token.tokens);
      sections.push({ heading: token, title, anchor: anchorOf(title, sections), body: [], text: '' });
    } else sections.at(-1)?.body.push(token);
  }
  for (const section of sections) section.text = plainText(section.body).replace(/\s+/g, ' ').trim();
  return { name, title: sections[0].title, sections };
}
