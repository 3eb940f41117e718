import { getOrCreate } from '../../control/arrays.js';
import { unreadable } from '../draft.js';
import { type Formula, integer, type Name, named, negated, operation } from '../formula.js';
import { Cursor } from './cursor.js';
import { FormulaReader } from './formulas.js';
import { kindOfName } from './names.js';
import { GAP, type Token } from './tokens.js';

// Salamon's notation: entry k of (0, 0, 12, 13) is deᵏ, and 12 stands for e¹ ∧ e².

export interface Forms {
  /** Equations for some deᵏ leave it open. */
  readonly dim?: number;
  /** Each is a bracket and its value. */
  readonly rows: readonly (readonly Formula[])[];
}

export const SIGN_CONVENTION =
  'Entry k is read as de^k, with de^k(x, y) = -e^k([x, y]). The other sign gives an isomorphic algebra.';

/** The stem of a 2-form once it is read. No letter of a source is spelled like this. */
const FORM = 'form';
const FORM_KIND = kindOfName(named(FORM, integer(1), integer(2)));
const LONGEST = 5000;

/** The entries of the tuple that opens here, and its length in tokens. */
function entriesAt({ tokens, at }: Cursor): { entries: Token[][]; length: number } | undefined {
  if (tokens[at]?.text !== '(') return undefined;
  const entries: Token[][] = [[]];
  for (let i = at + 1, depth = 0; i < Math.min(tokens.length, at + LONGEST) && depth < 20; i++) {
    const { text, kind } = tokens[i];
    if (kind === 'word' || /^([[=<>∈]|[<>!]=)$/.test(text)) break;
    depth += Number(text === '(' || text === '{') - Number(text === ')' || text === '}');
    if (depth < 0) return text === ')' ? { entries, length: i + 1 - at } : undefined;
    if (depth === 0 && text === ',') entries.push([]);
    else entries[entries.length - 1].push(tokens[i]);
  }
  return undefined;
}

/** `de^3 =` and the like, where it stands next. */
function differentialAt({ tokens, at }: Cursor): RegExpExecArray | null {
  return tokens[at]?.text === 'd' ? /^d [efEω] [_^] (?:\{ )?(\d{1,3}) (?:\} )?= /.exec(spelled(tokens, at)) : null;
}

function spelled(tokens: readonly Token[], at: number): string {
  return tokens
    .slice(at, at + 12)
    .map(({ text }) => `${text} `)
    .join('');
}

export function startsForms(cursor: Cursor): boolean {
  if (differentialAt(cursor)) return true;
  const { entries = [], length = 0 } = entriesAt(cursor) ?? {};
  const isCompared = /^(=|!=|∈|∉)$/.test(cursor.peek(length).text) || /^(!=|∈|∉)$/.test(cursor.peek(-1).text);
  const hasForm = (entry: Token[]): boolean => entry.some(({ text }) => /^(0|\d\d|∧)$/.test(text));
  return entries.length > 1 && !isCompared && entries.some(hasForm);
}

export function readForms(cursor: Cursor): Forms {
  if (differentialAt(cursor)) return { rows: rowsOf(readEquations(cursor), 999) };
  const { entries, length } = entriesAt(cursor) ?? cursor.fail();
  cursor.at += length;
  const differentials = entries.flatMap(differentialsOf);
  return { dim: differentials.length, rows: rowsOf(differentials, differentials.length) };
}

/** `de^1 = de^2 = 0, de^3 = e^1 ∧ e^2` */
function readEquations(cursor: Cursor): (Formula | undefined)[] {
  const differentials: (Formula | undefined)[] = [];
  while (differentialAt(cursor)) {
    const indices: number[] = [];
    for (let match; (match = differentialAt(cursor)); cursor.at += match[0].split(' ').length - 1)
      indices.push(Number(match[1]) - 1);
    const entry: Token[] = [];
    const ends = (): boolean =>
      cursor.done ||
      cursor.sees(',', ';', '.', '\\}') ||
      cursor.peek().kind === 'word' ||
      differentialAt(cursor) !== null;
    while (!ends()) entry.push(cursor.next());
    const [differential] = differentialsOf(entry);
    for (const k of indices) {
      if (k < 0 || k in differentials) unreadable('Each form, from the first on, may have one equation.');
      differentials[k] = differential;
    }
    cursor.attempt(() => (cursor.take(',', ';') ? (differentialAt(cursor) ?? undefined) : undefined));
  }
  return differentials;
}

function rowsOf(differentials: readonly (Formula | undefined)[], dim: number): Formula[][] {
  const values = new Map<number, Formula[]>();
  differentials.forEach((differential, k) => {
    for (const { form, factors, isNegative } of differential ? termsOf(differential) : []) {
      const [i, j] = form.indices.map((index) => (index.kind === 'number' ? Number(index.text) : 0));
      if (i === j || Math.min(i, j) < 1 || Math.max(i, j) > dim) {
        unreadable(`Entry ${k + 1} has the indices ${i} and ${j}, which must differ and lie between 1 and ${dim}.`);
      }
      const term = operation('product', [...factors, named('e', integer(k + 1))]);
      const pair = Math.min(i, j) * (dim + 1) + Math.max(i, j);
      getOrCreate(values, pair, () => []).push(isNegative === i < j ? term : negated(term));
    }
  });
  const bracket = (pair: number): Formula =>
    operation(
      'bracket',
      [Math.floor(pair / (dim + 1)), pair % (dim + 1)].map((i) => named('e', integer(i))),
    );
  // A last form that is closed, and in no equation, still counts for the dimension.
  if (differentials.at(-1) === undefined && dim > differentials.length)
    values.set(differentials.length * (dim + 2), [integer(0)]);
  return [...values].sort(([a], [b]) => a - b).map(([pair, terms]) => [bracket(pair), operation('sum', terms)]);
}

/** One entry, with nothing for zero. `0^3` is three entries. */
function differentialsOf(entry: Token[]): (Formula | undefined)[] {
  const zeros = /^0(?:\^\{?(\d\d?)\}?)?$/.exec(entry.map(({ text }) => text).join(''));
  if (zeros) return Array.from({ length: Number(zeros[1] ?? 1) }, () => undefined);
  const cursor = new Cursor(withNamedForms(entry));
  const formulas = new FormulaReader(cursor);
  formulas.vectors.add(FORM_KIND);
  const differential = formulas.sum();
  return cursor.done ? [differential] : cursor.fail();
}

/** Respells each 2-form as the name form_{i,j}. */
function withNamedForms(entry: readonly Token[]): Token[] {
  const tokens: Token[] = [];
  const isExplicit = entry.some(({ text }, i) => /^[efEω]$/.test(text) && /^[_^]$/.test(entry[i + 1]?.text ?? ''));
  for (let at = 0; at < entry.length;) {
    const token = { ...entry[at], gap: Math.min(entry[at].gap, GAP.space) };
    const ahead = spelled(entry, at);
    const match = isExplicit
      ? (/^[efEω] [_^] (?:\{ )?(\d+) (?:\} )?∧ [efEω] [_^] (?:\{ (\d+) \} |(\d+) )/.exec(ahead) ??
        /^[efEω] [_^] (?:\{ (\d)(\d) \} |\{ (\d+) , (\d+) \} |(\d)(\d) )/.exec(ahead))
      : /^[_^/]$/.test(entry[at - 1]?.text ?? '')
        ? null
        : /^(?:[1-9]\d*\.)?(\d)(\d) (?=[-+)] |$)/.exec(ahead);
    const add = (kind: Token['kind'], text: string): number => tokens.push({ ...token, kind, text, gap: GAP.none });
    if (match === null) {
      tokens.push(token.text === '.' ? { ...token, text: '·' } : token);
      at++;
      continue;
    }
    // Some write 2.13 for twice 13.
    if (token.text.includes('.')) add('number', token.text.split('.')[0]);
    const [i, j] = match.slice(1).filter((group) => group !== undefined);
    add('letter', FORM);
    ['_', '{', i, ',', j, '}'].forEach((text) => add(/\d/.test(text) ? 'number' : 'symbol', text));
    at += match[0].split(' ').length - 1;
  }
  return tokens;
}

