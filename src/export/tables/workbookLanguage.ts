import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { locale } from '../../messages/catalogue.ts';

const PART = 'docProps/core.xml';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';

/** Names the language in a workbook's properties, which the library that writes it leaves out. */
export function withLanguageTag(workbook: Uint8Array): Uint8Array {
  const parts = unzipSync(workbook);
  const insert = (name: string, end: string, element: string): void => {
    parts[name] = strToU8(strFromU8(parts[name]).replace(end, element + end));
  };
  insert(
    '[Content_Types].xml',
    '</Types>',
    `<Override PartName="/${PART}" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>`,
  );
  insert(
    '_rels/.rels',
    '</Relationships>',
    `<Relationship Id="rId-core" Type="${PACKAGE}/relationships/metadata/core-properties" Target="${PART}"/>`,
  );
  parts[PART] = strToU8(
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n` +
      `<cp:coreProperties xmlns:cp="${PACKAGE}/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
      `<dc:language>${locale()}</dc:language></cp:coreProperties>`,
  );
  return zipSync(parts);
}
