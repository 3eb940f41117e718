import { unreadable } from '../draft.js';
import { type Formula, formulaText, integer, isLetter, type Name, negated, operation, valueOf } from '../formula.js';
import type { Cursor } from './cursor.js';
import { mayDescend } from './ellipsis.js';
import type { FormulaReader } from './formulas.js';
import { GAP } from './tokens.js';

/** Conditions on indices and on parameters are written alike. Orders are turned to ascend. */
export type Condition =
  | { readonly kind: 'chain'; readonly sides: readonly Formula[]; readonly relations: readonly string[] }
  | { readonly kind: 'among'; readonly subject: Formula; readonly values: readonly Formula[] }
  | { readonly kind: 'member'; readonly subject: Formula; readonly field: string };

const ORDERS = ['<', '<=', '>', '>='];
/** The ≤ of `i = 1, …, n`, which holds among whole numbers only. */
export const COUNTS_UP = '≤';
const RELATIONS = [...ORDERS, '=', '!=', '∈', '∉'];

const chain = (sides: readonly Formula[], ...relations: string[]): Condition => ({ kind: 'chain', sides, relations });

export function formulasOf(condition: Condition): readonly Formula[] {
  if (condition.kind === 'chain') return condition.sides;
  return condition.kind === 'among' ? [condition.subject, ...condition.values] : [condition.subject];
}

export class ConditionReader {
  constructor(
    private readonly cursor: Cursor,
    private readonly formulas: FormulaReader,
  ) {}

  /** The rest of a condition that begins with `first`. */
  read(first: Formula): Condition[] {
    const { cursor } = this;
    const subjects = this.listed(first, RELATIONS);
    if (cursor.sees(...ORDERS)) return this.ordered(subjects);
    if (cursor.take('∈', 'in')) return this.membership(subjects);
    if (!cursor.sees('=', '!=', '∉')) cursor.fail();
    const relation = cursor.next().text;
    if (relation === '=' && cursor.take('\\overline')) return this.overlined(subjects);
    const values = relation === '∉' || cursor.sees('\\{') ? this.set() : this.values();
    if (relation !== '=') return excluding(subjects, values);
    if (values.length > 1 || !cursor.sees('=')) return subjects.map((subject) => among(subject, values));
    return [
      ...subjects.map((subject) => among(subject, values)),
      ...cursor.nested(() => this.read(values[0] ?? cursor.fail())),
    ];
  }