interface Term {
  readonly form: Name;
  readonly factors: readonly Formula[];
  readonly isNegative: boolean;
}

function hasForm(formula: Formula): boolean {
  return formula.kind === 'name' ? formula.stem === FORM : formula.kind !== 'number' && formula.operands.some(hasForm);
}

function termsOf(formula: Formula): Term[] {
  if (formula.kind === 'name' && formula.stem === FORM) return [{ form: formula, factors: [], isNegative: false }];
  if (formula.kind === 'sum') return formula.operands.flatMap(termsOf);
  if (formula.kind === 'negation') {
    return termsOf(formula.operands[0]).map((term) => ({ ...term, isNegative: !term.isNegative }));
  }
  const operands = formula.kind === 'product' || formula.kind === 'quotient' ? formula.operands : [];
  const [inner, extra] = operands.filter(hasForm);
  if (!inner || extra || (formula.kind === 'quotient' && inner !== operands[0])) {
    unreadable('Each term of an entry is a coefficient and two indices, as in 12, 2·12 or e^{12}.');
  }
  const others = operands.filter((operand) => operand !== inner);
  const outer = formula.kind === 'quotient' ? [operation('quotient', [integer(1), others[0]])] : others;
  return termsOf(inner).map((term) => ({ ...term, factors: [...outer, ...term.factors] }));
}
