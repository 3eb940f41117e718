import { between, type Place, type Problem, READING_LIMITS, Unreadable, unreadable } from '../draft.js';
import { type Formula, hasBracket, integer, isZero, named, operation, type Name } from '../formula.js';
import { type Condition, ConditionReader } from './conditions.js';
import { type Cursor, Fragment } from './cursor.js';
import { FormulaReader } from './formulas.js';
import { type Heading, type Label, readAlgebraName, readHeading, readLabel } from './headings.js';
import { type Facts, isProperName, readProse } from './prose.js';
import { type Forms, readForms, startsForms } from './salamon.js';
import { GAP, type Token } from './tokens.js';

type Content =
  | Heading
  | Label
  /** A full stop, and "0 otherwise". */
  | { readonly kind: 'stop' | 'otherwise' }
  /** What is passed over with a warning: `(α, β) ≠ (0, 0)`, and a name such as "(Heisenberg)". */
  | { readonly kind: 'exclusion' | 'aside' }
  | ({ readonly kind: 'forms' } & Forms)
  | { readonly kind: 'row'; readonly sides: readonly Formula[]; readonly sign: string }
  /** `isProviso`: it follows "if", so it picks out rows and does not restrict the algebra. */
  | { readonly kind: 'conditions'; readonly conditions: readonly Condition[]; readonly isProviso: boolean }
  | { readonly kind: 'facts'; readonly facts: Facts }
  /** With nothing in the place of dots. */
  | { readonly kind: 'basis'; readonly names: readonly (Name | undefined)[] }
  | ({ readonly kind: 'unread'; readonly mayBeRow?: boolean } & Omit<Problem, 'place'>);

export type Statement = Content & { readonly place: Place };

export function isFormula(statement: Statement | undefined): boolean {
  return statement?.kind === 'row' || statement?.kind === 'conditions';
}

const PUNCTUATION = [',', ';', '.', ':', '{', '}', '\\{', '\\}', ')', '⟩'];
const FLAT_ADVICE = 'If a PDF has lost a fraction bar or an exponent here, write it with / or ^.';

/** Cuts a text into headings, rows, conditions and prose. */
export class StatementReader {
  readonly formulas: FormulaReader;
  private readonly conditions: ConditionReader;

  private failures = 0;

  constructor(private readonly cursor: Cursor) {
    this.formulas = new FormulaReader(this.cursor);
    this.conditions = new ConditionReader(this.cursor, this.formulas);
  }

  read(): Statement[] {
    const { cursor } = this;
    const statements: Statement[] = [];
    let previousStart = 0;
    while (!cursor.done) {
      if (cursor.sees('.')) statements.push({ kind: 'stop', place: cursor.peek() });
      if (cursor.take(...PUNCTUATION)) continue;
      let start = cursor.at;
      const isAttached = cursor.peek().gap < GAP.line && !this.isAtBreak();
      try {
        const content = this.statement();
        statements.push({ ...content, place: between(cursor.tokens[start], cursor.peek(-1)) });
      } catch (error) {
        if (!(error instanceof Unreadable)) throw error;
        this.skip(start);
        // What is left over may be part of the formula before it, which is then not to be trusted.
        if (isAttached && isFormula(statements.at(-1))) {
          statements.pop();
          start = previousStart;
        }
        statements.push(this.giveUp(start, error));
      }
      previousStart = start;
    }
    return statements;
  }

  private isAtBreak(): boolean {
    return PUNCTUATION.slice(0, 4).includes(this.cursor.peek(-1).text);
  }

  private giveUp(start: number, error: Unreadable): Statement {
    const { cursor } = this;
    const isLast = ++this.failures > READING_LIMITS.problems;
    if (isLast) cursor.at = cursor.tokens.length;
    const place = between(cursor.tokens[start], cursor.peek(-1));
    const tooMany = 'Too much of this text cannot be read, so the rest is left.';
    if (isLast) return { kind: 'unread', code: 'limit/convert', message: tooMany, place };
    const tokens = cursor.tokens.slice(start, cursor.at);
    const mayBeFraction = cursor.isFlat && error instanceof Fragment && tokens.some(({ kind }) => kind === 'number');
    const message = mayBeFraction ? `${error.message} ${FLAT_ADVICE}` : error.message;
    return { kind: 'unread', code: error.code, message, place, mayBeRow: this.mayBeRow(tokens) };
  }

