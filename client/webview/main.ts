import type { PanelView } from '../../server/protocol-views.js';
import type { Target, ToPanel } from '../panel/messages.js';
import { html, send } from './dom.js';
import { type Section, sectionsOf } from './sections.js';

const main = document.querySelector('main') as HTMLElement;
const folded = new Set<string>();
let drawn = new Map<string, HTMLElement>();
let subject = '';
/** The entry that a command asked for. It is kept in sight while results arrive, until the user scrolls. */
let target: Target | undefined;

function drawSection({ id, heading, draw }: Section): HTMLElement {
  if (heading === undefined) return html('section', { id }, draw());
  const details = html('details', { id }, html('summary', { 'data-id': id }, html('h2', {}, heading)), draw());
  details.open = !folded.has(id);
  details.addEventListener('toggle', () => (details.open ? folded.delete(id) : folded.add(id)));
  return details;
}

function find(attribute: string, value: string, within = ''): HTMLElement | null {
  return main.querySelector(`${within} [${attribute}="${CSS.escape(value)}"]`);
}

function show(view: PanelView | null): void {
  const focused = document.activeElement?.getAttribute('data-id');
  const sections = new Map(
    sectionsOf(view).map((section) => {
      const key = JSON.stringify([section.id, section.data]);
      return [key, drawn.get(key) ?? drawSection(section)];
    }),
  );
  // Sections that stay are not moved, so that they keep the focus and the selection.
  for (const [key, node] of drawn) if (!sections.has(key)) node.remove();
  [...sections.values()].forEach((node, i) => {
    if (main.children[i] !== node) main.insertBefore(node, main.children[i] ?? null);
  });
  drawn = sections;
  if (focused && document.hasFocus()) find('data-id', focused)?.focus({ preventScroll: true });
}

function revealTarget(): void {
  const entry = target && find('data-expression', target.expression, target.evaluated ? '#evaluated' : '');
  const section = entry?.closest<HTMLDetailsElement>('main > details');
  if (section) section.open = true;
  (target?.evaluated ? entry : section)?.scrollIntoView({ block: 'nearest' });
}

window.addEventListener('message', ({ data: message }: MessageEvent<ToPanel>) => {
  main.setAttribute('aria-busy', String(message.kind === 'stale'));
  if (message.kind === 'stale') {
    target = undefined;
    return;
  }
  const next = JSON.stringify([message.view?.uri, message.view?.range.start.line]);
  if (next !== subject) {
    window.scrollTo(0, 0);
    target = undefined;
  }
  subject = next;
  target = message.target ?? target;
  show(message.view);
  revealTarget();
});

for (const event of ['wheel', 'pointerdown', 'keydown']) window.addEventListener(event, () => (target = undefined));

// A font is otherwise fetched when it is first needed, and its symbols are blank until then.
for (const font of document.fonts) if (/KaTeX_(Main|Math|AMS)/.test(font.family)) void font.load();

send({ kind: 'ready' });
