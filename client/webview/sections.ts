import { nameLatex } from '../../core/results/latex-notation.js';
import { statusOf } from '../../core/results/result.js';
import {
  type Action,
  ACTIONS,
  type AlgebraView,
  type Entry,
  type PanelView,
  type Problem,
} from '../../server/protocol-views.js';
import { drawDiagrams } from './diagram.js';
import { button, type Content, html, math, message, note, paged } from './dom.js';
import { computeButton, drawEntry, drawInvariant, waiting } from './entry.js';
import type { Whole } from './result.js';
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
  ['L^k', ' from'],
  ['L^1 = L', ', its derived series'],
  ['L^{(k)}', ' from'],
  ['L^{(0)} = L', ', and its upper central series'],
  ['Z_k(L)', '.'],
];

/** An expression that can stand on the left of an equation. */
const SHORT = /^\S{1,30}$/;

const isIdle = ({ outcome }: Entry): boolean => outcome.state === 'idle';

const MARKS: Record<string, string | undefined> = { '✓': 'holds', '✗': 'fails' };

function marked(verdict: string): Content {
  const style = MARKS[verdict[0]];
  return style === undefined ? verdict : [html('span', { class: style }, verdict[0]), verdict.slice(1)];
}

function problem({ message: text, isError, isRepairable, range }: Problem): Content {
  const id = `${range.start.line} ${text}`;
  return html(
    'p',
    { class: isError ? 'error' : 'warning' },
    button(`source ${id}`, `Line ${range.start.line + 1}`, () => ({ kind: 'source', range })),
    message(`: ${text} `),
    isRepairable && button(`repair ${id}`, 'Repair…', () => ({ kind: 'repair', range })),
  );
}

function header({ title, verdict, problems }: PanelView, idle: AlgebraView['actions']): Content {
  return [
    html('h1', {}, title),
    verdict !== undefined && html('p', { class: 'verdict' }, marked(verdict)),
    paged(problems, problem),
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

function decomposition(name: string, entry: Entry, whole?: Whole): Content {
  const { expression, outcome } = entry;
  if (outcome.state !== 'done' || statusOf(outcome.value) !== 'decided')
    return drawEntry(entry, { subject: expression });
  const [S, R] = ['S', 'R'].map((letter) => (letter === name ? `${letter}'` : letter));
  const legend = note(math(S), ' is a Levi subalgebra, and ', math(R), ' the radical.');
  return [
    html('div', { class: 'formulas' }, math(`${nameLatex(name)} = ${S} \\ltimes ${R}`), legend),
    drawEntry(entry, { subject: S, radical: R, whole }),
  ];
}

function inclusions(outcome: AlgebraView['inclusions']): Content {
  if (outcome.state !== 'done') return waiting(outcome);
  if (typeof outcome.value === 'string') return note(outcome.value);
  return [drawDiagrams(outcome.value), note(LEGEND.map(([latex, words]) => [math(latex), `${words} `]))];
}

function evaluated(entry: Entry): Content {
  const expressions = [entry.expression];
  const remove = button(`forget ${entry.expression}`, 'Remove', () => ({ kind: 'forget', expressions }));
  const node = drawEntry(entry, {}, remove);
  node.prepend(html('code', {}, entry.expression));
  return node;
}

export function sectionsOf(view: PanelView | null): Section[] {
  if (view === null) {
    return [{ id: 'empty', data: null, draw: () => note('Put the cursor on an algebra in a .leib file.') }];
  }
  const { title, verdict, problems, value, table, algebra } = view;
  const actions = algebra?.actions ?? [];
  const whole = table && { name: title, dim: table.basis.length };
  const idle = actions.filter(({ entries }) => entries.every(isIdle));
  const sections: (Section | false | undefined)[] = [
    { id: 'header', data: [title, verdict, problems, idle], draw: () => header(view, idle) },
    value && {
      id: 'value',
      data: value,
      draw: () => drawEntry(value, { subject: SHORT.test(value.expression) ? value.expression : undefined }),
    },
    table && { id: 'table', heading: 'Multiplication table', data: table, draw: () => drawTable(table) },
    ...actions
      .filter((item) => !idle.includes(item))
      .map(({ action, entries }) => ({
        id: action,
        heading: HEADINGS[action],
        data: [entries, whole],
        draw: () =>
          entries.map((entry) =>
            action === 'levi' ? decomposition(title, entry, whole) : drawEntry(entry, { subject: entry.expression }),
          ),
      })),
    algebra && {
      id: 'invariants',
      heading: 'Invariants',
      data: [algebra.invariants, whole],
      draw: () =>
        html(
          'dl',
          {},
          algebra.invariants.map((entry) => drawInvariant(entry, whole)),
        ),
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
