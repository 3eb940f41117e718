// Without parameters a pivot is the first entry. With them the choice decides how many cases arise.
import type { Field } from '../fields/field.js';

type Entries<T> = ReadonlyMap<number, T>;

function firstWhere<T>(v: Entries<T>, test: (x: T) => boolean): number | undefined {
  let first: number | undefined;
  for (const [i, x] of v) if ((first === undefined || i < first) && test(x)) first = i;
  return first;
}

/** The first coordinate that is plainly a non-zero rational. */
export function constantPivot<T>(field: Field<T>, v: Entries<T>): number | undefined {
  return firstWhere(v, (x) => (field.toRational(x) ?? 0n) !== 0n);
}

/** A coordinate that is non-zero, preferring a constant, then one that needs no split of the case. */
export function choosePivot<T>(field: Field<T>, v: Entries<T>): number | undefined {
  const plain = field.parameters.length === 0 ? firstWhere(v, (x) => field.knownNonZero(x)) : constantPivot(field, v);
  if (plain !== undefined || v.size === 0) return plain;
  const entries = simplestFirst(field, v);
  return (entries.find(({ x }) => field.knownNonZero(x)) ?? entries.find(({ x }) => !field.isZero(x)))?.key;
}

/** The index of the vector with the best pivot of all. */
export function bestToEliminate<T>(field: Field<T>, vectors: readonly Entries<T>[]): number {
  const shortestFirst = [...vectors.keys()].sort((a, b) => vectors[a].size - vectors[b].size);
  const entries = simplestFirst(
    field,
    shortestFirst.flatMap((index, rank) => Array.from(vectors[index].values(), (x) => [rank, x] as const)),
  );
  return shortestFirst[(entries.find(({ x }) => field.knownNonZero(x)) ?? entries[0]).key];
}

function simplestFirst<T>(field: Field<T>, entries: Iterable<readonly [number, T]>): { key: number; x: T }[] {
  return Array.from(entries, ([key, x]) => ({ key, x, size: field.format(x).length })).sort(
    (a, b) => a.size - b.size || a.key - b.key,
  );
}
