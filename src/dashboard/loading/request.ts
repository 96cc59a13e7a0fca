import { isChoicesFile, type Choices } from '../../intake/choices.ts';
import type { InputFile, Role } from '../../intake/inputFile.ts';
import { namedApart, replacedFiles, withFiles } from './chosenFiles.ts';
import type { Request } from './useReading.ts';

/** The choices stay as files are added, unless saved ones come to take their place. */
export function adding({ files, choices }: Request, added: readonly InputFile[]): Request {
  const saved = added.some(isChoicesFile);
  const held = saved ? files.filter((file) => !isChoicesFile(file)) : files;
  const replaced = replacedFiles(held, added);
  return { files: withFiles(held, added), ...(!saved && { choices }), ...(replaced.length > 0 && { replaced }) };
}

export function keepingBoth({ files, choices, replaced = [] }: Request): Request {
  return { files: [...files, ...namedApart(files, replaced)], choices };
}

/** A file takes with it the choices that only made sense for it. A coordinate system would misplace the next map. */
export function removing({ files, choices }: Request, file: InputFile, role: Role | undefined): Request {
  const left = files.filter((held) => held !== file);
  if (!choices || left.length === 0 || role === 'choices') return { files: left };
  const kept: Choices = { ...choices, roles: choices.roles?.filter(([name]) => name !== file.name) };
  if (role === 'areas') for (const key of ['id', 'name', 'crs', 'layer', 'matches'] as const) delete kept[key];
  if (role === 'areas' || role === 'covariates') delete kept.group;
  if (role === 'counts' || role === 'deaths')
    for (const key of ['deathsFrom', 'residents', 'excludeResidents'] as const) delete kept[key];
  if (role === 'counts' || role === 'deaths' || role === 'population' || role === 'survey') delete kept[role];
  return { files: left, choices: kept };
}

export function withRole(choices: Choices, { name }: InputFile, role: Role | 'unused'): Choices {
  return { ...choices, roles: [...(choices.roles ?? []).filter(([other]) => other !== name), [name, role]] };
}