  /** Whether a vector stands in a bracket, or before an equals sign. */
  private mayBeRow(tokens: readonly Token[]): boolean {
    const stems = new Set(Array.from(this.formulas.vectors, (kind) => kind.split(/['_]/)[0]));
    const equals = tokens.findLastIndex(({ text }) => text === '=');
    return tokens.some(({ text }, i) => stems.has(text) && (i < equals || tokens[i - 1]?.text === '['));
  }

  /** Goes on to where the next statement is likely to begin. */
  private skip(start: number): void {
    const { cursor } = this;
    const reached = Math.min(Math.max(cursor.at, start + 1), cursor.tokens.length);
    let depth = 0;
    if (cursor.tokens[start].kind === 'word') return void (cursor.at = reached);
    for (cursor.at = start; !cursor.done; cursor.at++) {
      const { text, gap } = cursor.peek();
      if (cursor.at >= reached) {
        const isBreak = gap >= GAP.line || cursor.sees(',', ';', ':');
        if (isBreak && depth <= 0 && !cursor.sees('+', '-', '=')) return;
        if (text === '[' && (isBreak || this.isAtBreak()) && cursor.peek(-1).text !== '=') return;
      }
      depth += Number(['(', '[', '{'].includes(text)) - Number([')', ']', '}'].includes(text));
    }
  }

  private statement(): Content {
    const { cursor } = this;
    if (startsForms(cursor)) return { kind: 'forms', ...readForms(cursor) };
    const special =
      cursor.attempt(() => readHeading(cursor, this.formulas)) ??
      cursor.attempt(() => readLabel(cursor)) ??
      cursor.attempt(() => this.dimension()) ??
      cursor.attempt(() => this.exclusion()) ??
      cursor.attempt(() => this.aside()) ??
      cursor.attempt(() => this.parity()) ??
      cursor.attempt(() => this.remark());
    if (special) return special;
    if (cursor.peek().kind === 'word') return this.prose();
    const isProviso = [-1, -2].some((back) => /^(if|when)$/i.test(cursor.peek(back).text));
    const enclosed = cursor.attempt(() => (cursor.take('(') ? this.formula(isProviso) : undefined));
    return enclosed ?? this.formula(isProviso);
  }

  private formula(isProviso: boolean): Content {
    const { cursor, formulas } = this;
    const sides = [formulas.sum()];
    const isAlone = cursor.done || cursor.sees(',', ';', '.') || (cursor.sees('[') && cursor.peek().gap >= GAP.line);
    if (isAlone && formulas.hasVector(sides[0])) throw new Fragment('This stands outside any equation.');
    if (!hasBracket(sides[0]) && !formulas.hasVector(sides[0])) {
      return { kind: 'conditions', conditions: this.conditions.read(sides[0]), isProviso };
    }
    while (cursor.take('=')) sides.push(formulas.sum());
    if (cursor.sees('±', '∓', '…', ':') || sides.length === 1) cursor.fail();
    if (!sides.some(hasBracket)) unreadable('This equation sets no product of two basis vectors.');
    return { kind: 'row', sides, sign: formulas.sign };
  }

  /** `dim L = 4`, `dimension 4` or `4-dimensional`. */
  private dimension(): Content | undefined {
    const { cursor } = this;
    const isFirst = cursor.take('dim', 'dimension', 'Dimension');
    // Not dim L^2 or dim Z(L), which are of subspaces.
    if (isFirst && cursor.sees('(') && cursor.group().length !== 1) return undefined;
    if (isFirst && cursor.peek().kind === 'letter' && !cursor.sees('n')) cursor.next();
    if (isFirst) cursor.take('=', 'is');
    const { text } = cursor.next();
    if (!isFirst && !(cursor.take('-') && cursor.take('dimensional'))) return undefined;
    if (cursor.sees('+', '-') || (cursor.peek().kind === 'letter' && cursor.peek().gap === GAP.none)) return undefined;
    if (text === 'n') return { kind: 'facts', facts: {} };
    return /^\d{1,9}$/.test(text) ? { kind: 'facts', facts: { dim: Number(text) } } : undefined;
  }

  private exclusion(): Content | undefined {
    const isTuple = (): boolean => this.cursor.sees('(') && this.cursor.group().includes(',');
    return isTuple() && this.cursor.take('!=') && isTuple() ? { kind: 'exclusion' } : undefined;
  }

  private aside(): Content | undefined {
    const { cursor } = this;
    return cursor.sees('(') && isProperName(cursor.group()) ? { kind: 'aside' } : undefined;
  }

  /** `n is even` or `odd i`, as a condition on (−1)ⁿ. */
  private parity(): Content | undefined {
    const { cursor } = this;
    const isProviso = /^(if|when|for)$/i.test(cursor.peek(-1).text);
    const texts = [0, 1, 2].map((ahead) => cursor.peek(ahead).text).join(' ');
    const phrase = /^(?:[a-z] (?:is |- )?(?:even|odd)|(?:even|odd) [a-z])(?= |$)/.exec(texts)?.[0].split(' ');
    if (phrase === undefined) return undefined;
    cursor.at += phrase.length;
    const subject = operation('power', [integer(-1), named(phrase.find((word) => /^[a-z]$/.test(word)) as string)]);
    return {
      kind: 'conditions',
      conditions: [{ kind: 'among', subject, values: [integer(phrase.includes('even') ? 1 : -1)] }],
      isProviso,
    };
  }

  /** The field, the basis, "0 otherwise", and the algebra's name within a sentence. */
  private remark(): Content | undefined {
    const { cursor } = this;
    const nothing = { kind: 'facts', facts: {} } as const;
    const isAfterWord = cursor.peek(-1).kind === 'word';
    if (cursor.peek(-1).text === 'over' || cursor.peek(-1).text === 'field') {
      const field = this.conditions.field();
      return /^[ZN]$/.test(field) ? undefined : { kind: 'facts', facts: { field } };
    }
    if (cursor.take('basis', 'Basis')) return this.basis() ?? nothing;
    if (cursor.take('span', 'Span') || (cursor.take('spanned') && cursor.take('by')) || cursor.sees('⟨'))
      return this.basis();
    if (cursor.sees('(') && cursor.peek(1).kind === 'word') return cursor.take('(') ? nothing : undefined;
    if (cursor.sees('0')) {
      const isNought = isZero(this.formulas.sum());
      cursor.take(',');
      return isNought && cursor.take('otherwise', 'else') ? { kind: 'otherwise' } : undefined;
    }
    if (cursor.peek().kind === 'number' && /^(theorem|lemma|proposition|example|table)$/i.test(cursor.peek(-1).text)) {
      return cursor.next() && nothing;
    }
    if (!isAfterWord || cursor.peek().kind !== 'letter' || !/^[A-Zg]/.test(cursor.peek().text)) return undefined;
    readAlgebraName(cursor);
    return cursor.peek().kind === 'word' ? nothing : undefined;
  }

  private basis(): Content | undefined {
    const { cursor } = this;
    return cursor.attempt(() => {
      cursor.take(':', 'is');
      cursor.take('\\{', '{', '(', '⟨');
      if (cursor.take('\\emptyset')) return { kind: 'basis', names: [] };
      const names: (Name | undefined)[] = [this.formulas.names.read()];
      const entry = (): [Name | undefined] | undefined => {
        if (!cursor.take(',') && !cursor.sees('…') && names.at(-1) !== undefined) return undefined;
        if (cursor.take('…')) return [undefined];
        const name = this.formulas.names.read();
        const isAlone =
          cursor.peek().gap >= GAP.line || cursor.peek().kind === 'word' || cursor.sees('|', '…', ...PUNCTUATION);
        return isAlone && !cursor.sees('=', '∈', '!=') ? [name] : undefined;
      };
      for (let more; (more = cursor.attempt(entry));) names.push(more[0]);
      cursor.take('|');
      return { kind: 'basis', names };
    });
  }

  private prose(): Content {
    const { cursor } = this;
    const words = [cursor.next().text];
    const ends = [cursor.at];
    while (words.length < 500) {
      if (cursor.sees('-') && cursor.peek(1).kind === 'word') cursor.next();
      const isSpecial =
        cursor.sees('basis', 'GF', 'dim', 'dimension', 'span', 'spanned', 'odd', 'even') ||
        /^[A-Z]+$/.test(cursor.peek().text);
      const isPhrase = cursor.sees('basis') && /^(elements|vectors)$/.test(cursor.peek(1).text);
      if (cursor.peek().kind !== 'word' || (isSpecial && !isPhrase)) break;
      words.push(cursor.next().text);
      ends.push(cursor.at);
    }
    // "A complex Leibniz algebra whose …" has said something before it is lost.
    const noun = words.findIndex((word) => /^algebras?$/.test(word)) + 1;
    const opening = readProse(words) === undefined && noun > 0 ? readProse(words.slice(0, noun)) : undefined;
    if (opening) cursor.at = ends[noun - 1];
    const facts = opening ?? readProse(words);
    return facts ? { kind: 'facts', facts } : unreadable('These words are not understood, and may change the meaning.');
  }
}
