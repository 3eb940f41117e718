import { unreadable } from '../draft.js';
import { type Formula, integer, isLetter, lettersOf, type Name, named, negated, operation } from '../formula.js';
import type { Cursor } from './cursor.js';
import { GAP, type Token } from './tokens.js';

/** Subscripts that are labels, as in J_x and X_α, and not indices. */
const LABEL = /^[^a-wA-Zℓ]$/;
/** The letters that are taken for indices. */
export const INDEX_LETTER = /^[i-n]$/;

/** Names of one kind are all vectors or all scalars: `e` with any index, or `x`. */
export function kindOfName({ stem, indices, primes }: Name): string {
  return `${stem}${primes}${'_'.repeat(indices.length)}`;
}

/** Reads names with their subscripts, also where a PDF has set those on the line. */
export class NameReader {
  /** The letters that take as their index whatever follows them. */
  private readonly lostStems = new Set<string>();
  /** Names such as α2, whose digit may have been an exponent. */
  readonly doubtful = new WeakSet<Name>();

  constructor(
    private readonly cursor: Cursor,
    private readonly index: () => Formula,
  ) {
    const { tokens } = cursor;
    if (tokens.some(({ text }) => text === '_')) return;
    tokens.forEach(({ kind, text }, i) => {
      const [before, after, next] = [tokens[i - 1], tokens[i + 1], tokens[i + 2]];
      if (kind !== 'letter' || after === undefined) return;
      const isEntry = before?.text === '[' || (before?.text === ',' && next?.text === ']');
      const isIndexed = after.kind === 'number' || (isEntry && INDEX_LETTER.test(after.text));
      if (isIndexed && (isEntry || text === 'e')) this.lostStems.add(text);
    });
  }

  read(): Name {
    const { cursor } = this;
    if (cursor.peek().kind !== 'letter') cursor.fail();
    const stem = cursor.next().text;
    const early = this.primes();
    const name = cursor.take('_') ? this.subscripted(stem) : this.onTheLine(stem);
    const primes = early + this.primes();
    return primes === '' ? name : { ...name, primes };
  }

  private primes(): string {
    const { cursor } = this;
    let primes = '';
    for (;;) {
      const ahead = [0, 1, 2, 3].map((i) => cursor.peek(i).text).join('');
      const written = /^(?:'|\^'|\^\{'\})/.exec(ahead);
      if (!written) return primes;
      cursor.at += written[0].length;
      primes += "'";
    }
  }

  private subscripted(stem: string): Name {
    const { cursor } = this;
    const isGroup = cursor.take('{', '(');
    if (cursor.sees('+', '-') && (!isGroup || cursor.peek(1).text === '}')) {
      const label = cursor.next().text === '+' ? 'plus' : 'minus';
      if (isGroup) cursor.next();
      return named(`${stem}_${label}`);
    }
    const indices = [isGroup ? this.index() : this.single()];
    while (isGroup && cursor.take(',')) indices.push(this.index());
    if (isGroup) cursor.expect('}', ')');
    if (indices.some((index) => index.kind === 'product' && index.operands.every(isLetter))) {
      unreadable('Letters side by side in a subscript may be two indices or a product. Put a comma between indices.');
    }
    if (stem === 'δ' && indices.length === 2 && lettersOf(indices).length > 0) {
      unreadable(
        "This δ may be Kronecker's or a parameter. Write the products that are not zero, or use another letter.",
      );
    }
    const [first] = indices;
    const isLabel = indices.length === 1 && isLetter(first) && (LABEL.test(first.stem) || first.stem.length > 1);
    return isLabel ? named(`${stem}_${first.stem}`) : named(stem, ...indices);
  }

  private single(): Formula {
    const { kind, text } = this.cursor.peek();
    if (kind !== 'number' && kind !== 'letter') this.cursor.fail();
    this.cursor.next();
    return kind === 'number' ? { kind, text } : named(text);
  }

  private onTheLine(stem: string): Name {
    const { cursor } = this;
    const { kind, text, gap } = cursor.peek();
    if (this.lostStems.has(stem) && gap < GAP.wide && (kind === 'number' || INDEX_LETTER.test(text))) {
      return named(stem, this.lostIndex());
    }
    if (kind !== 'number' || gap > GAP.none) return named(stem);
    const name = named(stem, this.single());
    this.doubtful.add(name);
    return name;
  }

  /** `ei+1` is e_{i+1}: a term with no vector could mean nothing else. */
  private lostIndex(): Formula {
    const { cursor } = this;
    const terms = [this.lostTerm()];
    const isIndexTerm = (token: Token): boolean => token.kind === 'number' || INDEX_LETTER.test(token.text);
    while (terms[0].kind !== 'number' && cursor.sees('+', '-') && isIndexTerm(cursor.peek(1))) {
      const term = cursor.attempt(() => {
        const sign = cursor.next().text;
        const next = this.lostTerm();
        const after = cursor.peek();
        const isCoefficient = after.gap < GAP.line && (after.kind === 'letter' || cursor.sees('(', '/'));
        return isCoefficient ? undefined : sign === '-' ? negated(next) : next;
      });
      if (term === undefined) break;
      terms.push(term);
    }
    return operation('sum', terms);
  }

  private lostTerm(): Formula {
    const first = this.single();
    const { text, gap } = this.cursor.peek();
    const isMultiple = first.kind === 'number' && gap === GAP.none && INDEX_LETTER.test(text);
    if (first.kind === 'number' && first.text.includes('.')) unreadable('An index must be a whole number.');
    return isMultiple ? operation('product', [integer(BigInt(first.text)), this.single()]) : first;
  }
}
