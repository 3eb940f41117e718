import { range } from '../control/arrays.js';
import { Algebra, checkDimension, perAlgebra, type Product } from '../algebra/algebra.js';
import { isAlternating } from '../algebra/identity.js';
import { namesInUse } from '../algebra/plain.js';
import { freshNames } from '../fields/names.js';
import { shift, type Vector } from '../linear/vector.js';
import { cocycleClasses, type Form, valuesByPair } from './forms.js';

/** L's basis followed by a central vector zₖ for each cocycle cₖ, with the bracket [x, y] + Σ cₖ(x, y)·zₖ. */
function centralExtension<T>(L: Algebra<T>, cocycles: readonly Form<T>[]): Algebra<T> {
  const n = L.dim;
  checkDimension(n + cocycles.length);
  const table = new Map<number, Vector<T>>(Array.from(L.products(), ([i, j, value]) => [i * n + j, value]));
  for (const [pair, values] of valuesByPair(cocycles)) {
    table.set(pair, new Map([...(table.get(pair) ?? []), ...shift(values, n)]));
  }
  const products = Array.from(table, ([pair, value]): Product<T> => [Math.floor(pair / n), pair % n, value]);
  return new Algebra(L, [...L.names, ...freshNames('z', cocycles.length, namesInUse(L))], products);
}

export const lieCover = perAlgebra(<T>(L: Algebra<T>): Algebra<T> =>
  centralExtension(L, cocycleClasses(L, 'exterior')),
);

export const leibnizCover = perAlgebra(<T>(L: Algebra<T>): Algebra<T> =>
  centralExtension(L, cocycleClasses(L, 'tensor')),
);

/** The Lie cover of a Lie algebra, and the Leibniz cover of any other. */
export function cover<T>(L: Algebra<T>): Algebra<T> {
  return isAlternating(L) ? lieCover(L) : leibnizCover(L);
}

/** The vectors that an extension adds after L's basis: a basis of its kernel. */
export function kernelBasis<T>(L: Algebra<T>, extension: Algebra<T>): Vector<T>[] {
  return range(extension.dim - L.dim).map((k) => extension.unit(L.dim + k));
}
