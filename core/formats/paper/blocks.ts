import { between, type Place, type Problem, READING_LIMITS, unreadable } from '../draft.js';
import { nameText, namesOf } from '../formula.js';
import { formulasOf } from './conditions.js';
import { INDEX_LETTER } from './names.js';
import { isFormula, type Statement } from './statements.js';

/** All that a text says of one algebra. */
export interface Block {
  name?: string;
  /** The letters in parentheses after its name. */
  arguments: readonly string[];
  place: Place;
  statements: Statement[];
  /** Those of the statements that are said of all the algebras. */
  readonly shared: Set<Statement>;
  readonly notes: string[];
}

const isTable = ({ kind }: Statement): boolean => kind === 'row' || kind === 'forms';

const unread = (place: Place, message: string): Statement => ({
  kind: 'unread',
  code: 'convert/unreadable',
  message,
  place,
});

/** Cuts a text's statements into algebras. What comes before the first is said of all. */
export function blocksOf(all: readonly Statement[], source: string): { blocks: Block[]; skipped: Problem[] } {
  const statements = withProvisos(withLabelsSettled(all));
  const first = statements.findIndex((statement) => isTable(statement) || statement.kind === 'heading');
  const { kept, skipped } = readPreamble(first < 0 ? statements : statements.slice(0, first), source, first >= 0);
  const blocks: Block[] = [];
  let [hasTable, hasStopped, isHeaded] = [false, false, false];
  const begin = (place: Place): Block => {
    if (blocks.length >= READING_LIMITS.algebras || blocks.length * kept.length > READING_LIMITS.steps) {
      unreadable(`A text may hold at most ${READING_LIMITS.algebras} algebras.`, 'limit/convert');
    }
    blocks.push({ arguments: [], place, statements: [...kept], shared: new Set(kept), notes: [] });
    hasTable = hasStopped = false;
    return blocks[blocks.length - 1];
  };
  if (first < 0 && statements.length > 0) begin(between(statements[0].place, statements[statements.length - 1].place));
  for (const statement of first < 0 ? [] : statements.slice(first)) {
    let block = blocks.at(-1);
    if (statement.kind === 'heading') {
      // A PDF may set the name of a table in braces beside its middle row.
      if (block && !isHeaded && hasTable)
        block.statements.push(
          unread(block.place, 'These products stand before the first name. Put the name of their algebra before them.'),
        );
      const isOpen = block !== undefined && block.name === undefined && block.statements.length === kept.length;
      if (block === undefined || !isOpen) block = begin(statement.place);
      Object.assign(block, { name: statement.name, arguments: statement.arguments?.split(/[,;]/) ?? [] });
      isHeaded = true;
      continue;
    }
    if (block === undefined || (statement.kind === 'forms' && hasTable)) block = begin(statement.place);
    if (statement.kind === 'row' && hasStopped) {
      block.statements.push(
        unread(
          statement.place,
          'The table goes on after its end. If another algebra begins here, give it a name, as in L_2:.',
        ),
      );
    }
    hasTable ||= isTable(statement);
    isHeaded ||= statement.kind === 'forms';
    hasStopped =
      statement.kind === 'forms' ||
      (/^(stop|aside)$/.test(statement.kind) ? hasTable : hasStopped && statement.kind !== 'row');
    block.statements.push(statement);
    block.place = between(block.place, statement.place);
  }
  shareClosingWords(blocks);
  return { blocks, skipped };
}

/** Numbers such as (1) begin algebras if the first one stands before all products. Otherwise they number equations. */
function withLabelsSettled(statements: readonly Statement[]): Statement[] {
  const isList = statements.find((statement) => isTable(statement) || statement.kind === 'label')?.kind === 'label';
  const firstHeading = statements.find(({ kind }) => kind === 'heading' || kind === 'label');
  const lastTable = statements.findLastIndex(
    (statement) =>
      isTable(statement) || statement.kind === 'heading' || (statement.kind === 'facts' && statement.facts.isAbelian),
  );
  const labels = statements.filter(({ kind }) => kind === 'label').length;
  return statements.flatMap((statement, i): Statement[] => {
    if (statement.kind !== 'label') return [statement];
    const isItem = isList && firstHeading?.kind === 'label' && i <= lastTable;
    if (statement.mayBeDenominator && isFormula(statements[i - 1]) && (!isItem || statements[i + 1].kind === 'label'))
      return [
        unread(statement.place, 'This may be a denominator or a label. Write the fraction with /, or remove it.'),
      ];
    if (i > lastTable) return [];
    if (isItem) return [{ kind: 'heading', place: statement.place }];
    const isBeforeName = statements[i + 1]?.kind === 'heading';
    return labels === 1 || isBeforeName
      ? []
      : [
          unread(
            statement.place,
            'This may number an equation or begin another algebra. Remove it, or give the algebra a name.',
          ),
        ];
  });
}

