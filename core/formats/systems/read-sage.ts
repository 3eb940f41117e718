import { range } from '../../control/arrays.js';
import { checkDimension, type Draft, type Problem, type Reading, type ReadOptions } from '../draft.js';
import { type Formula, integer, isZero } from '../formula.js';
import { adjoined, type Entry, Scope, squareRoot } from './scope.js';
import { type Command, fail, type Node, runScript } from './script.js';
import { FROM_PRODUCTS } from './write-sage.js';

const RINGS = /^(PolynomialRing|FunctionField)$/;
const FIELDS = new Map(Object.entries({ QQ: 'Q', RR: 'R', AA: 'R', RDF: 'R', CC: 'C', CDF: 'C', QQbar: 'C', SR: 'C' }));

/** `LieAlgebra` with a dictionary, and `FiniteDimensionalAlgebra` with its matrices or as Leib writes it. */
export function readSage(source: string, options: ReadOptions): Reading {
  const scope = new Scope(constant);
  const algebras: Draft[] = [];
  const skipped: Problem[] = [];
  let done = 0;

  function add(
    command: Command,
    field: string,
    table: Node,
    given: Node | undefined,
    identity?: 'lie',
    notes: string[] = [],
  ): void {
    const listed = command.generators ?? (given && namesOf(scope, given));
    const isMatrices = table.kind === 'list';
    const keys = isMatrices
      ? range(table.parts.length).map((k) => `${listed?.length === 1 ? listed[0] : 'e'}${k}`)
      : keysOf(scope, table);
    const names = listed && !(isMatrices && listed.length === 1 && keys.length > 1) ? listed : keys;
    checkDimension(names.length, options);
    if (new Set(names).size < names.length) fail(command, 'A name stands twice in this basis.');
    const entries = isMatrices
      ? entriesOfMatrices(scope, table, names.length)
      : entriesOfDictionary(scope, table, names);
    const draft = scope.draft(
      { name: command.target?.replace(/_$/, ''), place: command, field, identity },
      names,
      entries,
      source.slice(done, command.start),
    );
    const basis = listed || isMatrices ? [] : ['The basis is not stated. It is taken to be the names that occur.'];
    algebras.push({ ...draft, notes: [...draft.notes, ...basis, ...notes] });
    done = command.end;
  }

  function run(command: Command): void {
    const { target, generators, value } = command;
    const name = value.kind === 'call' ? value.text : '';
    const args = value.parts
      .slice(1)
      .filter(({ kind }) => kind !== 'keyword')
      .map((arg) => scope.resolve(arg));
    const keywords = value.parts.filter(({ kind }) => kind === 'keyword');
    if (/^(LieAlgebra|LieAlgebraWithStructureCoefficients|FiniteDimensionalAlgebra|products_)$/.test(name)) {
      const other = keywords.find(
        ({ text }) => !/^(names|nilpotent|step|category|assume_associative|prefix)$/.test(text),
      );
      if (other) fail(other, `The argument ${other.text} is not read.`);
      const table = args.slice(1).find(({ kind }) => kind === (name === 'FiniteDimensionalAlgebra' ? 'list' : 'dict'));
      if (table === undefined) fail(value, 'This algebra is not given by a table.');
      const given =
        keywords.find(({ text }) => text === 'names')?.parts[0] ?? args.slice(1).find((arg) => arg !== table);
      add(command, fieldOf(scope, args[0]), table, given, name.startsWith('Lie') ? 'lie' : undefined);
    } else if (name === 'var' && args[0]) for (const variable of namesOf(scope, args[0])) scope.declare(variable);
    else if (target && generators) {
      scope.set(target, value);
      if (name === 'QuadraticField' && args[0]) scope.scalars.set(generators[0], squareRoot(scope.integer(args[0])));
      else if (
        RINGS.test(name) ||
        (value.kind === 'index' && value.parts.slice(1).every(({ kind }) => kind === 'string'))
      )
        for (const variable of generators) scope.declare(variable);
      else fail(value, 'This ring is not read.');
    } else if (target && !(value.parts[0]?.kind === 'attribute' && scope.mentionsList(value.parts[0])))
      scope.set(target, value);
    else if (value.kind === 'dict') {
      add(command, 'C', value, undefined, 'lie', ['A dictionary alone is read as the table of a Lie algebra over C.']);
    } else if (scope.mentionsList(value)) fail(command, 'This command is not read, and may change the table.');
    else if (value.text !== 'import')
      skipped.push({
        code: 'convert/skipped',
        message: 'This command sets no table, and was passed over.',
        place: command,
      });
  }

  const problems = runScript(source, true, run, rewrite);
  return { algebras: problems.length > 0 ? [{ problems }] : algebras, warnings: skipped };
}

