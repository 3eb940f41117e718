import type { Identity, Table } from '../../core/algebra/definition.js';
import type { IdentityAnswer } from '../../core/evaluation/query.js';
import { nameKey } from '../../core/fields/names.js';
import { claimName, type Draft, isFailure, type Problem, type ReadOptions } from '../../core/formats/draft.js';
import { commentLine, readNotation, type Source } from '../../core/formats/notations.js';
import { filledIn } from '../checks/identity.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Job } from '../jobs.js';
import { declare } from './declaration.js';

export interface ImportOptions extends ReadOptions {
  /** Whether each table is of a Lie algebra, with one order of each bracket. */
  readonly lie?: boolean;
  /** Names that the algebras must not have. */
  readonly taken?: readonly string[];
}

export interface Imported {
  readonly name: string;
  /** `.leib` text with its notes as comments. For an algebra that was refused, the comments alone. */
  readonly source: string;
  readonly notes: readonly string[];
  readonly isRefused: boolean;
  /** It was not read as a Lie algebra, but would be one with the other order of each bracket filled in. */
  readonly mayBeLie: boolean;
}

export interface Import {
  readonly algebras: readonly Imported[];
  /** Their spans are in the text that was read. A warning leaves its algebra standing. */
  readonly diagnostics: readonly Diagnostic[];
}

interface Choice {
  readonly identity: Identity;
  readonly notes: readonly string[];
  readonly warning?: string;
  readonly mayBeLie?: boolean;
}

/** From another notation to `.leib`. The identity is computed only to settle what the source leaves open. */
export function* importJob(text: string, from: Source, options: ImportOptions): Job<Import> {
  const reading = readNotation(text, from, options);
  const diagnostics = reading.skipped.map((problem) => diagnosticOf(problem, 'warning'));
  const passedOver = reading.skipped.map(({ place }) => `Passed over: ${excerpt(text.slice(place.start, place.end))}`);
  const taken = new Set(options.taken?.map(nameKey));
  const given = reading.algebras.map(({ name }) => (name === undefined ? undefined : claimName(name, taken, 'L')));
  const algebras: Imported[] = [];
  for (const [k, draft] of reading.algebras.entries()) {
    const name = given[k] ?? claimName(reading.algebras.length === 1 ? 'L' : `L${k + 1}`, taken);
    const said = isFailure(draft) ? undefined : options.lie ? 'lie' : draft.identity;
    const first = isFailure(draft) ? undefined : declare(draft, name, said === 'lie' ? 'lie' : 'right');
    const errors = isFailure(draft)
      ? draft.problems.map((problem) => diagnosticOf(problem, 'error'))
      : (first?.errors ?? []);
    if (isFailure(draft) || first?.table === undefined) {
      diagnostics.push(...errors);
      const notes = errors.map(
        ({ span, message }) =>
          `${name} was not converted, at "${excerpt(text.slice(span.start, span.end))}": ${message}`,
      );
      algebras.push({ name, source: withNotes(notes, []), notes, isRefused: true, mayBeLie: false });
      continue;
    }
    const choice = yield* choose(first.table, said);
    const trial =
      draft.family && choice.warning
        ? [`The identity was tried at ${[...draft.family].map((size) => size.join(' = ')).join(', ')}.`]
        : [];
    const notes = [
      ...passedOver.splice(0),
      ...draft.notes,
      ...choice.notes,
      ...(choice.warning ? [choice.warning] : []),
      ...trial,
    ];
    if (choice.warning)
      diagnostics.push({
        code: 'convert/identity',
        severity: 'warning',
        message: `${name}: ${choice.warning}`,
        span: draft.place,
      });
    const { source } = choice.identity === first.table.identity ? first : declare(draft, name, choice.identity);
    algebras.push({
      name,
      source: withNotes(notes, [source]),
      notes,
      isRefused: false,
      mayBeLie: choice.mayBeLie ?? false,
    });
  }
  return { algebras, diagnostics: diagnostics.sort((a, b) => a.span.start - b.span.start) };
}

function diagnosticOf({ code, message, place: { start, end } }: Problem, severity: Diagnostic['severity']): Diagnostic {
  return { code, severity, message, span: { start, end } };
}

function excerpt(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}

function withNotes(notes: readonly string[], lines: readonly string[]): string {
  return [...notes.map((note) => commentLine('leib', note)), ...lines].join('\n');
}

function* identityOf(definition: Table): Job<IdentityAnswer> {
  return (yield { kind: 'identity', definition }).answer as IdentityAnswer;
}

/** A table is changed by antisymmetry unasked only if it is a Leibniz algebra on neither side as it stands. */
function* choose(table: Table, said: Draft['identity']): Job<Choice> {
  const isOpen = said === undefined || said === 'leibniz';
  const identity = isOpen ? 'right' : said;
  const answer = yield* identityOf({ ...table, identity });
  const half = said === undefined && table.rows.length > 0 ? filledIn(table) : undefined;
  const mayBeLie = half !== undefined && (yield* identityOf(half)).status === 'holds';
  const isLeft = answer.status === 'fails' && answer.otherSideHolds;
  if (mayBeLie && answer.status === 'fails' && !isLeft) {
    return {
      identity: 'lie',
      notes: ['Taken to be a Lie algebra, with [y, x] = -[x, y] filled in: as listed, it is not a Leibniz algebra.'],
    };
  }
  const warning = mayBeLie
    ? 'No bracket is filled in. If this is a Lie algebra, with [y, x] = -[x, y] understood, declare it `lie algebra` or convert it with --lie.'
    : answer.status === 'fails' && !(isOpen && isLeft)
      ? `The table fails its identity${answer.holdsWhen.length > 0 ? ' for some values of the parameters' : ''}. Compare it with the source.`
      : undefined;
  if (!isOpen) return { identity, notes: [], warning };
  const reason = answer.status === 'holds' ? ', whose identity it satisfies' : '';
  const note = isLeft
    ? 'Taken to be a left Leibniz algebra: it satisfies the left identity, and not the right one.'
    : `Taken to be a right Leibniz algebra${reason}.`;
  return { identity: isLeft ? 'left' : 'right', notes: [note], warning, mayBeLie };
}
