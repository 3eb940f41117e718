import { GAP, type Token, tokenize } from './tokens.js';

// A multiplication table set as a square, with the basis along its top and down its side.

export const GRID_CONVENTION = 'In the square table, the entry in row x and column y is read as [x, y].';

const ENVIRONMENT = /\\begin\{(array|tabular)\}/g;
const NAME = /^\p{L}+(_(\{[^{}]*\}|\w+))?'*$/u;

const textOf = (cell: readonly Token[]): string => cell.map(({ text }) => text).join('');

/** The tokens of a text, in which each square table is respelled as its basis and rows. */
export function tokensWithGrids(source: string): { tokens: Token[]; hasGrid: boolean } {
  const pieces: Token[][] = [];
  let [done, searched] = [0, 0];
  for (const { index, 1: name } of source.matchAll(ENVIRONMENT)) {
    if (index < searched) continue;
    searched = source.indexOf(`\\end{${name}}`, index);
    if (searched < 0) break;
    const grid = gridTokens(cellsOf(source.slice(index, searched), index));
    if (grid === undefined) continue;
    pieces.push(tokenize(source.slice(done, index), done), grid);
    done = searched;
  }
  return { tokens: [...pieces, tokenize(source.slice(done), done)].flat(), hasGrid: pieces.length > 0 };
}

function cellsOf(body: string, offset: number): Token[][][] {
  const rows: Token[][][] = [[]];
  let start = 0;
  for (const { 0: mark, index } of body.matchAll(/%.*|\\\\(?:\[-?[\d.]+[a-z]{2}\])?|\\.|&|$/g)) {
    if (mark !== '' && mark !== '&' && !mark.startsWith('\\\\')) continue;
    rows[rows.length - 1].push(tokenize(body.slice(start, index), offset + start));
    if (mark !== '&') rows.push([]);
    start = index + mark.length;
  }
  return rows.filter((row) => row.some((cell) => cell.length > 0));
}

function gridTokens([top, ...rows]: Token[][][]): Token[] | undefined {
  const names = top?.slice(1) ?? [];
  const isSquare = rows.length === names.length && rows.every((row) => row.length === top.length);
  const isLabelled = (name: Token[], i: number): boolean =>
    NAME.test(textOf(name)) && textOf(rows[i][0]) === textOf(name);
  if (names.length === 0 || names.length > 100 || !isSquare || !names.every(isLabelled)) return undefined;
  const mark = (text: string, { start, end }: Token, gap: number = GAP.none): Token => ({
    kind: text === 'basis' ? 'word' : 'symbol',
    text,
    gap,
    start,
    end,
  });
  const moved = (name: Token[], { start, end }: Token): Token[] =>
    name.map((token) => ({ ...token, start, end, gap: GAP.none }));
  const products = rows.flatMap((row, i) =>
    row.slice(1).flatMap((cell, j) => {
      const [first] = cell;
      // A blank says nothing: below the diagonal, it leaves the entry to antisymmetry.
      if (first === undefined || /^[·.-]$/.test(textOf(cell))) return [];
      const bracket = [...moved(names[i], first), mark(',', first), ...moved(names[j], first), mark(']', first)];
      return [mark('[', first, GAP.wide), ...bracket, mark('=', first), ...cell];
    }),
  );
  const basis = names.flatMap((name) => [...name, mark(',', name[0])]);
  return [mark('basis', names[0][0], GAP.wide), ...basis, ...products];
}
