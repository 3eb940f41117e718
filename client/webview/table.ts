import { nameLatex, vectorLatex } from '../../core/results/latex-notation.js';
import { type Cell, LARGEST_GRID, type TableView } from '../../server/protocol-views.js';
import { type Content, html, math, note, send, svg } from './dom.js';

type Lookup = (row: number, column: number) => Cell | undefined;

const STEPS: Record<string, readonly [number, number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function goToSource(cell?: Cell): void {
  if (cell?.source !== undefined) send({ kind: 'source', range: cell.source });
}

function describe(basis: readonly string[], row: number, column: number, cell?: Cell): string {
  const source = cell?.source === undefined ? '' : `, line ${cell.source.start.line + 1}`;
  return `[${basis[row]}, ${basis[column]}]${source}${cell?.fails ? ': the identity fails here' : ''}`;
}

function gridCell(basis: readonly string[], row: number, column: number, cell?: Cell): HTMLElement {
  const attributes = {
    role: 'gridcell',
    tabindex: row + column === 0 ? 0 : -1,
    title: describe(basis, row, column, cell),
    class: [cell === undefined && 'zero', cell?.source && 'linked', cell?.fails && 'fails'].filter(Boolean).join(' '),
    'data-id': `cell ${row} ${column}`,
  };
  const node = html('td', attributes, cell?.value === undefined ? '0' : math(vectorLatex(cell.value)));
  node.addEventListener('click', () => goToSource(cell));
  node.addEventListener('keydown', (event) => {
    const step = STEPS[event.key];
    if (step === undefined && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (step === undefined) goToSource(cell);
    else
      node
        .closest('table')
        ?.querySelector<HTMLElement>(`[data-id="cell ${row + step[0]} ${column + step[1]}"]`)
        ?.focus();
  });
  return node;
}

function grid(basis: readonly string[], at: Lookup): HTMLElement {
  const heading = (name: string, scope: string): HTMLElement => html('th', { scope }, math(nameLatex(name)));
  const table = html(
    'table',
    { class: 'products', role: 'grid', 'aria-label': 'Multiplication table' },
    html(
      'tr',
      {},
      html('th', {}, math('[\\,\\cdot\\,,\\cdot\\,]')),
      basis.map((name) => heading(name, 'col')),
    ),
    basis.map((name, i) =>
      html(
        'tr',
        {},
        heading(name, 'row'),
        basis.map((_, j) => gridCell(basis, i, j, at(i, j))),
      ),
    ),
  );
  // The whole grid is one stop for the Tab key.
  table.addEventListener('focusin', ({ target }) => {
    for (const cell of table.querySelectorAll('td')) cell.tabIndex = cell === target ? 0 : -1;
  });
  return html('div', { class: 'scroll' }, table);
}

function sparsity({ basis, cells }: TableView, at: Lookup): Content {
  const n = basis.length;
  const side = n > 100 ? 1 : 0.85;
  const squares = (shown: readonly Cell[]): string =>
    shown.map((c) => `M${c.column} ${c.row}h${side}v${side}h-${side}z`).join('');
  const summary = `${cells.length} of the ${n} × ${n} products are not zero.`;
  const picture = svg(
    'svg',
    { class: 'sparsity', viewBox: `0 0 ${n} ${n}`, role: 'img', 'aria-label': summary },
    svg('path', { d: squares(cells) }),
    svg('path', { d: squares(cells.filter((cell) => cell.fails)), class: 'fails' }),
  );
  const caption = note(summary);
  const under = ({ clientX, clientY }: MouseEvent): [number, number] => {
    const { left, top, width, height } = picture.getBoundingClientRect();
    const index = (fraction: number): number => Math.max(0, Math.min(n - 1, Math.floor(fraction * n)));
    return [index((clientY - top) / height), index((clientX - left) / width)];
  };
  picture.addEventListener('click', (event) => goToSource(at(...under(event))));
  picture.addEventListener('mousemove', (event) => {
    caption.textContent = describe(basis, ...under(event), at(...under(event)));
  });
  picture.addEventListener('mouseleave', () => (caption.textContent = summary));
  return [picture, caption];
}

/** [x, y] stands in the row of x and the column of y. */
export function drawTable(table: TableView): Content {
  const n = table.basis.length;
  const cells = new Map(table.cells.map((cell) => [cell.row * n + cell.column, cell]));
  const at: Lookup = (row, column) => cells.get(row * n + column);
  return n <= LARGEST_GRID ? grid(table.basis, at) : sparsity(table, at);
}
