import { range } from '../../control/arrays.js';
import type { Algebra } from '../../algebra/algebra.js';
import type { Field } from '../../fields/field.js';
import { freshNames } from '../../fields/names.js';
import { HallBasis } from '../hall.js';
import { integerAlgebra, type IntegerBracket } from './integer-algebra.js';

export function abelian<T>(field: Field<T>, n: number): Algebra<T> {
  return integerAlgebra(field, freshNames('e', n), []);
}

/** [xᵢ, yᵢ] = z */
export function heisenberg<T>(field: Field<T>, m: number): Algebra<T> {
  const names = [...freshNames('x', m), ...freshNames('y', m), 'z'];
  return integerAlgebra(
    field,
    names,
    range(m).map((i) => [i, m + i, [[2 * m, 1]]]),
  );
}

/** On the Hall words, named x1, x2, … in their order. */
export function freeNilpotent<T>(field: Field<T>, generators: number, nilpotencyClass: number): Algebra<T> {
  const hall = new HallBasis(generators, nilpotencyClass);
  const { words } = hall;
  function* brackets(): Generator<IntegerBracket> {
    for (const [u, { degree }] of words.entries()) {
      for (let v = 0; v < u && degree + words[v].degree <= nilpotencyClass; v++) yield [u, v, hall.bracket(u, v)];
    }
  }
  return integerAlgebra(field, freshNames('x', words.length), brackets());
}
