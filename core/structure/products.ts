import { range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { isPlainlyAlternating } from '../algebra/identity.js';
import { combiner, primitive } from '../linear/combiner.js';
import type { Subspace } from '../linear/subspace.js';
import type { Vector } from '../linear/vector.js';
import { fastSpan } from '../linear/modular.js';

export type Operator<T> = (v: Vector<T>) => Vector<T>;

/** `L.asRight()`, made once, so that what is remembered about it is found again. */
export const rightForm = perAlgebra(<T>(L: Algebra<T>): Algebra<T> => (isPlainlyAlternating(L) ? L : L.asRight()));

/** The maps v ↦ [eᵢ, v], if the table is dense enough for them to pay. */
const denseRows = perAlgebra(<T>(L: Algebra<T>): Operator<T>[] | undefined => {
  let terms = 0;
  for (const row of L.rows) for (const value of row.values()) terms += value.size;
  if (terms <= 2 * L.dim ** 2) return undefined;
  const indices = range(L.dim);
  return indices.map((i) =>
    combiner(
      L.field,
      indices.map((j) => L.product(i, j)),
    ),
  );
});

/** u ↦ [u, v], prepared for many u. */
export function bracketWith<T>(L: Algebra<T>, v: Vector<T>): Operator<T> {
  checkpoint();
  const rows = denseRows(L);
  return rows === undefined
    ? (u) => L.bracket(u, v)
    : combiner(
        L.field,
        rows.map((row) => row(v)),
      );
}

/** The span of all [u, v], in this order only. */
export function bracketSpan<T>(L: Algebra<T>, us: readonly Vector<T>[], vs: readonly Vector<T>[]): Subspace<T> {
  const lefts = us.map((u) => primitive(L.field, u));
  const half = us === vs && isPlainlyAlternating(L);
  const brackets = vs.flatMap((v, j) =>
    (half ? lefts.slice(0, j) : lefts).map(bracketWith(L, primitive(L.field, v))).filter((w) => w.size > 0),
  );
  return fastSpan(L.field, L.dim, brackets);
}
