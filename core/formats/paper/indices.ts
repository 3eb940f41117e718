import { type Place, unreadable, within } from '../draft.js';
import { type Formula, formulaText, lettersOf, type Name, namesOf, isLetter, parts, valueOf } from '../formula.js';
import type { Block } from './blocks.js';
import { type Condition, formulasOf } from './conditions.js';
import { is, isOrder, lettersIn, NO_RANGE, type Range, rangeOf } from './ranges.js';

// Which letters of a table are indices that vary, which are sizes such as n, and which range belongs to which row.

export interface Row {
  readonly sides: readonly Formula[];
  readonly range: Range;
  readonly place: Place;
}

export interface Restriction {
  readonly condition: Condition;
  /** Absent from α_i ≠ 0 with no range for i, which is then said of every α_i. */
  readonly range?: Range;
  readonly place: Place;
  /** Said of all the algebras of the text, so it need not bear on this one. */
  readonly isShared: boolean;
}

export interface Indexed {
  readonly rows: readonly Row[];
  readonly restrictions: readonly Restriction[];
  /** The sizes, with their values where the text gives them. */
  readonly sizes: ReadonlyMap<string, bigint | undefined>;
  /** Conditions on the sizes alone. */
  readonly bounds: readonly Restriction[];
}

interface Clause extends Restriction {
  /** How many rows come before it. */
  readonly position: number;
  readonly isProviso: boolean;
}

export function sortIndices(block: Block): Indexed {
  const rows: Omit<Row, 'range'>[] = [];
  const clauses: Clause[] = [];
  const basis: Formula[] = [];
  for (const statement of block.statements) {
    const { place } = statement;
    if (statement.kind === 'row') rows.push(statement);
    if (statement.kind === 'basis') basis.push(...statement.names.filter((name) => name !== undefined));
    if (statement.kind !== 'conditions') continue;
    const { isProviso } = statement;
    const isShared = block.shared.has(statement);
    for (const condition of statement.conditions)
      clauses.push({ condition, place, isProviso, isShared, position: rows.length });
  }
  if (clauses.length > 2000) unreadable('An algebra may have at most 2000 conditions.', 'limit/convert');
  const own = clauses.filter(({ isShared }) => !isShared).flatMap(({ condition }) => formulasOf(condition));
  const letters = new Set([...rows.flatMap(({ sides }) => sides), ...basis, ...own].flatMap(indexLetters));
  const conditions = clauses.map(({ condition }) => condition);
  const variables = new Set<string>();
  const ends = new Set<string>();
  for (const letter of letters) {
    if (!varies(letter, conditions, block.arguments)) continue;
    variables.add(letter);
    for (const condition of conditions.filter((c) => isPlain(c) && lettersIn(c).includes(letter))) {
      for (const other of lettersIn(condition).filter((other) => /^[a-zNℓ]$/.test(other))) {
        ends.add(other);
        letters.add(other);
      }
    }
  }

  const variablesOf = (formulas: readonly Formula[]): string[] =>
    lettersOf(formulas).filter((letter) => variables.has(letter));
  const isOnIndices = ({ condition }: Clause): boolean =>
    isPlain(condition) && lettersIn(condition).every((letter) => letters.has(letter));
  const onIndices = clauses.filter(isOnIndices).filter(({ condition }) => condition.kind !== 'member');
  const ranges = new Map(
    onIndices
      .map((clause) => [clause, variablesOf(formulasOf(clause.condition))] as const)
      .filter(([, own]) => own.length > 0),
  );
  const firstUse = new Map(
    [...variables].map((letter) => [letter, rows.findIndex(({ sides }) => lettersOf(sides).includes(letter))]),
  );
  const used = new Set<Clause>();
  // In `2 ≤ i ≤ n, α_i ≠ 0, 4 ≤ i ≤ n` the second range is not the row's.
  const claimed = new Set<Clause>();
  let [position, seen, asked] = [-1, new Set<string>(), new Set<string>()];
  for (const clause of clauses) {
    if (clause.position !== position) [position, seen, asked] = [clause.position, new Set(), new Set()];
    for (const letter of variablesOf(formulasOf(clause.condition))) {
      if (!ranges.has(clause) && !isOnIndices(clause) && seen.has(letter)) asked.add(letter);
      else if (asked.has(letter)) claimed.add(clause);
      else if (ranges.has(clause)) seen.add(letter);
    }
  }

  /** A range stands after its rows, unless the first one for its letter stands before them all. */
  const rangeAt = (position: number, own: readonly string[]): Range => {
    const chosen = own.flatMap((letter) => {
      const all = [...ranges]
        .filter(([clause, theirs]) => theirs.includes(letter) && !claimed.has(clause))
        .map(([clause]) => clause);
      const leads = all.length > 0 && all[0].position <= (firstUse.get(letter) as number);
      const nearest = leads
        ? all.findLast((clause) => clause.position < position)
        : all.find((clause) => clause.position >= position);
      return all.filter(
        (clause) => clause.position === nearest?.position && ranges.get(clause)?.every((other) => own.includes(other)),
      );
    });
    for (const clause of chosen) used.add(clause);
    return rangeOf(
      own,
      [...new Set(chosen)].map(({ condition }) => condition),
    );
  };

  const looped = rows.map((row, i) => {
    const own = variablesOf(row.sides);
    return { ...row, range: own.length === 0 ? NO_RANGE : within(row.place, () => rangeAt(i + 1, own)) };
  });
  const restrictions = clauses
    .filter((clause) => !isOnIndices(clause))
    .map((clause) =>
      within(clause.place, () => {
        if (clause.isProviso)
          unreadable(
            'A product that holds only for some values of a parameter cannot be read. Write one algebra for each case.',
          );
        const own = variablesOf(formulasOf(clause.condition));
        // The range of a row that ends just before this condition is not the condition's own.
        const following = clauses
          .slice(clauses.indexOf(clause))
          .filter(
            (other) => other.position === clause.position && ranges.get(other)?.some((letter) => own.includes(letter)),
          );
        for (const other of following) used.add(other);
        const range =
          own.length === 0
            ? NO_RANGE
            : following.length === 0
              ? undefined
              : rangeOf(
                  own,
                  following.map(({ condition }) => condition),
                );
        return { ...clause, range };
      }),
    );
  const idle = [...ranges.keys()].find((clause) => !used.has(clause) && !clause.isShared);
  if (idle) within(idle.place, () => unreadable('It is not clear to which products this range belongs.'));

  const bounds = onIndices.filter((clause) => !ranges.has(clause));
  const proviso = bounds.find(({ isProviso }) => isProviso);
  if (proviso)
    within(proviso.place, () =>
      unreadable('A product that holds only in some dimensions cannot be read. Write one algebra for each case.'),
    );
  const sizes = new Map(
    [...letters].filter((letter) => !variables.has(letter)).map((letter) => [letter, fixedValue(letter, conditions)]),
  );
  for (const [letter, value] of sizes) {
    if (value !== undefined || /^[mnN]$/.test(letter) || ends.has(letter) || block.arguments.includes(letter)) continue;
    const { place } = rows.find(({ sides }) => lettersOf(sides).includes(letter)) ?? block;
    within(place, () => unreadable(`The index ${letter} needs a range, such as 1 ≤ ${letter} ≤ n, or a value.`));
  }
  return { rows: looped, restrictions, sizes, bounds };
}

