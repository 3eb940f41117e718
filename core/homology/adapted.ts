import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { isDense, termCount } from '../algebra/density.js';
import { tableDenominator } from '../algebra/integer-table.js';
import type { LinearMap } from '../linear/maps.js';
import { helpfulShears } from './descent.js';
import { MovingTable } from './moving-table.js';

/** The same algebra in a basis in which its table is sparser or has smaller denominators. */
export interface Adapted<T> {
  readonly algebra: Algebra<T>;
  /** The new coordinates, as linear forms in the old ones. */
  readonly dual: LinearMap<T>;
}

/** A sweep takes about n⁴ steps. */
const LARGEST_DIMENSION = 80;
const SWEEPS = 200;

/** Undoes, as far as it can, a change of basis that made a rational table dense. */
export const adaptedBasis = perAlgebra(<T>(L: Algebra<T>): Adapted<T> | undefined => {
  if (!isDense(L) || L.dim > LARGEST_DIMENSION || L.field.characteristic !== 0n) return undefined;
  const denominator = tableDenominator(L);
  if (denominator === undefined) return undefined;
  const table = withoutDenominators(L, denominator) ?? new MovingTable(L, denominator);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const shears = helpfulShears(table.rough(), L.dim);
    if (shears.length === 0) break;
    for (const shear of shears) table.shear(shear);
  }
  const algebra = table.algebra();
  return termCount(algebra) < termCount(L) || table.denominator < denominator
    ? { algebra, dual: table.dual }
    : undefined;
});

/** A basis of the ring that the given basis generates, unless the denominators grow: then that may have none. */
function withoutDenominators<T>(L: Algebra<T>, denominator: bigint): MovingTable<T> | undefined {
  const table = new MovingTable(L, denominator);
  for (let step = 0; step < 2 * L.dim && table.denominator <= denominator ** 2n; step++) {
    if (!table.absorbProduct()) return table;
  }
  return undefined;
}