/** Our own comprehension, and `a, b = var(…)`, as calls that the parser reads. */
function rewrite(text: string): string | undefined {
  if (text.includes(FROM_PRODUCTS)) return text.replace(FROM_PRODUCTS, 'products_(K, products, names)');
  return /^\w+(?:, ?\w+)+ ?= ?(var\(.*)/.exec(text)?.[1];
}

/** `'x,y'` or `('x', 'y')`. */
function namesOf(scope: Scope, given: Node): string[] {
  const node = scope.resolve(given);
  if (node.kind === 'string') return node.text.split(/[\s,]+/).filter((name) => name !== '');
  const isList = node.kind === 'list' && node.parts.every(({ kind }) => kind === 'string');
  return isList ? node.parts.map(({ text }) => text) : fail(given, 'The names of a basis are strings.');
}

function pairsOf(scope: Scope, given: Node): [Node, Node][] {
  const { kind, parts } = scope.resolve(given);
  if (kind !== 'dict') fail(given, "The value of a bracket is a dictionary, such as {'z': 1}.");
  return range(parts.length / 2).map((k) => [parts[2 * k], parts[2 * k + 1]]);
}

function keysOf(scope: Scope, table: Node): string[] {
  const pairs = pairsOf(scope, table);
  const keys = [
    ...pairs.flatMap(([key]) => key.parts),
    ...pairs.flatMap(([, value]) => pairsOf(scope, value).map(([key]) => key)),
  ];
  return [...new Set(keys.map(({ text }) => text))].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
}

function entriesOfDictionary(scope: Scope, table: Node, names: readonly string[]): Entry[] {
  const positions = new Map(names.map((name, k) => [name, k]));
  const index = (key: Node): number =>
    (/^(string|number)$/.test(key.kind) ? positions.get(key.text) : undefined) ??
    fail(key, 'This is not the name of a basis vector.');
  return pairsOf(scope, table).map(([key, value]) => {
    if (key.kind !== 'list' || key.parts.length !== 2) fail(key, "The key of a bracket is a pair, such as ('x', 'y').");
    const terms = pairsOf(scope, value).map(([name, c]) => [scope.scalar(c), index(name)] as const);
    if (new Set(terms.map(([, k]) => k)).size < terms.length) fail(value, 'A name stands twice in this value.');
    return {
      i: index(key.parts[0]),
      j: index(key.parts[1]),
      terms,
      place: { start: key.start, end: Math.max(key.end, value.end) },
    };
  });
}

/** Matrix j is the multiplication by e_j on the right, and acts on rows. */
function entriesOfMatrices(scope: Scope, table: Node, dim: number): Entry[] {
  const listOf = (given: Node): readonly Node[] => {
    const node = scope.resolve(given);
    const { kind, parts } =
      node.kind === 'call' && /^[Mm]atrix$/.test(node.text) ? node.parts[node.parts.length - 1] : node;
    return kind === 'list' && parts.length === dim ? parts : fail(given, `A list of length ${dim} is expected here.`);
  };
  return listOf(table)
    .flatMap((matrix, j) =>
      listOf(matrix).map((row, i): Entry => ({
        i,
        j,
        terms: listOf(row)
          .map((c, k) => [scope.scalar(c), k] as const)
          .filter(([c]) => !isZero(c)),
        place: row,
      })),
    )
    .filter(({ terms }) => terms.length > 0);
}

function fieldOf(scope: Scope, given: Node, depth = 0): string {
  const { kind, text, parts } = scope.resolve(given);
  const [head, ...args] = parts;
  const inner = (node: Node): string => fieldOf(scope, node, depth + 1);
  if (kind === 'name' && FIELDS.has(text)) return FIELDS.get(text) as string;
  if (kind === 'index' && depth < 5) {
    const constants = args.filter((arg) => arg.kind !== 'string').map((arg) => scope.scalar(arg));
    if (constants.length === 0 || inner(head) === 'Q') return adjoined(inner(head), constants);
  }
  if (kind === 'call' && depth < 5) {
    if (text === 'fraction_field' && head.kind === 'attribute') return inner(head.parts[0]);
    if (/^(GF|FiniteField)$/.test(text) && args.length === 1) return `GF(${scope.integer(args[0])})`;
    if (text === 'QuadraticField' && args[0]) return adjoined('Q', [squareRoot(scope.integer(args[0]))]);
    if ((RINGS.test(text) || /^(Frac|FractionField)$/.test(text)) && args[0]) return inner(args[0]);
  }
  return fail(
    given,
    'The fields that are read are QQ, RR, AA, CC, QQbar, SR, GF(p), QuadraticField(d), and polynomials over them.',
  );
}

function constant(node: Node, scope: Scope): Formula | undefined {
  const [head, argument] = node.parts;
  if (node.kind === 'name') return /^[Ii]$/.test(node.text) ? squareRoot(-1n) : undefined;
  if (node.kind !== 'call') return undefined;
  if (node.text === 'sqrt') {
    // Either sqrt(2) or QQbar(2).sqrt().
    const radicand = head.kind === 'attribute' ? head.parts[0].parts[1] : argument;
    return radicand && squareRoot(scope.integer(radicand));
  }
  return /^(QQ|ZZ|Integer)$/.test(node.text) && argument ? integer(scope.integer(argument)) : undefined;
}
