import { freshNames } from '../../fields/names.js';
import {
  basisLine,
  Budget,
  checkDimension,
  type Draft,
  type Line,
  type ReadOptions,
  unreadable,
  within,
} from '../draft.js';
import {
  type Formula,
  formulaText,
  integer,
  integerOf,
  isZero,
  lettersOf,
  type Name,
  namesOf,
  nameText,
  parts,
  substitute,
  type Values,
} from '../formula.js';
import { familyRuns, impliedRuns, namesIn, type Run, runsLine, runText, statedRuns, vectorKinds } from './basis.js';
import type { Block } from './blocks.js';
import { type Indexed, type Row, sortIndices } from './indices.js';
import { kindOfName } from './names.js';
import { checkDigits, conditionLines, fieldOf, parametersOf, unbrokenRuns, withoutNumbered } from './parameters.js';
import type { Facts } from './prose.js';
import { conditionText, holds, lettersIn, loopText, NO_RANGE, turnsOf } from './ranges.js';

/** From all that is said of one algebra to its declaration. */
export class TableDrafter {
  private readonly notes: string[];
  private readonly facts: Facts;
  private readonly indexed: Indexed;
  private readonly stated?: Run[];
  private readonly kinds: Set<string>;

  /** @param doubtful Names such as α2, whose digit may have been an exponent. */
  constructor(
    private readonly block: Block,
    private readonly doubtful: WeakSet<Name>,
    private readonly budget: Budget,
  ) {
    this.notes = [...block.notes];
    this.facts = factsOf(block);
    this.indexed = sortIndices(block);
    const basis = block.statements.findLast((statement) => statement.kind === 'basis');
    this.stated = basis && within(basis.place, () => statedRuns(basis.names));
    this.kinds = vectorKinds(
      this.indexed.rows.map(({ sides }) => sides),
      this.stated,
    );
  }

  draft(options: ReadOptions): Draft {
    const { block, facts, indexed, notes } = this;
    if (facts.dim !== undefined) checkDimension(facts.dim, options);
    const dim = facts.dim ?? options.dim;
    if (dim !== undefined) checkDimension(dim, options);
    this.checkRows(dim);
    const values = new Map([...indexed.sizes].filter((size): size is [string, bigint] => size[1] !== undefined));
    const open = [...indexed.sizes.keys()].filter((letter) => !values.has(letter)).sort();
    if (dim !== undefined && open.length > 0) {
      if (open.length > 1)
        unreadable(
          `The dimension does not fix ${open.join(' and ')}. Add values to the text, as in ${open[0]} = 3.`,
          'convert/dimension',
        );
      values.set(open[0], this.sizeFor(dim, open[0], values));
      notes.push(`The dimension is ${dim} at ${open[0]} = ${values.get(open[0])}.`);
    }
    const sizes = open.filter((letter) => !values.has(letter));
    if (sizes.length > 4) unreadable('A family may have at most four sizes.', 'limit/convert');
    if (sizes.length > 0 && values.size > 0)
      unreadable(`Give a value to ${sizes.join(' and ')} too, or give the dimension.`, 'convert/dimension');
    this.checkBounds(values);
    const rows = sizes.length > 0 ? indexed.rows : this.writtenOut(values);
    const basis = sizes.length > 0 ? this.familyBasis(sizes) : this.basis(rows, values, dim);
    const { parameters, numbered } = parametersOf(rows, this.kinds, sizes);
    if (parameters.delete('i')) notes.push('i is taken to be the imaginary unit.');
    checkDigits(indexed.rows, parameters, this.doubtful);
    const field = fieldOf(facts.field, indexed.restrictions, notes);
    const conditions = conditionLines(withoutNumbered(indexed.restrictions, numbered), parameters, {
      field,
      values,
      sizes,
      budget: this.budget,
    });
    const lines = rows.map(({ sides, range, place }): Line => ({
      text: within(place, () => loopText(range, sides.map(formulaText).join(' = '))),
      place,
    }));
    const family = sizes.length > 0 ? new Map(sizes.map((letter) => [letter, letter === 'n' ? 8 : 4])) : undefined;
    const { name, place } = block;
    return {
      name,
      place,
      family,
      field,
      identity: facts.identity,
      notes,
      basis,
      parameters: [...parameters.keys(), ...this.parameterRuns(numbered, sizes)],
      conditions,
      rows: lines,
    };
  }

