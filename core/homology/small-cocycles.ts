import type { Algebra } from '../algebra/algebra.js';
import { abs, lcm } from '../fields/integers.js';
import { denominator, numerator, type Rational } from '../fields/rationals.js';
import { rowsOf } from '../linear/maps.js';
import { clearDenominators, fastSpan } from '../linear/modular.js';
import { fromDense, negate, sortedEntries } from '../linear/vector.js';
import type { Power } from './chains.js';
import { coboundaries, type Form, formOn } from './forms.js';
import { integerPoints, shortBasis } from './lattice.js';

/** Cocycles whose integer values are no larger than this are left as they are, since they are the sparsest. */
const SMALL = 4n;

/** In operations on entries. A count, unlike a time, gives the same cover on every run. */
const WORK = 30_000_000;

/**
 * Cocycles with small integer values that span the same classes: the shortest, in the lattice of integer cocycles,
 * that are independent modulo coboundaries. Only rational cocycles in characteristic 0 have a size.
 */
export function smallCocycles<T>(L: Algebra<T>, power: Power, classes: readonly Form<T>[]): readonly Form<T>[] {
  const { field } = L;
  const isRational = (form: Form<T>): boolean => [...form.values()].every((c) => field.toRational(c) !== undefined);
  if (field.characteristic !== 0n || !classes.every(isRational)) return classes;
  const integral = classes.map(
    (form): Form<T> => new Map(Array.from(clearDenominators(field, form)!, ([i, c]) => [i, field.fromInteger(c)])),
  );
  const given = height(L, integral);
  if (given <= SMALL || !coboundaries(L).every(isRational)) return integral;
  const short = shortCocycles(L, power, integral);
  return short !== undefined && height(L, short) < given ? short : integral;
}

function height<T>(L: Algebra<T>, forms: readonly Form<T>[]): bigint {
  const sizes = forms.flatMap((form) => Array.from(form.values(), (c) => abs(numerator(L.field.toRational(c)!))));
  return sizes.reduce((a, b) => (a > b ? a : b), 0n);
}

function shortCocycles<T>(L: Algebra<T>, power: Power, classes: readonly Form<T>[]): Form<T>[] | undefined {
  const { field, dim: n } = L;
  const trivial = fastSpan(field, n * n, coboundaries(L)).basis;
  const { basis } = fastSpan(field, n * n, [...trivial, ...classes]);
  const pairs = [...rowsOf(basis).keys()]
    .sort((a, b) => a - b)
    .filter((pair) => power === 'tensor' || Math.floor(pair / n) < pair % n);
  if (basis.length ** 2 * pairs.length > WORK) return undefined;
  const rows = basis.map((form) => pairs.map((pair): Rational => field.toRational(form.get(pair) ?? field.zero)!));
  const scale = rows.flat().reduce((d: bigint, q) => (d % denominator(q) === 0n ? d : lcm(d, denominator(q))), 1n);
  const scaled = rows.map((row) => row.map((q) => numerator(q) * (scale / denominator(q))));
  const indices = pairs.map((pair) => [Math.floor(pair / n), pair % n] as const);
  const short = shortBasis(integerPoints(scaled, scale), WORK).map((row) => {
    const values = fromDense(
      field,
      row.map((c) => field.fromInteger(c)),
    );
    return formOn(L, power, indices, row.find((c) => c !== 0n)! > 0n ? values : negate(field, values));
  });
  // The pivots of the transpose are the first forms that are independent.
  const forms = [...trivial, ...short];
  const chosen = fastSpan(field, forms.length, rowsOf(forms).values()).pivots.slice(trivial.length);
  const firstPair = (form: Form<T>): number => sortedEntries(form)[0][0];
  return chosen.map((i) => forms[i]).sort((a, b) => firstPair(a) - firstPair(b));
}
