import type * as ast from '../generated/ast.js';
import { lowerChain } from './lower.js';
import type { Grammar } from './services.js';
import { ITEM_KEYWORDS } from './split.js';
import { spanOf, type Token } from './tokens.js';
import type { Chain, Expression } from './tree.js';

// The rows of a table are parsed one at a time and remembered by their text. An edit to a large table then costs one
// row, a classification that repeats its rows parses each once, and the parser's own tree never grows large.

const GENERATION_CHARACTERS = 500_000;

let [recent, older] = [new Map<string, Chain>(), new Map<string, Chain>()];
let characters = 0;

/**
 * Parses the rows that stand directly in an algebra's body.
 *
 * @returns With them the other tokens, among which any row that is faulty.
 */
export function takeRows(grammar: Grammar, text: string, tokens: readonly Token[]): { rows: Chain[]; rest: Token[] } {
  const rows: Chain[] = [];
  const rest: Token[] = [];
  const separator = grammar.lexer.definition[';'];
  let [depth, rowEnd] = [0, -1];
  for (let i = 0; i < tokens.length; i++) {
    const { image, tokenType } = tokens[i];
    if (i !== rowEnd || tokenType !== separator) rest.push(tokens[i]);
    depth += braceStep(image);
    if (tokenType !== separator || depth !== 1 || ITEM_KEYWORDS.has(tokens[i + 1].image)) continue;
    let end = i + 1;
    for (let inner = 0; tokens[end].tokenType !== separator && (inner += braceStep(tokens[end].image)) >= 0;) end++;
    const row = end > i + 1 ? readRow(grammar, text, tokens, i + 1, end) : undefined;
    if (row === undefined) continue;
    rows.push(row);
    [i, rowEnd] = [end - 1, end];
  }
  return { rows, rest };
}

function braceStep(image: string): number {
  return image === '}' ? -1 : image === '{' || image === '_{' ? 1 : 0;
}

function readRow(
  grammar: Grammar,
  text: string,
  tokens: readonly Token[],
  from: number,
  to: number,
): Chain | undefined {
  const start = tokens[from].startOffset;
  const key = text.slice(start, spanOf(tokens[to - 1]).end);
  let row = recent.get(key);
  if (row === undefined) {
    row = older.get(key);
    if (row === undefined) {
      const { value, parserErrors } = grammar.parse<ast.Chain>(text, tokens.slice(from, to), 'Chain');
      if (parserErrors.length > 0) return undefined;
      row = lowerChain(value);
    }
    if ((characters += key.length) > GENERATION_CHARACTERS) [older, recent, characters] = [recent, new Map(), 0];
    // A slice would keep the whole file alive.
    recent.set(` ${key}`.slice(1), row);
  }
  return movedRow(row, start - row.start);
}

export function movedRow(row: Chain, offset: number): Chain {
  if (offset === 0) return row;
  return {
    kind: 'chain',
    sides: row.sides.map((side) => moveBy(side, offset)),
    start: row.start + offset,
    end: row.end + offset,
  };
}

function moveBy(node: Expression, offset: number): Expression {
  const [start, end] = [node.start + offset, node.end + offset];
  const move = (child: Expression): Expression => moveBy(child, offset);
  switch (node.kind) {
    case 'name':
      if (node.indices) return { ...node, indices: node.indices.map(move), start, end };
      return { kind: 'name', stem: node.stem, start, end };
    case 'numeral':
      return { kind: 'numeral', text: node.text, start, end };
    case 'group':
    case 'bracket':
      return { kind: node.kind, entries: node.entries.map(move), start, end };
    case 'sum':
      return { kind: 'sum', terms: node.terms.map(move), start, end };
    case 'negation':
      return { kind: 'negation', operand: move(node.operand), start, end };
    case 'product':
      return {
        kind: 'product',
        factors: node.factors.map((f) => ({ operator: f.operator, value: move(f.value) })),
        start,
        end,
      };
    case 'power':
      return { kind: 'power', base: move(node.base), exponent: move(node.exponent), start, end };
    default:
      return moveAny(node, offset) as Expression;
  }
}

/** Slower, for the rare kinds. */
function moveAny(part: unknown, offset: number): unknown {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map((child) => moveAny(child, offset));
  return Object.fromEntries(
    Object.entries(part).map(([key, value]) => [
      key,
      /^(start|end)$/.test(key) ? value + offset : moveAny(value, offset),
    ]),
  );
}