  /** `α, β` before a relation. */
  private listed(first: Formula, relations: readonly string[]): Formula[] {
    const { cursor } = this;
    const more = cursor.attempt(() => {
      const names: Name[] = [];
      let hasDots = false;
      while (first.kind === 'name' && names.length < 100 && cursor.take(',')) {
        if (!cursor.take('…')) names.push(this.formulas.names.read());
        else hasDots = true;
      }
      // Dots may hide names only where nothing is asked of them: α_4, …, α_n ∈ C.
      const isFree =
        cursor.sees('∈') && cursor.peek(1).kind === 'field' && !/^(∖|\^|\*|-|_|\\\{)$/.test(cursor.peek(2).text);
      return cursor.sees(...relations) && (isFree || !hasDots) ? names : undefined;
    });
    return [first, ...(more ?? [])];
  }

  /** `1 ≤ i < j ≤ n` and `1 ≤ i, j ≤ n`. */
  private ordered(subjects: readonly Formula[]): Condition[] {
    const { cursor } = this;
    const [sides, relations] = [[subjects], [] as string[]];
    while (cursor.sees(...ORDERS) && relations.length < 20) {
      const relation = cursor.next().text;
      const side = this.formulas.sum();
      const mayList = relations.length === 0 && subjects.length === 1 && !isLetter(subjects[0]);
      sides.push(mayList ? this.listed(side, [relation[0], `${relation[0]}=`]) : [side]);
      relations.push(relation);
    }
    if (relations.some((relation) => relation[0] !== relations[0][0])) unreadable('These inequalities face both ways.');
    if (relations[0][0] === '>') [sides, relations].forEach((list) => list.reverse());
    const count = Math.max(...sides.map((side) => side.length));
    return Array.from({ length: count }, (_, k) =>
      chain(
        sides.map((side) => side[k] ?? side[0]),
        ...relations.map((relation) => relation.replace('>', '<')),
      ),
    );
  }

  /** `i = \overline{1, n}` */
  private overlined(subjects: readonly Formula[]): Condition[] {
    const [from, to, extra] = this.set();
    if (!from || !to || extra) unreadable('A range under a bar has two ends.');
    return subjects.map((subject) => chain([from, subject, to], COUNTS_UP, COUNTS_UP));
  }

  /** With nothing in the place of dots. A value that begins another statement is left. */
  private values(isClosed = false): (Formula | undefined)[] {
    const { cursor } = this;
    const values = this.value();
    for (;;) {
      const more = cursor.attempt(() => {
        const isAtDots = cursor.sees('…') || values.at(-1) === undefined;
        if (!cursor.take(',', 'or') && !isAtDots) return undefined;
        const isApart = cursor.peek().gap >= GAP.line && !isAtDots && !isClosed;
        const next = this.value();
        const [first] = next;
        if (first === undefined || isClosed) return next;
        const isName = first.kind === 'name' && !isAtDots;
        const beginsMore = cursor.sees(...RELATIONS, ':') || this.formulas.hasVector(first);
        return beginsMore || isName || isApart ? undefined : next;
      });
      if (more === undefined) return values;
      values.push(...more);
    }
  }

  private value(): (Formula | undefined)[] {
    if (this.cursor.take('…')) return [undefined];
    if (!this.cursor.take('±')) return [this.formulas.sum()];
    const value = this.formulas.sum();
    return value.kind === 'sum' ? unreadable('Write the two values out.') : [value, negated(value)];
  }

  private set(): (Formula | undefined)[] {
    this.cursor.expect('\\{', '{');
    const values = this.values(true);
    this.cursor.expect('\\}', '}');
    return values;
  }

  private membership(subjects: readonly Formula[]): Condition[] {
    const { cursor } = this;
    if (cursor.sees('\\{', '{') && cursor.peek(1).kind !== 'field') {
      const values = this.set();
      return subjects.map((subject) => among(subject, values));
    }
    if (cursor.sees('(', '[')) return this.interval(subjects);
    const field = this.field();
    const conditions = subjects.map((subject): Condition => ({ kind: 'member', subject, field }));
    if (cursor.take('^')) {
      const isGroup = cursor.take('{');
      cursor.expect('*', '×');
      if (isGroup) cursor.expect('}');
      conditions.push(...excluding(subjects, [integer(0)]));
    } else if (cursor.take('*')) conditions.push(...excluding(subjects, [integer(0)]));
    // In plain text, C\{0} has lost its backslash to the brace.
    const isLess = cursor.take('∖', '-') || (cursor.sees('\\{') && cursor.peek().gap < GAP.line);
    return isLess ? [...conditions, ...excluding(subjects, this.set())] : conditions;
  }

  private interval(subjects: readonly Formula[]): Condition[] {
    const { cursor } = this;
    const lower = cursor.next().text === '[' ? '<=' : '<';
    const from = this.formulas.sum();
    cursor.expect(',');
    const isRay =
      cursor.take('\\infty', '∞') || (cursor.peek(1).text === '\\infty' && cursor.take('+') && cursor.take('\\infty'));
    const to = isRay ? undefined : this.formulas.sum();
    const upper = cursor.sees(']') ? '<=' : '<';
    cursor.expect(']', ')');
    return subjects.map((subject) => (to ? chain([from, subject, to], lower, upper) : chain([from, subject], lower)));
  }

  /** As written after `over`, or else K for a field that is not named, Z or N. */
  field(): string {
    const { cursor } = this;
    if (cursor.take('\\overline', '{')) {
      const isClosure = cursor.peek(-1).text !== '{';
      const inner = cursor.nested(() => this.field());
      if (!isClosure) cursor.expect('}');
      const field = inner === 'K' && cursor.take('_') ? `GF(${formulaText(this.formulas.argument())})` : inner;
      return isClosure ? `closure(${field})` : field;
    }
    if (!cursor.take('C', 'R', 'Q', 'Z', 'N', 'K', 'F', 'k', 'GF')) cursor.fail();
    const letter = cursor.peek(-1).text;
    if (letter === 'GF' || (/[FZ]/.test(letter) && cursor.take('_')))
      return `GF(${formulaText(this.formulas.argument())})`;
    if (letter !== 'Q' || cursor.peek().gap > GAP.space || !cursor.take('('))
      return /[KFk]/.test(letter) ? 'K' : letter;
    const generators = this.values(true).map((value) => (value ? formulaText(value) : cursor.fail()));
    cursor.expect(')');
    return `Q(${generators.join(', ')})`;
  }
}

function excluding(subjects: readonly Formula[], values: readonly (Formula | undefined)[]): Condition[] {
  if (subjects.length * values.length > 10_000) unreadable('This condition is too long.', 'limit/convert');
  return subjects.flatMap((subject) =>
    values.map((value) => chain([subject, value ?? unreadable('Write out the values that are excluded.')], '!=')),
  );
}

/** `1, 2, 5`, or `1, 2, …, n`. */
function among(subject: Formula, values: readonly (Formula | undefined)[]): Condition {
  if (values.every((value) => value !== undefined)) return { kind: 'among', subject, values };
  const head = values.slice(0, -2).filter((value) => value !== undefined);
  const last = values.at(-1);
  const steps = head.slice(1).map((value, i) => operation('sum', [value, negated(head[i])]));
  const isRange = last && head.length > 0 && head.length === values.length - 2;
  if (!isRange || steps.some((step) => valueOf(step, new Map()) !== 1n) || mayDescend(head[0], last)) {
    unreadable('Dots are read only in a range that rises in steps of one, such as 1, …, n.');
  }
  if (!isLetter(subject) || !/^[a-zℓ]$/.test(subject.stem)) unreadable('Write out the values of this parameter.');
  return chain([head[0], subject, last], COUNTS_UP, COUNTS_UP);
}
