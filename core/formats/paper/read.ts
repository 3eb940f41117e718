import {
  Budget,
  type Draft,
  type Failure,
  orFailure,
  type Problem,
  type Reading,
  READING_LIMITS,
  type ReadOptions,
} from '../draft.js';
import { type Block, blocksOf } from './blocks.js';
import { Cursor } from './cursor.js';
import { flattenedScalars } from './flattened.js';
import { GRID_CONVENTION, tokensWithGrids } from './grid.js';
import { repeatedProducts } from './repeats.js';
import { SIGN_CONVENTION } from './salamon.js';
import { type Statement, StatementReader } from './statements.js';
import { TableDrafter } from './table.js';

const PASSED_OVER: Partial<Record<Statement['kind'], string>> = {
  exclusion: 'A condition cannot exclude a tuple of values. It is passed over, so the algebra has those values too.',
  aside: 'This is taken to be a name, and was passed over.',
};

/** Tables as papers print them: LaTeX, text copied from a PDF, and Salamon's notation. */
export function readPaper(source: string, options: ReadOptions): Reading {
  const { tokens, hasGrid } = tokensWithGrids(source);
  const cursor = new Cursor(tokens);
  const reader = new StatementReader(cursor);
  const statements = reader.read();
  const { blocks, skipped } = blocksOf(statements, source);
  const warnings = statements.flatMap(({ kind, place }): Problem[] => {
    const message = PASSED_OVER[kind];
    return message === undefined ? [] : [{ code: 'convert/skipped', message, place }];
  });
  const budget = new Budget();
  const algebras = blocks.map((block): Draft | Failure => {
    const problems = block.statements.filter((statement) => statement.kind === 'unread');
    if (problems.length > 0) return { name: block.name, problems };
    if (hasGrid) block.notes.push(GRID_CONVENTION);
    const flattened = cursor.isFlat ? flattenedScalars(block.statements, reader.formulas) : [];
    block.statements = block.statements.flatMap((statement) => withFormsAsRows(statement, block));
    return orFailure(block.name, block.place, () => {
      warnings.push(...repeatedProducts(block, source).slice(0, READING_LIMITS.problems));
      const draft = new TableDrafter(block, reader.formulas.names.doubtful, budget).draft(options);
      warnings.push(...flattened.slice(0, READING_LIMITS.problems));
      return draft;
    });
  });
  return { algebras, warnings: [...skipped, ...warnings].sort((a, b) => a.place.start - b.place.start) };
}

function withFormsAsRows(statement: Statement, { notes }: Block): Statement[] {
  if (statement.kind !== 'forms') return [statement];
  const { dim, rows, place } = statement;
  notes.push(SIGN_CONVENTION);
  return [
    {
      kind: 'facts',
      facts: { ...(dim && { dim }), identity: 'lie', ...(rows.length === 0 && { isAbelian: true }) },
      place,
    },
    ...rows.map((sides): Statement => ({ kind: 'row', sides, sign: '[', place })),
  ];
}
