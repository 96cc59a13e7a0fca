import type { MarkedToken, Token, Tokens } from 'marked';
import { createElement, Fragment, type ReactElement, type ReactNode } from 'react';
import { t } from '../../messages/catalogue.ts';
import { linkedPlace } from './contents.ts';
import { chartAt } from './manual.ts';
import { PlaceLink } from './PlaceLink.tsx';

function Table({ table, page }: { table: Tokens.Table; page: string }): ReactElement {
  const cells = (row: Tokens.TableCell[]): ReactElement[] =>
    row.map(({ header, text, align, tokens }, column) =>
      createElement(
        header && text ? 'th' : 'td',
        { key: column, style: { textAlign: align ?? undefined } },
        <Markdown tokens={tokens} page={page} />,
      ),
    );
  return (
    // A wide table scrolls, which the keyboard can do only with the focus on it.
    <div className="help-table" role="group" aria-label={t('help.table')} tabIndex={0}>
      <table>
        <thead>
          <tr>{cells(table.header)}</tr>
        </thead>
        <tbody>
          {table.rows.map((row, position) => (
            <tr key={position}>{cells(row)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

const TAGS = { paragraph: 'p', blockquote: 'blockquote', list_item: 'li', strong: 'strong', em: 'em' } as const;

function drawn(token: MarkedToken, page: string): ReactNode {
  const within = (tokens: Token[]): ReactElement => <Markdown tokens={tokens} page={page} />;
  switch (token.type) {
    case 'paragraph':
    case 'blockquote':
    case 'list_item':
    case 'strong':
    case 'em':
      return createElement(TAGS[token.type], null, within(token.tokens));
    case 'list':
      return createElement(token.ordered ? 'ol' : 'ul', { start: token.start || undefined }, within(token.items));
    case 'table':
      return <Table table={token} page={page} />;
    case 'code':
      return <pre>{token.text}</pre>;
    case 'codespan':
      return <code>{token.text}</code>;
    case 'image':
      return chartAt(token.href) ? <img src={chartAt(token.href)} alt={token.text} /> : token.text;
    case 'link': {
      const place = linkedPlace(token.href, page);
      return place ? <PlaceLink to={place}>{within(token.tokens)}</PlaceLink> : within(token.tokens);
    }
    case 'text':
      return token.tokens ? within(token.tokens) : token.text;
    case 'escape':
      return token.text;
    default:
      return token.raw;
  }
}

/** Markdown as React elements. Of HTML it knows only the subscripts of formulae, and shows the rest as text. */
export function Markdown({ tokens, page }: { tokens: readonly Token[]; page: string }): ReactNode {
  const isTag = (position: number, tag: string): boolean =>
    tokens[position]?.type === 'html' && tokens[position].raw === tag;
  return (tokens as MarkedToken[]).map((token, position) => {
    if (isTag(position, '<sub>') || isTag(position, '</sub>')) return null;
    return createElement(isTag(position - 1, '<sub>') ? 'sub' : Fragment, { key: position }, drawn(token, page));
  });
}