/** The condition before "0 otherwise" picks out a case, as if it followed "if". */
function withProvisos(statements: Statement[]): Statement[] {
  return statements.map((statement, i) =>
    statement.kind === 'conditions' && statements[i + 1]?.kind === 'otherwise'
      ? { ...statement, isProviso: true }
      : statement,
  );
}

/**
 * A sentence before the tables may say anything. From where it is no longer understood it is passed over, and so is the
 * phrase before that place: in "with 3-dimensional nilradical", 3 is not the dimension.
 */
function readPreamble(
  statements: readonly Statement[],
  source: string,
  hasTable: boolean,
): { kept: Statement[]; skipped: Problem[] } {
  const bad = statements.findIndex(({ kind }) => kind === 'unread');
  if (bad < 0 || !hasTable) return { kept: [...statements], skipped: [] };
  const previous = statements[bad - 1];
  const isOfAlgebra = /\balgebras?\b/.test(
    source.slice(previous?.place.start, statements[bad].place.end).split(/\b(?:with|whose|of|nilradical|ideal)\b/)[0],
  );
  const from = previous?.kind === 'facts' && previous.facts.dim !== undefined && !isOfAlgebra ? bad - 1 : bad;
  const place = between(statements[from].place, statements[statements.length - 1].place);
  const text = source.slice(place.start, place.end);
  const isProse = /(?<![\\a-zA-Z])[a-zA-Z]{4}/.test(text) && !/\]\s*&?\s*=|\\(re)?newcommand|\\def/.test(text);
  const isHarmless = statements.slice(from).every(
    (s) =>
      s.kind !== 'conditions' ||
      s.conditions.every((c) =>
        formulasOf(c)
          .flatMap(namesOf)
          .every(({ stem }) => /^[A-Zkmn]$/.test(stem)),
      ),
  );
  const hasRow = statements.some((s) => s.kind === 'unread' && s.mayBeRow);
  if (!isProse || !isHarmless || hasRow) return { kept: [...statements], skipped: [] };
  const message = 'These words before the table are not understood, and were passed over.';
  // A basis that is not the algebra's own lacks some of its vectors, and is then refused.
  const bases = statements.slice(from).filter(({ kind }) => kind === 'basis');
  return { kept: [...statements.slice(0, from), ...bases], skipped: [{ code: 'convert/skipped', message, place }] };
}

/** After the last of several algebras, a condition on parameters that it does not have is about the others. */
function shareClosingWords(blocks: readonly Block[]): void {
  const last = blocks.at(-1);
  if (last === undefined || blocks.length === 1) return;
  const namesIn = (block: Block): Set<string> =>
    new Set(
      block.statements
        .flatMap((s) => (s.kind === 'row' ? s.sides : s.kind === 'forms' ? s.rows.flat() : []))
        .flatMap(namesOf)
        .map(nameText),
    );
  const names = blocks.map(namesIn);
  const subjectsOf = (s: Statement): string[] =>
    s.kind === 'conditions' ? s.conditions.flatMap(formulasOf).flatMap(namesOf).map(nameText) : [];
  for (const statement of last.statements.slice(last.statements.findLastIndex(isTable) + 1)) {
    if (last.shared.has(statement)) continue;
    const subjects = subjectsOf(statement).filter((name) => !INDEX_LETTER.test(name));
    const concerned = blocks.filter((block, i) => block !== last && subjects.some((name) => names[i].has(name)));
    const isOwn = subjects.length > 0 && subjects.every((name) => names[names.length - 1].has(name));
    for (const block of concerned) {
      if (block.statements.some((s) => subjectsOf(s).some((name) => subjects.includes(name)) && !block.shared.has(s)))
        continue;
      if (isOwn)
        block.notes.push(
          `What the end of the text says of ${subjects[0]} is taken to be about the last algebra alone.`,
        );
      else {
        block.statements.push(statement);
        block.shared.add(statement);
        last.shared.add(statement);
        block.notes.push(`What the end of the text says of ${subjects[0]} is taken to hold here too.`);
      }
    }
  }
}
