import { getOrCreate, range } from '../control/arrays.js';
import { checkpoint } from '../control/clock.js';
import type { Field } from '../fields/field.js';
import { Subspace } from './subspace.js';
import { addScaled, combine, type MutableVector, subtractVectors, unitVector, type Vector } from './vector.js';

/** A linear map, as the images of the basis vectors: the columns of its matrix. */
export type LinearMap<T> = readonly Vector<T>[];

export function identityMap<T>(field: Field<T>, n: number): LinearMap<T> {
  return range(n).map((i) => unitVector(field, i));
}

/** f ∘ g */
export function compose<T>(field: Field<T>, f: LinearMap<T>, g: LinearMap<T>): LinearMap<T> {
  return g.map((v) => combine(field, v, f));
}

/** f ∘ g − g ∘ f */
export function commutator<T>(field: Field<T>, f: LinearMap<T>, g: LinearMap<T>): LinearMap<T> {
  return f.map((_, i) => subtractVectors(field, combine(field, g[i], f), combine(field, f[i], g)));
}

export function trace<T>(field: Field<T>, f: LinearMap<T>): T {
  return f.reduce((sum, v, i) => field.add(sum, v.get(i) ?? field.zero), field.zero);
}

/** The non-empty rows of the matrix, by their index. */
export function rowsOf<T>(f: LinearMap<T>): Map<number, MutableVector<T>> {
  const rows = new Map<number, MutableVector<T>>();
  f.forEach((column, j) => {
    for (const [i, c] of column) getOrCreate(rows, i, () => new Map<number, T>()).set(j, c);
  });
  return rows;
}

/** The solutions of homogeneous equations, each given by its coefficients. */
export function nullspace<T>(field: Field<T>, unknowns: number, equations: Iterable<Vector<T>>): Subspace<T> {
  return Subspace.span(field, unknowns, equations).annihilator();
}

export function kernel<T>(field: Field<T>, f: LinearMap<T>): Subspace<T> {
  return nullspace(field, f.length, rowsOf(f).values());
}

/**
 * Prepares to solve f(x) = v for many v, where f goes to a space of dimension `target`.
 * The solver gives one solution, or `undefined` if v is not in the image.
 */
export function solver<T>(
  field: Field<T>,
  f: LinearMap<T>,
  target: number,
): (v: Vector<T>) => MutableVector<T> | undefined {
  const image = new Subspace(field, target);
  const independent = range(f.length).filter((j) => image.add(f[j]));
  const inverse = invertSquare(
    field,
    independent.map((j) => image.coordinates(f[j])),
  );
  const preimages = compose(
    field,
    independent.map((j) => unitVector(field, j)),
    inverse,
  );
  return (v) => (image.has(v) ? combine(field, image.coordinates(v), preimages) : undefined);
}

/** The inverse of a square matrix, if it has one. */
export function invert<T>(field: Field<T>, f: LinearMap<T>): LinearMap<T> | undefined {
  return Subspace.span(field, f.length, f).dim === f.length ? invertSquare(field, f) : undefined;
}

/** Gauss–Jordan on pairs of an image and its preimage, for an invertible f. */
function invertSquare<T>(field: Field<T>, f: LinearMap<T>): LinearMap<T> {
  const pairs = f.map((v, j) => [new Map(v), unitVector(field, j)]);
  range(f.length).forEach((i) => {
    checkpoint();
    const entry = (j: number): T => pairs[j][0].get(i) ?? field.zero;
    const rest = range(f.length).slice(i);
    const j = rest.find((j) => field.knownNonZero(entry(j))) ?? rest.find((j) => !field.isZero(entry(j)))!;
    const factor = field.inv(entry(j));
    const pivot = pairs[j].map((v) => addScaled(field, new Map(), factor, v));
    [pairs[j], pairs[i]] = [pairs[i], pivot];
    for (const pair of pairs) {
      const c = pair[0].get(i);
      if (c !== undefined && pair !== pivot) pair.forEach((v, side) => addScaled(field, v, field.neg(c), pivot[side]));
    }
  });
  return pairs.map(([, preimage]) => preimage);
}
