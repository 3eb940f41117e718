// What begins an algebra in a list: its name, or its number.
import { hasBracket } from '../formula.js';
import type { Cursor } from './cursor.js';
import type { FormulaReader } from './formulas.js';
import { startsForms } from './salamon.js';
import { GAP } from './tokens.js';

/** Without a name, it is an item of a list. */
export interface Heading {
  readonly kind: 'heading';
  readonly name?: string;
  /** What stood in parentheses after the name. */
  readonly arguments?: string;
}

/** A `label` such as (2) may number an item or an equation, and (2.1) only an equation. */
export interface Label {
  readonly kind: 'label' | 'equation-number';
  /** A PDF gives "α ≠ ½." with `2.` on a line of its own. */
  readonly mayBeDenominator?: boolean;
}

const RELATION = /[=<>∈∉]/;

/** `L_{13}:`, `R_5^2(α):`, or such a name alone in a cell. */
export function readHeading(cursor: Cursor, formulas: FormulaReader): Heading | undefined {
  const isField = cursor.peek().kind === 'field' && cursor.peek(-1).text !== 'over';
  if (cursor.peek().kind !== 'letter' && !isField && !/^[A-Z]+$/.test(cursor.peek().text)) return undefined;
  if (cursor.foresees(() => formulas.isVector(formulas.names.read()) && cursor.peek().text !== ':')) return undefined;
  const start = cursor.at;
  const name = readAlgebraName(cursor);
  if (RELATION.test(name)) return undefined;
  const isFirst = cursor.tokens[start].gap >= GAP.line;
  // Conditions between a name and its colon are left to be read as such: `L_1 (α ≠ 0):` or `L_1, α ≠ 0:`.
  const isConditional = (): boolean => cursor.sees('(') && RELATION.test(cursor.group().join(''));
  const within = cursor.sees('(') && !cursor.foresees(isConditional) ? cursor.group().join('') : undefined;
  const stop = cursor.tokens.slice(cursor.at, cursor.at + 40).find(({ text }) => /^[[:;]$/.test(text));
  const isName = isFirst && /^[A-Zg]./.test(name);
  if (isName && ((cursor.sees(',') && stop?.text === ':') || cursor.foresees(isConditional)))
    return { kind: 'heading', name, arguments: within };
  const isInCell = cursor.peek().gap >= GAP.line && isFirst;
  const startsRow = (): boolean => {
    cursor.take('\\{');
    return hasBracket(formulas.sum()) && cursor.sees('=');
  };
  const isDefined = cursor.foresees(
    () =>
      cursor.take('=') &&
      (cursor.sees('\\{', '[') ? startsRow() : cursor.sees('⟨', 'span', 'Span') || startsForms(cursor)),
  );
  const isMarked = cursor.take(':') || (isDefined && cursor.take('='));
  const isAbelian = (): boolean => /^abelian$/i.test(cursor.peek().text);
  if (!isMarked && !(isInCell && (isAbelian() || startsForms(cursor) || cursor.foresees(startsRow)))) return undefined;
  return { kind: 'heading', name, arguments: within };
}

export function readAlgebraName(cursor: Cursor): string {
  let name = cursor.next().text;
  const isTight = (): boolean => cursor.peek().gap === GAP.none;
  while (name.length < 60) {
    if (cursor.take('_', '^')) name += `_${cursor.sees('{') ? cursor.group().join('') : cursor.next().text}`;
    else if (isTight() && (/^(letter|number)$/.test(cursor.peek().kind) || cursor.sees("'")))
      name += cursor.next().text;
    else if (isTight() && cursor.sees(',') && cursor.peek(1).kind === 'number' && cursor.peek(1).gap === GAP.none)
      name += cursor.next().text;
    else if (cursor.isFlat && /^[A-Z]/.test(name) && endsName(cursor)) name += cursor.next().text;
    else break;
  }
  return name.replace(/^(\p{L}+)_(?=\d)/u, '$1').replaceAll('-', 'm');
}

/** A PDF breaks a name where its font or its height changes: `N Fn :`, or `F1`, a line break and `n :`. */
function endsName(cursor: Cursor): boolean {
  const ahead = [0, 1, 2, 3].map((i) => cursor.peek(i).text).join('');
  return cursor.peek().gap < GAP.wide && /^[A-Z]?[a-z\d]{1,2}:/.test(ahead);
}

/** `\item`, or `(2)`, `2)` or `2.` at the start of a line. */
export function readLabel(cursor: Cursor): Heading | Label | undefined {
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
  const mayEndFormula = cursor.isFlat && cursor.at > 0 && !/^[,;.:]$/.test(cursor.peek(-1).text);
  const isOpen = cursor.take('(');
  let text = cursor.next().text;
  while (/^[ivx]{2,4}$/.test(text + cursor.peek().text) && cursor.peek().gap === GAP.none) text += cursor.next().text;
  const isClosed = cursor.take(')');
  if (/^\d{1,3}\.\d{1,3}$/.test(text)) return isOpen && isClosed ? { kind: 'equation-number' } : undefined;
  const isNumber = /^\d{1,3}$/.test(text);
  const isLabel = isClosed ? isNumber || /^([a-h]|[ivx]{1,4})$/.test(text) : isNumber && !isOpen && cursor.take('.');
  if (!isLabel || (!cursor.done && cursor.peek().gap === GAP.none)) return undefined;
  return { kind: 'label', mayBeDenominator: mayEndFormula && !isOpen };
}
