import type { Algebra } from '../algebra/algebra.js';
import { derived } from '../algebra/subspaces.js';
import { addEntry, type MutableVector, type Vector } from '../linear/vector.js';
import type { Power } from './chains.js';

/** A bilinear form on an algebra of dimension n: its value at (eᵢ, eⱼ) is the coordinate i·n + j. */
export type Form<T> = Vector<T>;

export type Pair = readonly [i: number, j: number];

export function pairAt<T>(L: Algebra<T>, coordinate: number): Pair {
  return [Math.floor(coordinate / L.dim), coordinate % L.dim];
}

/** The form with these values on the listed pairs and, for an exterior power, the opposite ones on their mirrors. */
export function formOn<T>(L: Algebra<T>, power: Power, pairs: readonly Pair[], values: Vector<T>): Form<T> {
  const form: MutableVector<T> = new Map();
  for (const [place, c] of values) {
    const [i, j] = pairs[place];
    form.set(i * L.dim + j, c);
    if (power === 'exterior') form.set(j * L.dim + i, L.field.neg(c));
  }
  return form;
}

/** The coordinates of the bracket in a central extension whose basis starts with L's. */
export function bracketForms<T>(L: Algebra<T>, extension: Algebra<T>): Form<T>[] {
  const forms = extension.names.map((): MutableVector<T> => new Map());
  for (const [i, j, value] of extension.products()) for (const [k, c] of value) forms[k].set(i * L.dim + j, c);
  return forms;
}

/** Forms that span the coboundaries. */
export function coboundaries<T>(L: Algebra<T>): Form<T>[] {
  return bracketForms(L, L).filter((form) => form.size > 0);
}

/** target += u ⊗ v, for vectors or linear forms. */
export function addTensor<T>(L: Algebra<T>, target: MutableVector<T>, u: Vector<T>, v: Vector<T>): Form<T> {
  const { field } = L;
  for (const [i, a] of u) for (const [j, b] of v) addEntry(field, target, i * L.dim + j, field.mul(a, b));
  return target;
}

/** A basis of the forms on L/[L, L] modulo the alternating ones, in every characteristic. */
export function abelianisationForms<T>(L: Algebra<T>): Form<T>[] {
  const characters = derived(L).annihilator().basis;
  return characters.flatMap((u, a) => characters.slice(a).map((v) => addTensor(L, new Map(), u, v)));
}
