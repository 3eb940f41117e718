import { between, type Place, type Problem, READING_LIMITS, Unreadable, unreadable } from '../draft.js';
import { type Formula, integer, isZero, named, operation, type Name, parts } from '../formula.js';
import { type Condition, ConditionReader } from './conditions.js';
import { Cursor } from './cursor.js';
import { FormulaReader } from './formulas.js';
import { type Facts, readProse } from './prose.js';
import { type Forms, readForms, startsForms } from './salamon.js';
import { GAP, type Token } from './tokens.js';

type Content =
  /** Without a name, it is an item of a list. `arguments` is what stood in parentheses after the name. */
  | { readonly kind: 'heading'; readonly name?: string; readonly arguments?: string }
  /** The number of an item or of an equation. */
  | { readonly kind: 'label' }
  /** A full stop; "0 otherwise"; and `(α, β) ≠ (0, 0)`. */
  | { readonly kind: 'stop' | 'otherwise' | 'exclusion' }
  | ({ readonly kind: 'forms' } & Forms)
  | { readonly kind: 'row'; readonly sides: readonly Formula[]; readonly sign: string }
  /** `isProviso`: it follows "if", so it picks out rows and does not restrict the algebra. */
  | { readonly kind: 'conditions'; readonly conditions: readonly Condition[]; readonly isProviso: boolean }
  | { readonly kind: 'facts'; readonly facts: Facts }
  /** With nothing in the place of dots. */
  | { readonly kind: 'basis'; readonly names: readonly (Name | undefined)[] }
  | ({ readonly kind: 'unread' } & Omit<Problem, 'place'>);

export type Statement = Content & { readonly place: Place };

const RELATION = /[=<>∈∉]/;
const PUNCTUATION = [',', ';', '.', ':', '{', '}', '\\{', '\\}', ')', '⟩'];

/** Cuts a text into headings, rows, conditions and prose. */
export class StatementReader {
  readonly formulas: FormulaReader;
  private readonly cursor: Cursor;
  private readonly conditions: ConditionReader;

  private failures = 0;