/** The letters in subscripts and in the bounds of sums. */
function indexLetters(formula: Formula): string[] {
  const all = parts(formula);
  const inner = all.flatMap((part) =>
    part.kind === 'name' ? part.indices : part.kind === 'series' ? part.operands.slice(1, 3) : [],
  );
  const free = lettersOf([formula]);
  return lettersOf(inner).filter((letter) => free.includes(letter));
}

function isPlain(condition: Condition): boolean {
  return formulasOf(condition)
    .flatMap(namesOf)
    .every((name: Name) => isLetter(name));
}

function varies(letter: string, conditions: readonly Condition[], headingArguments: readonly string[]): boolean {
  if (headingArguments.includes(letter)) return false;
  if (/^[ij]$/.test(letter)) return true;
  const chains = conditions.filter(isOrder).map(({ sides }) => sides);
  const isTop = (sides: readonly Formula[]): boolean => sides.length > 2 && lettersOf(sides.slice(-1)).includes(letter);
  if (/^[mnN]$/.test(letter) && chains.some(isTop)) return false;
  const values = conditions.flatMap((c) => (c.kind === 'among' && is(c.subject, letter) ? c.values : []));
  const hasEnd = (from: number, to?: number): boolean =>
    chains.some((sides) => sides.slice(from, to).some((side) => is(side, letter)));
  return new Set(values.map(formulaText)).size > 1 || (hasEnd(1) && hasEnd(0, -1));
}

function fixedValue(letter: string, conditions: readonly Condition[]): bigint | undefined {
  const given = conditions.find((c) => c.kind === 'among' && is(c.subject, letter) && c.values.length === 1);
  const value = given?.kind === 'among' ? valueOf(given.values[0], new Map()) : undefined;
  return typeof value === 'bigint' ? value : undefined;
}
