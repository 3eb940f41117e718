import type { Rational } from './rationals.js';

/**
 * Exact arithmetic on plain values. Every algorithm is written once against this.
 *
 * With parameters, an element may be zero for some values only. `isZero` then splits the case: it answers for one
 * part, and the whole computation is run again for the other. So an algorithm is right for all parameter values as
 * long as each of its decisions goes through `isZero`, `inv` or `div`.
 */
export interface Field<T> {
  readonly characteristic: bigint;
  /** Empty unless this is a field of parameters. */
  readonly parameters: readonly string[];
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  neg(a: T): T;
  /** Refuses zero. */
  inv(a: T): T;
  div(a: T, b: T): T;
  /** May split the case. */
  isZero(a: T): boolean;
  /** Zero on sight. Never splits, so `false` proves nothing: for dropping entries of sparse data. */
  knownZero(a: T): boolean;
  /** Non-zero throughout the case. Never splits, so `false` proves nothing: for choosing pivots. */
  knownNonZero(a: T): boolean;
  /** The sign of a real element; may split the case. Absent in characteristic p. */
  sign?(a: T): -1 | 0 | 1;
  /** Of a field of parameters: what they satisfy in the current case. Each polynomial is `=`, `!=` or `>` zero. */
  currentCase?(): readonly { readonly polynomial: string; readonly relation: '=' | '!=' | '>' }[];
  fromInteger(n: bigint | number): T;
  /** The element as a rational, or in characteristic p as a residue, if it is plainly one. */
  toRational(a: T): Rational | undefined;
  /** A parameter by name, or the imaginary unit. */
  symbol(name: string): T | undefined;
  /** The principal square root of a rational, if this field writes it. */
  sqrt(a: Rational): T | undefined;
  /** In `.leib` syntax, with `*` for products. `parseScalar` reads it back. */
  format(a: T): string;
}

export function equal<T>(field: Field<T>, a: T, b: T): boolean {
  return field.isZero(field.sub(a, b));
}

export function fromRational<T>(field: Field<T>, q: Rational): T {
  return typeof q === 'bigint' ? field.fromInteger(q) : field.div(field.fromInteger(q.s * q.n), field.fromInteger(q.d));
}

export function power<T>(field: Field<T>, base: T, exponent: bigint): T {
  if (exponent < 0n) return power(field, field.inv(base), -exponent);
  let result = field.one;
  for (const bit of exponent.toString(2)) {
    result = field.mul(result, result);
    if (bit === '1') result = field.mul(result, base);
  }
  return result;
}
