import type { Field } from '../fields/field.js';

class Doubt extends Error {}

// One instance serves, since nobody reads its stack.
const DOUBT = new Doubt();

/**
 * Runs an optional step on a field that gives up where it would split the case: `undefined` if it did.
 * What the step returns holds for every parameter value of the current case.
 */
export function withoutSplit<T, R>(field: Field<T>, work: (field: Field<T>) => R): R | undefined {
  if (field.parameters.length === 0) return work(field);
  const isZero = (a: T): boolean => {
    if (field.knownZero(a)) return true;
    if (field.knownNonZero(a)) return false;
    throw DOUBT;
  };
  const overrides: Partial<Field<T>> = {
    isZero,
    inv: (a) => (isZero(a), field.inv(a)),
    div: (a, b) => (isZero(b), field.div(a, b)),
    sign(a) {
      if (field.toRational(a) === undefined) throw DOUBT;
      return field.sign!(a);
    },
  };
  const cautious = new Proxy(field, {
    get(target, key: keyof Field<T>) {
      const member = target[key] && (overrides[key] ?? target[key]);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
  try {
    return work(cautious);
  } catch (error) {
    if (error instanceof Doubt) return undefined;
    throw error;
  }
}
