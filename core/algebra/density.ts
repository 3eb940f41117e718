import type { Algebra } from './algebra.js';

export function termCount<T>(L: Algebra<T>): number {
  let terms = 0;
  for (const row of L.rows) for (const value of row.values()) terms += value.size;
  return terms;
}

/** Whether most products have several terms, as they do after a change of basis. */
export function isDense<T>(L: Algebra<T>): boolean {
  return termCount(L) > 1.5 * L.rows.reduce((sum, row) => sum + row.size, 0);
}
