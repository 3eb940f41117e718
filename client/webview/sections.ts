import { nameLatex } from '../../core/results/latex-notation.js';
import { type Action, ACTIONS, type AlgebraView, type Entry, type PanelView } from '../../server/protocol-views.js';
import { drawDiagram } from './diagram.js';
import { button, type Content, html, math, note, paged } from './dom.js';
import { computeButton, drawEntry, drawInvariant, waiting } from './entry.js';
import { drawTable } from './table.js';

/** A part of the page. It is drawn again only when its data change. */
export interface Section {
  readonly id: string;
  /** A section with a heading can be folded. */
  readonly heading?: string;
  readonly data: unknown;
  draw(): Content;
}

const HEADINGS: Record<Action, string> = {
  alphaBeta: 'Abelian subalgebras and ideals',
  cover: 'Cover',
  levi: 'Levi decomposition',
  identify: 'Identification',
};

const LEGEND = [
  ['L', ' is this algebra. Its lower central series is'],
  ['L^k', ', its derived series'],
  ['L^{(k)}', ', and its upper central series'],
  ['Z_k(L)', '.'],
];

const isIdle = ({ outcome }: Entry): boolean => outcome.state === 'idle';

function header({ title, verdict, problems }: PanelView, idle: AlgebraView['actions']): Content {
  return [
    html('h1', {}, title),
    verdict !== undefined && html('p', { class: 'verdict' }, verdict),
    paged(problems, ({ message, isError, range }) =>
      html(
        'p',
        { class: isError ? 'error' : 'warning' },
        button(`problem ${range.start.line} ${message}`, `Line ${range.start.line + 1}`, () => ({
          kind: 'source',
          range,
        })),
        `: ${message}`,
      ),
    ),
    idle.length > 0 &&
      html(
        'div',
        { class: 'actions' },
        idle.map(({ action, entries }) =>
          computeButton(
            entries.map((e) => e.expression),
            ACTIONS[action].title,
            'action',
          ),
        ),
      ),
  ];
}

function leviFormula(name: string, [{ outcome }]: readonly Entry[]): Content {
  if (outcome.state !== 'done' || !['subspace', 'cases'].includes(outcome.value.kind)) return undefined;
  return html(
    'div',
    { class: 'formulas' },
    math(`${nameLatex(name)} = S \\ltimes R`),
    note('S is a Levi subalgebra, and R the radical.'),
  );
}

function inclusions(outcome: AlgebraView['inclusions']): Content {
  if (outcome.state !== 'done') return waiting(outcome);
  if (typeof outcome.value === 'string') return note(outcome.value);
  return [paged(outcome.value, drawDiagram), note(LEGEND.map(([latex, words]) => [math(latex), `${words} `]))];
}

function evaluated(entry: Entry): Content {
  const expressions = [entry.expression];
  const remove = button(`forget ${entry.expression}`, 'Remove', () => ({ kind: 'forget', expressions }));
  const node = drawEntry(entry, { named: false, extra: remove });
  node.prepend(html('code', {}, entry.expression));
  return node;
}

export function sectionsOf(view: PanelView | null): Section[] {
  if (view === null) {
    return [{ id: 'empty', data: null, draw: () => note('Put the cursor on an algebra in a .leib file.') }];
  }
  const { title, verdict, problems, value, table, algebra } = view;
  const actions = algebra?.actions ?? [];
  const idle = actions.filter(({ entries }) => entries.every(isIdle));
  const sections: (Section | false | undefined)[] = [
    { id: 'header', data: [title, verdict, problems, idle], draw: () => header(view, idle) },
    value && { id: 'value', data: value, draw: () => drawEntry(value, { named: false }) },
    table && { id: 'table', heading: 'Multiplication table', data: table, draw: () => drawTable(table) },
    ...actions
      .filter((item) => !idle.includes(item))
      .map(({ action, entries }) => ({
        id: action,
        heading: HEADINGS[action],
        data: entries,
        draw: () => [action === 'levi' && leviFormula(title, entries), entries.map((entry) => drawEntry(entry))],
      })),
    algebra && {
      id: 'invariants',
      heading: 'Invariants',
      data: algebra.invariants,
      draw: () => html('dl', {}, algebra.invariants.map(drawInvariant)),
    },
    algebra && {
      id: 'inclusions',
      heading: 'Inclusions',
      data: algebra.inclusions,
      draw: () => inclusions(algebra.inclusions),
    },
    view.evaluated.length > 0 && {
      id: 'evaluated',
      heading: 'Evaluated',
      data: view.evaluated,
      draw: () => view.evaluated.map(evaluated),
    },
  ];
  return sections.filter((section) => !!section);
}
