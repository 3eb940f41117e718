import type { Field } from '../../fields/field.js';
import { primeField } from '../../fields/prime-field.js';
import { primitive } from '../../linear/combiner.js';
import { fastSolve } from '../../linear/modular.js';
import { Subspace } from '../../linear/subspace.js';
import type { Vector } from '../../linear/vector.js';
import type { Operator } from '../../structure/products.js';
import { reduceVector, workingPrimes } from '../../structure/reduction.js';
import type { Representation } from './representation.js';

/** The smallest subspace that holds the seeds and that the operators keep. */
export function spin<T>(
  field: Field<T>,
  ambient: number,
  seeds: readonly Vector<T>[],
  operators: readonly Operator<T>[],
): Subspace<T> {
  const S = new Subspace(field, ambient);
  const found = seeds.filter((v) => S.add(v));
  for (const v of found) if (S.dim < ambient) found.push(...operators.map((f) => f(v)).filter((w) => S.add(w)));
  return S;
}

/** The matrices of the operators on that subspace, if its dimension is at most `most`. */
export function generatedModule<T>(
  field: Field<T>,
  seeds: readonly Vector<T>[],
  operators: readonly Operator<T>[],
  most: number,
): Representation<T> | undefined {
  // Independence modulo p proves independence, and dependence is proved by solving; an unlucky prime is replaced.
  for (const p of workingPrimes()) {
    const isNew = independenceTest(field, p);
    const basis = seeds.filter(isNew);
    const images: Vector<T>[] = [];
    for (const v of basis) {
      const next = operators.map((f) => f(v));
      images.push(...next);
      if (basis.push(...next.map((w) => primitive(field, w)).filter(isNew)) > most) return undefined;
    }
    const columns = fastSolve(field, Infinity, basis, images);
    if (columns !== undefined) return operators.map((_, i) => basis.map((_, j) => columns[j * operators.length + i]));
  }
}

/** Whether each vector in turn is independent of those before: modulo p while they are rational, then exactly. */
function independenceTest<T>(field: Field<T>, p: bigint): (v: Vector<T>) => boolean {
  const residues = new Subspace(primeField(p), Infinity);
  const accepted: Vector<T>[] = [];
  let exact: Subspace<T> | undefined;
  return (v) => {
    const reduced = exact === undefined ? reduceVector(field, v, p) : undefined;
    if (reduced !== undefined) return residues.add(reduced) && accepted.push(v) > 0;
    exact ??= Subspace.span(field, Infinity, accepted);
    return exact.add(v);
  };
}