  private checkRows(dim: number | undefined): void {
    const rows = this.block.statements.filter((statement) => statement.kind === 'row');
    const isKnown = this.stated !== undefined || dim !== undefined;
    if (rows.length === 0 && !this.facts.isAbelian)
      unreadable('No products are found here, such as [e1, e2] = e3.', 'convert/no-table');
    if (rows.length === 0 && !isKnown)
      unreadable('An abelian algebra needs its dimension. Give it.', 'convert/dimension');
    const [sign] = rows.map((row) => row.sign);

    for (const row of rows) {
      const refuse = (message: string): never => within(row.place, () => unreadable(message));
      if (this.facts.isAbelian) refuse('The algebra is said to be abelian, but has this product.');
      if (row.sign !== sign) refuse('This product has another sign than the first. An algebra has one product.');
    }
    if (sign !== undefined && sign !== '[') this.notes.push('The product of x and y is written [x, y].');
  }

  private checkBounds(values: Values): void {
    for (const { condition, place } of this.indexed.bounds) {
      within(place, () => {
        const text = conditionText(condition, formulaText);
        if (!lettersIn(condition).every((letter) => values.has(letter)))
          this.notes.push(`The source asks for ${text}.`);
        else if (!holds(condition, values))
          unreadable(`The condition ${text} fails in this dimension.`, 'convert/dimension');
      });
    }
  }

  private writtenOut(values: Values): Row[] {
    return this.indexed.rows.flatMap((row) =>
      within(row.place, () => {
        const turns = turnsOf(row.range, values, this.budget);
        if (turns.length === 0 && values.size === 0) unreadable('The range of this row is empty.');
        if (row.range.loops.length > 0)
          this.budget.spend((turns.length * row.sides.flatMap((side) => parts(side)).length) / 10);
        return turns.map((turn) => ({
          ...row,
          range: NO_RANGE,
          sides: row.sides.map((side) => substitute(side, turn, this.budget)),
        }));
      }),
    );
  }

  private vectorsIn(formulas: readonly Formula[]): Name[] {
    return formulas.flatMap(namesOf).filter((name) => this.kinds.has(kindOfName(name)));
  }

  /** A table in e_1, …, e_{n−1} with ranges up to n is taken to have e_n too. */
  private runsFor(rows: readonly Row[], values: Values): Run[] {
    return this.stated ?? impliedRuns(this.vectorsIn(rows.flatMap(({ sides }) => sides)), values.get('n') ?? 0n);
  }

  /** The largest value of a size at which the dimension is at most `dim`. */
  private sizeFor(dim: number, letter: string, known: Values): bigint {
    const dimensionAt = (size: number): number => {
      const values = new Map(known).set(letter, BigInt(size));
      return namesIn(this.runsFor(this.stated ? [] : this.writtenOut(values), values), values).length;
    };
    let [low, high] = [0, dim + 1];
    while (high - low > 1) {
      const middle = high === dim + 1 ? dim : (low + high) >> 1;
      if (dimensionAt(middle) <= dim) low = middle;
      else high = middle;
    }
    if (dimensionAt(low) !== dim)
      unreadable(`For no ${letter} does this table have dimension ${dim}.`, 'convert/dimension');
    return BigInt(low);
  }

