import { nameLatex, vectorLatex } from '../../core/results/latex-notation.js';
import { blockOf, type Cell, LARGEST_GRID, type TableView } from '../../server/protocol-views.js';
import { type Content, html, math, send, svg } from './dom.js';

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

/** The arrows move, and Enter or the space bar goes to the cell's source. */
function navigate(event: KeyboardEvent, cell: Cell | undefined, move: (down: number, right: number) => void): void {
  const step = STEPS[event.key];
  if (step === undefined && event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  if (step === undefined) goToSource(cell);
  else move(...step);
}

function describe(basis: readonly string[], row: number, column: number, cell?: Cell): string {
  const source =
    cell === undefined ? ' = 0' : cell.source === undefined ? ' ≠ 0' : `, line ${cell.source.start.line + 1}`;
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
  node.addEventListener('keydown', (event) =>
    navigate(event, cell, (down, right) =>
      node
        .closest('table')
        ?.querySelector<HTMLElement>(`[data-id="cell ${row + down} ${column + right}"]`)
        ?.focus(),
    ),
  );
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

function sparsity({ basis, count, block, cells }: TableView, at: Lookup): Content {
  const n = basis.length;
  const side = n > 100 ? block : 0.85;
  const corner = (index: number): number => index - (index % block);
  const squares = (shown: readonly Cell[]): string =>
    shown.map((c) => `M${corner(c.column)} ${corner(c.row)}h${side}v${side}h-${side}z`).join('');
  const summary = `${count} of the ${n} × ${n} products are not zero.`;
  const crosshair = svg('path', { class: 'crosshair' });
  const picture = svg(
    'svg',
    {
      class: 'sparsity',
      viewBox: `0 0 ${n} ${n}`,
      role: 'img',
      'aria-label': summary,
      tabindex: 0,
      'data-id': 'picture',
    },
    svg('path', { d: squares(cells) }),
    svg('path', { d: squares(cells.filter((cell) => cell.fails)), class: 'fails' }),
    crosshair,
  );
  const caption = html('p', { class: 'note', role: 'status' }, summary);
  let [row, column] = [0, 0];
  const point = (...place: [number, number]): void => {
    [row, column] = place.map((index) => corner(Math.max(0, Math.min(n - 1, Math.floor(index)))));
    crosshair.setAttribute('d', `M0 ${row + side / 2}H${n}M${column + side / 2} 0V${n}`);
    const cell = at(row, column);
    caption.textContent = describe(basis, cell?.row ?? row, cell?.column ?? column, cell);
  };
  const follow = ({ clientX, clientY }: MouseEvent): void => {
    const { left, top, width, height } = picture.getBoundingClientRect();
    point((n * (clientY - top)) / height, (n * (clientX - left)) / width);
  };
  const leave = (): void => {
    crosshair.removeAttribute('d');
    caption.textContent = summary;
  };
  picture.addEventListener('mousemove', follow);
  picture.addEventListener('click', (event) => {
    follow(event);
    goToSource(at(row, column));
  });
  picture.addEventListener('keydown', (event) =>
    navigate(event, at(row, column), (down, right) => point(row + down * block, column + right * block)),
  );
  for (const event of ['mouseleave', 'blur']) picture.addEventListener(event, leave);
  return [picture, caption];
}

/** [x, y] stands in the row of x and the column of y. */
export function drawTable(table: TableView): Content {
  const cells = new Map(table.cells.map((cell) => [blockOf(table, cell.row, cell.column), cell]));
  const at: Lookup = (row, column) => cells.get(blockOf(table, row, column));
  return table.basis.length <= LARGEST_GRID ? grid(table.basis, at) : sparsity(table, at);
}
