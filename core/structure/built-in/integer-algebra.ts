import { Algebra, type Product } from '../../algebra/algebra.js';
import type { Field } from '../../fields/field.js';
import { COMPLEX } from '../../fields/ground.js';
import { negate } from '../../linear/vector.js';

/** [eᵢ, eⱼ] = Σ c·eₖ, with integers c other than zero. */
export type IntegerBracket = readonly [i: number, j: number, value: Iterable<readonly [k: number, c: number | bigint]>];

/** The Lie algebra over C with these brackets, each given in one order only. */
export function integerAlgebra<T>(
  field: Field<T>,
  names: readonly string[],
  brackets: Iterable<IntegerBracket>,
): Algebra<T> {
  function* products(): Generator<Product<T>> {
    for (const [i, j, terms] of brackets) {
      const value = new Map(Array.from(terms, ([k, c]) => [k, field.fromInteger(c)]));
      yield [i, j, value];
      yield [j, i, negate(field, value)];
    }
  }
  return new Algebra({ field, ground: COMPLEX, side: 'right' }, names, products());
}