  private familyBasis(sizes: readonly string[]): string {
    if (this.stated) return runsLine(this.stated);
    const line = runsLine(
      familyRuns(sizes, (values) => {
        const rows = this.writtenOut(values);
        this.checkZeroIndex(rows);
        return this.runsFor(rows, values);
      }),
    );
    this.notes.push(
      `The dimension is not stated. The basis is taken to end at the largest index${sizes.includes('n') ? ', or at n' : ''}.`,
    );
    return line;
  }

  /** Papers often mean e_0 = 0 where a range runs over it. */
  private checkZeroIndex(rows: readonly Row[]): void {
    const isNought = ({ indices }: Name): boolean =>
      indices.length === 1 && (isZero(indices[0]) || indices[0].kind === 'negation');
    const noughts = (formulas: readonly Formula[]): string[] =>
      this.vectorsIn(formulas)
        .filter(isNought)
        .filter(({ indices }) => lettersOf(indices).length === 0)
        .map(nameText);
    const brackets = rows
      .flatMap(({ sides }) => sides.flatMap((side) => parts(side)))
      .filter(({ kind }) => kind === 'bracket');
    const meant = new Set([...noughts(brackets), ...noughts(this.indexed.rows.flatMap(({ sides }) => sides))]);
    for (const { sides, place } of rows) {
      const stray = noughts(sides).find((name) => !meant.has(name));
      if (stray)
        within(place, () =>
          unreadable(
            `This range reaches ${stray}, which may be a basis vector or zero. State the basis, or narrow the range.`,
          ),
        );
    }
  }

  private basis(rows: readonly Row[], values: Values, dim: number | undefined): string {
    const runs = this.runsFor(rows, values);
    let names = namesIn(runs, values);
    this.budget.spend(dim ?? names.length);
    if (!this.stated) this.checkZeroIndex(rows);
    if (dim === undefined && !this.stated) {
      const how = runs.length === 1 && runs[0].last ? 'from the largest index' : 'from the vectors that occur';
      this.notes.push(`The dimension is not stated. It is taken to be ${names.length}, ${how}.`);
    }
    if (dim === undefined || dim === names.length) return basisLine(names);
    if (dim < names.length || this.stated) {
      unreadable(`The table has ${names.length} basis vectors, so its dimension is not ${dim}.`, 'convert/dimension');
    }
    const [{ name, last } = { name: undefined, last: undefined }, ...others] = runs;
    const missing = dim - names.length;
    if (name && last)
      names = namesIn([{ name, last: integer(integerOf(last, values) + BigInt(missing)) }, ...others], values);
    else
      names.push(
        ...freshNames(names.length === 0 ? 'e' : 'z', missing, [
          ...names,
          ...rows
            .flatMap(({ sides }) => sides)
            .flatMap(namesOf)
            .map(nameText),
        ]),
      );
    return basisLine(names);
  }

  /** A family's α_4, …, α_n, as `params` declares them. */
  private parameterRuns(kinds: ReadonlySet<string>, sizes: readonly string[]): string[] {
    if (kinds.size === 0) return [];
    const namesAt = (values: Values): Name[] =>
      this.writtenOut(values)
        .flatMap(({ sides }) => sides)
        .flatMap(namesOf);
    return familyRuns(sizes, (values) => unbrokenRuns(namesAt(values), kinds)).map(runText);
  }
}

/** What is said of the algebra itself goes before what is said of all. */
function factsOf({ statements, shared }: Block): Facts {
  const [common, own]: Record<string, unknown>[] = [{}, {}];
  for (const statement of statements) {
    const known = shared.has(statement) ? common : own;
    for (const [key, value] of Object.entries(statement.kind === 'facts' ? statement.facts : {})) {
      const both = [known[key] ?? value, value];
      const side = both.includes('leibniz') ? both.find((identity) => identity !== 'leibniz') : undefined;
      if (both[0] !== value && !side && !both.includes('K'))
        within(statement.place, () => unreadable('This contradicts what the text said before.'));
      known[key] = side ?? both.find((fact) => fact !== 'K') ?? value;
    }
  }
  return { ...common, ...own };
}
