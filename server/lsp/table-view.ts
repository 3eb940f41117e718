import type { Table } from '../../core/algebra/definition.js';
import type { AlgebraResult } from '../../core/results/result.js';
import type { Statement } from '../program.js';
import { blockOf, type Cell, LARGEST_GRID, type TableView } from '../protocol-views.js';
import type { OpenFile } from './open-file.js';

/** A picture has no room for more blocks in a row. */
const MOST_BLOCKS = 256;

type Product = Omit<Cell, 'source'>;

function viewOf(basis: readonly string[], products: readonly Product[]): TableView {
  const block = Math.max(1, Math.ceil(basis.length / MOST_BLOCKS));
  const chosen = new Map<number, Product>();
  for (const product of products) {
    const key = blockOf({ basis, block }, product.row, product.column);
    if (product.fails || !chosen.has(key)) chosen.set(key, product);
  }
  return { basis, count: products.length, block, cells: [...chosen.values()] };
}

/** The table as it stands in the file, valid or not, with each product's place in the text. */
export function typedTable(file: OpenFile, statement: Statement, { basis, rows }: Table): TableView {
  const identity = file.identity(statement);
  const failures = identity.state === 'done' && identity.value.status === 'fails' ? identity.value.failures : [];
  const failing = new Set(failures.flatMap(({ pairs }) => pairs.map(([i, j]) => i * basis.length + j)));
  const products = rows
    .filter(([, , terms]) => terms.length > 0)
    .map(([row, column, terms]): Product => ({
      row,
      column,
      ...(basis.length <= LARGEST_GRID && { value: Object.fromEntries(terms.map(([k, c]) => [basis[k], c])) }),
      ...(failing.has(row * basis.length + column) && { fails: true }),
    }));
  const view = viewOf(basis, products);
  const algebra = file.program.algebra(statement);
  const placed = (cell: Cell): Cell => {
    const span = algebra?.rowSpan(cell.row, cell.column);
    return span === undefined ? cell : { ...cell, source: file.rangeOf(span) };
  };
  return { ...view, cells: view.cells.map(placed) };
}

export function computedTable({ basis, table }: AlgebraResult): TableView {
  const index = new Map(basis.map((name, i) => [name, i]));
  const products = table.map(([x, y, value]) => ({
    row: index.get(x) ?? 0,
    column: index.get(y) ?? 0,
    ...(basis.length <= LARGEST_GRID && { value }),
  }));
  return viewOf(basis, products);
}
