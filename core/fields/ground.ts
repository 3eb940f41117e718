import { Refusal } from '../control/errors.js';
import { LIMITS } from '../control/limits.js';
import type { Field } from './field.js';
import { isPrime } from './integers.js';
import { primeField } from './prime-field.js';
import { multiplyRadicands, type Surd, surdsBeside } from './surds.js';

/**
 * The field that an algebra is over: where subspaces, isomorphisms and parameter values are sought.
 * Arithmetic needs only the smaller `Field` that holds the table's entries. Integers are decimal text, as in JSON.
 */
export type Ground =
  | { readonly kind: 'C' | 'R' | 'Q' }
  /** Q with the square roots of these square-free integers; −1 stands for i. */
  | { readonly kind: 'number-field'; readonly radicands: readonly string[] }
  | { readonly kind: 'GF' | 'closure'; readonly p: string };

export const COMPLEX: Ground = { kind: 'C' };

export function finiteGround(p: bigint, closure = false): Ground {
  if (p.toString().length > LIMITS.primeDigits) {
    throw new Refusal('limit/characteristic', `The characteristic may have at most ${LIMITS.primeDigits} digits.`);
  }
  if (!isPrime(p)) throw new Refusal('field/not-prime', `GF(p) needs a prime, and ${p} is not one.`);
  return { kind: closure ? 'closure' : 'GF', p: p.toString() };
}

/** Q(a, b, …). Each root in a generator lies in the field, since the Galois group separates its terms. */
export function numberFieldGround(generators: readonly Surd[]): Ground {
  const radicands = [...new Set(generators.flatMap((a) => [...a.keys()]))].filter((d) => d !== 1n);
  if (radicands.length > 10) throw new Refusal('limit/number-field', 'A field may have at most 10 square roots.');
  return radicands.length === 0 ? { kind: 'Q' } : { kind: 'number-field', radicands: radicands.map(String) };
}

export function characteristicOf(ground: Ground): bigint {
  return 'p' in ground ? BigInt(ground.p) : 0n;
}

export function isAlgebraicallyClosed(ground: Ground): boolean {
  return ground.kind === 'C' || ground.kind === 'closure';
}

/** Whether the field lies in R. */
export function isReal(ground: Ground): boolean {
  return isSubfield(ground, { kind: 'R' });
}

/** The d for which the √d are a basis over Q, for Q or a number field. */
export function radicandBasis(ground: Ground): bigint[] {
  const basis = [1n];
  for (const d of ground.kind === 'number-field' ? ground.radicands.map(BigInt) : []) {
    if (!basis.includes(d)) basis.push(...basis.map((e) => multiplyRadicands(d, e)));
  }
  return basis;
}

/** Whether a constant lies in the field. In characteristic p no irrational constant has a meaning. */
export function containsSurd(ground: Ground, a: Surd): boolean {
  return [...a.keys()].every((d) => containsRoot(ground, d));
}

function containsRoot(ground: Ground, d: bigint): boolean {
  return ground.kind === 'C' || (ground.kind === 'R' ? d > 0n : radicandBasis(ground).includes(d));
}

export function isSubfield(small: Ground, large: Ground): boolean {
  if (characteristicOf(small) !== characteristicOf(large)) return false;
  if (isAlgebraicallyClosed(large)) return true;
  if (small.kind === 'Q' || small.kind === 'number-field')
    return radicandBasis(small).every((d) => containsRoot(large, d));
  return small.kind === large.kind;
}

export function sameGround(a: Ground, b: Ground): boolean {
  return isSubfield(a, b) && isSubfield(b, a);
}

/** As written after `over`. */
export function formatGround(ground: Ground): string {
  switch (ground.kind) {
    case 'number-field':
      return `Q(${ground.radicands.map((d) => (d === '-1' ? 'i' : `sqrt(${d})`)).join(', ')})`;
    case 'GF':
      return `GF(${ground.p})`;
    case 'closure':
      return `closure(GF(${ground.p}))`;
    default:
      return ground.kind;
  }
}

/** Holds every constant that can be written in this characteristic. */
export function constantsField(characteristic: bigint, namesInUse: readonly string[]): Field<unknown> {
  return characteristic === 0n ? surdsBeside(namesInUse) : primeField(characteristic);
}

/** Refuses the two algebras of a function unless they are over one field, and says how to move one of them. */
export function checkOneGround(code: Refusal['code'], name: string, first: Ground, second: Ground): void {
  if (sameGround(first, second)) return;
  const [mine, theirs] = [first, second].map(formatGround);
  // The built-in algebras are over C, so it is most often the one over C that is to be moved.
  const moveFirst = first.kind === 'C' || (second.kind !== 'C' && isSubfield(first, second));
  const call = moveFirst ? `${name}(L over ${theirs}, M)` : `${name}(L, M over ${mine})`;
  throw new Refusal(
    code,
    `One algebra is over ${mine} and the other over ${theirs}. Put them over one field, as in ${call}.`,
  );
}
