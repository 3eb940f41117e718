import type { Algebra } from '../algebra/algebra.js';
import { formatVector } from '../algebra/plain.js';
import { freshNames } from '../fields/names.js';
import type { Vector } from '../linear/vector.js';

/** An algebra that was given by generators. */
export interface Generated<T> {
  readonly algebra: Algebra<T>;
  /** Which bracket each new basis vector is, and what became of the generators that are not in the basis. */
  readonly notes: readonly string[];
}

export function bracketNames(count: number, generators: readonly string[], parameters: readonly string[]): string[] {
  return freshNames('v', count, [...generators, ...parameters]);
}

/**
 * @param brackets The text of each new basis vector; they come last in the basis.
 * @param dependent The generators that are not basis vectors, with their values.
 */
export function basisNotes<T>(
  L: Algebra<T>,
  brackets: readonly string[],
  dependent: readonly (readonly [name: string, value: Vector<T>])[],
): string[] {
  const added = brackets.map((text, i) => `${L.names[L.dim - brackets.length + i]} = ${text}`);
  const lost = dependent.map(([name, value]) => `${name} = ${formatVector(L, value)}`);
  return [
    ...(added.length > 0 ? [`New basis vectors: ${added.join(', ')}.`] : []),
    ...(lost.length > 0 ? [`Generators that depend on the others: ${lost.join(', ')}.`] : []),
  ];
}
