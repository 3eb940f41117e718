import { detectNotation } from '../../core/formats/notations.js';
import type { Job } from '../jobs.js';
import type { Program } from '../program.js';
import type { Pasted, PasteOptions } from '../protocol.js';
import { importedText, importJob } from './import.js';

/** A table for insertion into `program`, under names that it does not have yet. `.leib` text stays as it is. */
export function* pasteJob({ text, dim, lie }: PasteOptions, program?: Program): Job<Pasted> {
  const from = detectNotation(text);
  if (from === 'leib') return { text, problems: [], mayBeLie: false };
  const taken = program?.statements.flatMap(({ name }) => name ?? []);
  const { algebras, diagnostics } = yield* importJob(text, from, { dim, lie, taken });
  return {
    text: importedText(algebras),
    problems: diagnostics.map(({ code, severity, message, span }) => ({ code, severity, message, ...span })),
    mayBeLie: algebras.some(({ mayBeLie }) => mayBeLie),
  };
}
