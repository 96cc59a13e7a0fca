import { expose } from 'comlink';
import type { Choices } from '../../intake/choices.ts';
import type { InputFile } from '../../intake/inputFile.ts';
import { readFiles, type Reading } from '../../intake/readStudy.ts';
import { followPageLanguage } from '../language/workerLanguage.ts';
import { previewOf, type Preview } from './preview.ts';

export interface Outcome {
  reading: Reading;
  preview?: Preview;
}

async function read(files: readonly InputFile[], choices?: Choices): Promise<Outcome> {
  const reading = await readFiles(files, choices, choices !== undefined);
  return { reading, preview: previewOf(reading) };
}

export type Read = typeof read;

followPageLanguage();
expose(read);
