const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Extended_Pictographic}\uff01-\uff60]/u;

function advance(character: string): number {
  if (/[ \u00a0iíìïîIÍÏjl.,:;'‘’!¡|]/.test(character)) return 0.26;
  if (/[ftr()-]/.test(character)) return 0.36;
  if (/[mwMW%@…]/.test(character)) return 0.84;
  if (WIDE.test(character)) return 1.05;
  return /\p{Lu}/u.test(character) ? 0.63 : 0.53;
}

/** A slightly generous guess at a line's width in the charts' font, for laying out where nothing can be measured. */
export function textWidth(text: string, fontSize: number): number {
  return [...text].reduce((width, character) => width + advance(character), 0) * fontSize;
}

/** The most characters from the start of the text that fit, and one at least. */
function fitting(text: string, fontSize: number, width: number): string {
  let [kept, used] = ['', 0];
  for (const character of text) {
    used += advance(character) * fontSize;
    if (used > width && kept) break;
    kept += character;
  }
  return kept;
}

/** The text, cut short with an ellipsis if it is too long. */
export function shortened(text: string, fontSize: number, width: number): string {
  if (textWidth(text, fontSize) <= width) return text;
  return `${fitting(text, fontSize, width - textWidth('…', fontSize)).trimEnd()}…`;
}

/** The text in lines, broken at spaces, or within a word that is longer than a line. */
export function wrapped(text: string, fontSize: number, width: number): string[] {
  const lines: string[] = [];
  for (let rest = text.replace(/\s+/g, ' ').trim(); rest;) {
    const most = fitting(rest, fontSize, width);
    const space = most === rest ? -1 : rest.lastIndexOf(' ', most.length);
    lines.push(space > 0 ? rest.slice(0, space) : most);
    rest = rest.slice(lines.at(-1)!.length).trimStart();
  }
  return lines;
}