  constructor(tokens: Token[]) {
    this.cursor = new Cursor(tokens);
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
        if (isAttached && /^(row|conditions)$/.test(statements.at(-1)?.kind ?? '')) {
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

  private giveUp(start: number, { code, message }: Unreadable): Statement {
    const { cursor } = this;
    const isLast = ++this.failures > READING_LIMITS.problems;
    if (isLast) cursor.at = cursor.tokens.length;
    const place = between(cursor.tokens[start], cursor.peek(-1));
    const tooMany = 'Too much of this text cannot be read, so the rest is left.';
    return isLast
      ? { kind: 'unread', code: 'limit/convert', message: tooMany, place }
      : { kind: 'unread', code, message, place };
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
      cursor.attempt(() => this.heading()) ??
      cursor.attempt(() => this.label()) ??
      cursor.attempt(() => this.dimension()) ??
      cursor.attempt(() => this.exclusion()) ??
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
    const isProduct = (side: Formula): boolean => parts(side).some(({ kind }) => kind === 'bracket');
    if (!isProduct(sides[0]) && !formulas.hasVector(sides[0])) {
      return { kind: 'conditions', conditions: this.conditions.read(sides[0]), isProviso };
    }
    while (cursor.take('=')) sides.push(formulas.sum());
    if (cursor.sees('±', '…', ':') || sides.length === 1) cursor.fail();
    if (!sides.some(isProduct)) unreadable('This equation sets no product of two basis vectors.');
    return { kind: 'row', sides, sign: formulas.sign };
  }

  /** `L_{13}:`, `R_5^2(α):`, or such a name alone in a cell. */
  private heading(): Content | undefined {
    const { cursor, formulas } = this;
    const isField = cursor.peek().kind === 'field' && cursor.peek(-1).text !== 'over';
    if (cursor.peek().kind !== 'letter' && !isField && !/^[A-Z]+$/.test(cursor.peek().text)) return undefined;
    if (cursor.foresees(() => formulas.isVector(formulas.names.read()) && cursor.peek().text !== ':')) return undefined;
    const start = cursor.at;
    const name = this.nameWithScripts();
    if (RELATION.test(name)) return undefined;
    const isFirst = cursor.tokens[start].gap >= GAP.line;
    // Conditions between a name and its colon are left to be read as such: `L_1 (α ≠ 0):` or `L_1, α ≠ 0:`.
    const isConditional = (): boolean => cursor.sees('(') && RELATION.test(this.group().join(''));
    const within = cursor.sees('(') && !cursor.foresees(isConditional) ? this.group().join('') : undefined;
    const stop = cursor.tokens.slice(cursor.at, cursor.at + 40).find(({ text }) => /^[[:;]$/.test(text));
    const isName = isFirst && /^[A-Zg]./.test(name);
    if (isName && ((cursor.sees(',') && stop?.text === ':') || cursor.foresees(isConditional)))
      return { kind: 'heading', name, arguments: within };
    const isInCell = cursor.peek().gap >= GAP.line && isFirst;
    const startsRow = (): boolean => {
      cursor.take('\\{');
      return parts(formulas.sum()).some(({ kind }) => kind === 'bracket') && cursor.sees('=');
    };
    const isDefined = cursor.foresees(
      () =>
        cursor.take('=') &&
        (cursor.sees('\\{', '[') ? startsRow() : cursor.sees('⟨', 'span', 'Span') || startsForms(cursor)),
    );
    const isMarked = cursor.take(':') || (isDefined && cursor.take('='));
    const isAbelian = (): boolean => /^abelian$/i.test(cursor.peek().text);
    if (!isMarked && !(isInCell && (isAbelian() || startsForms(cursor) || cursor.foresees(startsRow))))
      return undefined;
    return { kind: 'heading', name, arguments: within };
  }

  private nameWithScripts(): string {
    const { cursor } = this;
    let name = cursor.next().text;
    const isTight = (): boolean => cursor.peek().gap === GAP.none;
    while (name.length < 60) {
      if (cursor.take('_', '^')) name += `_${cursor.sees('{') ? this.group().join('') : cursor.next().text}`;
      else if (isTight() && (/^(letter|number)$/.test(cursor.peek().kind) || cursor.sees("'")))
        name += cursor.next().text;
      else if (isTight() && cursor.sees(',') && cursor.peek(1).kind === 'number' && cursor.peek(1).gap === GAP.none)
        name += cursor.next().text;
      else break;
    }
    return name.replace(/^(\p{L}+)_(?=\d)/u, '$1').replaceAll('-', 'm');
  }

  /** The texts inside the brackets that open here. */
  private group(): string[] {
    const { cursor } = this;
    const texts: string[] = [];
    for (let depth = 0; texts.length < 60 && !cursor.done;) {
      const { text } = cursor.next();
      texts.push(text);
      depth += Number(text === '(' || text === '{') - Number(text === ')' || text === '}');
      if (depth === 0) return texts.slice(1, -1);
    }
    return cursor.fail();
  }

  /** `\item`, or `(2)`, `2)` or `2.` at the start of a line. */
  private label(): Content | undefined {
    const { cursor } = this;
    if (cursor.take('\\item')) {
      const isLabelled = cursor.sees('[') && cursor.peek().gap === GAP.none;
      if (!isLabelled) return { kind: 'heading' };
      const texts: string[] = [];
      for (cursor.next(); !cursor.take(']');) texts.push(texts.length < 30 ? cursor.next().text : cursor.fail());
      return { kind: 'heading', name: /^\p{L}./u.test(texts.join('').replace(/\W$/, '')) ? texts.join('') : undefined };
    }
    if (cursor.peek().gap < GAP.line) {
      const isNumber = cursor.take('(') && cursor.next().kind === 'number' && cursor.take(')');
      return isNumber && cursor.peek().gap >= GAP.line ? { kind: 'label' } : undefined;
    }
    const isOpen = cursor.take('(');
    let text = cursor.next().text;
    while (/^[ivx]{2,4}$/.test(text + cursor.peek().text) && cursor.peek().gap === GAP.none) text += cursor.next().text;
    const isClosed = cursor.take(')');
    if (/^\d{1,3}\.\d{1,3}$/.test(text)) return isOpen && isClosed ? { kind: 'facts', facts: {} } : undefined;
    const isNumber = /^\d{1,3}$/.test(text);
    const isLabel = isClosed ? isNumber || /^([a-h]|[ivx]{1,4})$/.test(text) : isNumber && !isOpen && cursor.take('.');
    return isLabel && (cursor.done || cursor.peek().gap > GAP.none) ? { kind: 'label' } : undefined;
  }

  /** `dim L = 4`, `dimension 4` or `4-dimensional`. */
  private dimension(): Content | undefined {
    const { cursor } = this;
    const isFirst = cursor.take('dim', 'dimension', 'Dimension');
    // Not dim L^2 or dim Z(L), which are of subspaces.
    if (isFirst && cursor.sees('(') && this.group().length !== 1) return undefined;
    if (isFirst && cursor.peek().kind === 'letter' && !cursor.sees('n')) cursor.next();
    if (isFirst) cursor.take('=', 'is');
    const { text } = cursor.next();
    if (!isFirst && !(cursor.take('-') && cursor.take('dimensional'))) return undefined;
    if (cursor.sees('+', '-') || (cursor.peek().kind === 'letter' && cursor.peek().gap === GAP.none)) return undefined;
    if (text === 'n') return { kind: 'facts', facts: {} };
    return /^\d{1,9}$/.test(text) ? { kind: 'facts', facts: { dim: Number(text) } } : undefined;
  }

  private exclusion(): Content | undefined {
    const isTuple = (): boolean => this.cursor.sees('(') && this.group().includes(',');
    return isTuple() && this.cursor.take('!=') && isTuple() ? { kind: 'exclusion' } : undefined;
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
    this.nameWithScripts();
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
      if (cursor.peek().kind !== 'word' || isSpecial) break;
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
