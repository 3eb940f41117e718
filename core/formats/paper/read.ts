import { Budget, type Draft, type Failure, orFailure, type Problem, type Reading, type ReadOptions } from '../draft.js';
import { type Block, blocksOf } from './blocks.js';
import { GRID_CONVENTION, tokensWithGrids } from './grid.js';
import { SIGN_CONVENTION } from './salamon.js';
import { type Statement, StatementReader } from './statements.js';
import { TableDrafter } from './table.js';

/** Tables as papers print them: LaTeX, text copied from a PDF, and Salamon's notation. */
export function readPaper(source: string, options: ReadOptions): Reading {
  const { tokens, hasGrid } = tokensWithGrids(source);
  const reader = new StatementReader(tokens);
  const statements = reader.read();
  const { blocks, skipped } = blocksOf(statements, source);
  const widened = statements
    .filter(({ kind }) => kind === 'exclusion')
    .map(({ place }): Problem => ({
      code: 'convert/skipped',
      message: 'A condition cannot exclude a tuple of values. It is passed over, so the algebra has those values too.',
      place,
    }));
  const budget = new Budget();
  const algebras = blocks.map((block): Draft | Failure => {
    const problems = block.statements.filter((statement) => statement.kind === 'unread');
    if (problems.length > 0) return { name: block.name, problems };
    if (hasGrid) block.notes.push(GRID_CONVENTION);
    block.statements = block.statements.flatMap((statement) => withFormsAsRows(statement, block));
    return orFailure(block.name, block.place, () =>
      new TableDrafter(block, reader.formulas.names.doubtful, budget).draft(options),
    );
  });
  return { algebras, skipped: [...skipped, ...widened] };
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
