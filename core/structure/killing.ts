import { range } from '../control/arrays.js';
import { type Algebra, perAlgebra } from '../algebra/algebra.js';
import { isPlainlyAlternating } from '../algebra/identity.js';
import { combiner } from '../linear/combiner.js';
import type { LinearMap } from '../linear/maps.js';
import { addScaled, type MutableVector, type Vector } from '../linear/vector.js';
import { adjointBlocks, traceAgainst } from './modules.js';

/** The Gram matrix of tr(Rₓ R_y), for the multiplications that are derivations: right ones in a right algebra. */
export const killingForm = perAlgebra(<T>(L: Algebra<T>): LinearMap<T> => {
  const form = range(L.dim).map((): MutableVector<T> => new Map());
  for (const block of adjointBlocks(L)) {
    const against = traceAgainst(block);
    for (const [y, matrix] of block.action) addScaled(L.field, form[y], L.field.one, against(matrix));
  }
  return form;
});

/** The linear forms κ(·, v) for the products v of basis vectors, where they are not plainly zero. */
export function* formsOfProducts<T>(L: Algebra<T>): Generator<Vector<T>> {
  const formOf = combiner(L.field, killingForm(L));
  const isLie = isPlainlyAlternating(L);
  for (const [i, j, value] of L.products()) {
    if (isLie && i > j) continue;
    const form = formOf(value);
    if (form.size > 0) yield form;
  }
}
