import type { Table } from '../../core/algebra/definition.js';
import type { AlgebraResult } from '../../core/results/result.js';
import type { Statement } from '../program.js';
import { type Cell, LARGEST_GRID, type TableView } from '../protocol-views.js';
import type { OpenFile } from './open-file.js';

/** The table as it stands in the file, valid or not, with each product's place in the text. */
export function typedTable(file: OpenFile, statement: Statement, { basis, rows }: Table): TableView {
  const identity = file.identity(statement);
  const failures = identity.state === 'done' && identity.value.status === 'fails' ? identity.value.failures : [];
  const failing = new Set(failures.flatMap(({ pairs }) => pairs.map(String)));
  const algebra = file.program.algebra(statement);
  const cells = rows
    .filter(([, , terms]) => terms.length > 0)
    .map(([row, column, terms]): Cell => {
      const span = algebra?.rowSpan(row, column);
      return {
        row,
        column,
        ...(basis.length <= LARGEST_GRID && { value: Object.fromEntries(terms.map(([k, c]) => [basis[k], c])) }),
        ...(span && { source: file.rangeOf(span) }),
        ...(failing.has(`${row},${column}`) && { fails: true }),
      };
    });
  return { basis, cells };
}

export function computedTable({ basis, table }: AlgebraResult): TableView {
  const index = new Map(basis.map((name, i) => [name, i]));
  const cells = table.map(([x, y, value]) => ({
    row: index.get(x) ?? 0,
    column: index.get(y) ?? 0,
    ...(basis.length <= LARGEST_GRID && { value }),
  }));
  return { basis, cells };
}
