import { NAME_PATTERN } from '../fields/names.js';
import type { Family } from './result.js';

// In data, f ≠ 0 is the equation u·f = 1 in one more free name, so that `free` and `equations` say everything.

const NAMES = new RegExp(NAME_PATTERN, 'g');
const INVERSE = new RegExp(`^(${NAME_PATTERN})\\*(?:(${NAME_PATTERN})|\\((.*)\\)) - 1$`);

/** Says that f is not zero. No other part of the family may show the name. */
export function inverseEquation(name: string, f: string): string {
  return f.match(NAMES)?.[0] === f ? `${name}*${f} - 1` : `${name}*(${f}) - 1`;
}

/** The same family for a reader, with each such equation written as a polynomial that does not vanish. */
export function withInequations(family: Family): Family {
  const matches = family.equations.map((f) => INVERSE.exec(f));
  if (matches.every((match) => match === null)) return family;
  const shown = [...family.basis.flatMap((v) => Object.values(v)), ...family.equations].join(' ').match(NAMES)!;
  const inverses = matches
    .filter((match) => match !== null)
    .filter(([, name]) => family.free.includes(name) && shown.indexOf(name) === shown.lastIndexOf(name));
  return {
    ...family,
    free: family.free.filter((free) => !inverses.some(([, name]) => name === free)),
    equations: family.equations.filter((f) => !inverses.some(([equation]) => equation === f)),
    nonZero: [...(family.nonZero ?? []), ...inverses.map(([, , variable, f]) => variable ?? f)],
  };
}
