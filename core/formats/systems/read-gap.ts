import { range } from '../../control/arrays.js';
import { checkDimension, type Draft, type Problem, type Reading, type ReadOptions } from '../draft.js';
import { type Formula, integer, negated } from '../formula.js';
import { adjoined, type Entry, Scope, squareRoot } from './scope.js';
import { type Command, fail, type Node, runScript } from './script.js';

interface ScTable {
  readonly variable: string;
  readonly dim: number;
  readonly symmetry?: string;
  readonly entries: Entry[];
  readonly command: Command;
  isUsed: boolean;
}

const RINGS = /^(PolynomialRing|FunctionField|UnivariatePolynomialRing)$/;

/** `EmptySCTable`, `SetEntrySCTable` and `AlgebraByStructureConstants`, with their fields and indeterminates. */
export function readGap(source: string, options: ReadOptions): Reading {
  const scope = new Scope(constant);
  const tables = new Map<string, ScTable>();
  const all: ScTable[] = [];
  const algebras: Draft[] = [];
  const skipped: Problem[] = [];
  let done = 0;

  const tableOf = (node: Node): ScTable =>
    tables.get(node.text) ?? fail(node, 'This is not a table made by EmptySCTable.');

  function finish(
    table: ScTable,
    head: Pick<Draft, 'name' | 'place' | 'field' | 'identity'>,
    names: readonly string[],
  ): Draft {
    const isAlternating = table.symmetry === 'antisymmetric';
    if (head.identity === 'lie' && !isAlternating) checkBothOrders(table);
    const mirrored =
      table.symmetry === 'symmetric'
        ? table.entries.filter(({ i, j }) => i !== j).map((entry) => ({ ...entry, i: entry.j, j: entry.i }))
        : [];
    const identity = isAlternating ? 'lie' : head.identity;
    const draft = scope.draft(
      { ...head, identity },
      names,
      [...table.entries, ...mirrored],
      source.slice(done, head.place.start),
    );
    table.isUsed = true;
    done = head.place.end;
    return draft;
  }

  function run(command: Command): void {
    const { target, value } = command;
    const name = value.kind === 'call' ? value.text : '';
    const args = value.parts.slice(1);
    const need = (least: number): void =>
      void (args.length >= least || fail(value, `${name} takes at least ${least} arguments.`));
    if (name === 'EmptySCTable' && target) {
      need(2);
      const [dim, symmetry] = [Number(scope.integer(args[0])), args[2]?.text];
      checkDimension(dim, options);
      if (dim < 0 || !/^((anti)?symmetric)?$/.test(symmetry ?? ''))
        fail(value, 'A table has a dimension, a zero, and perhaps "antisymmetric" or "symmetric".');
      all.push({ variable: target, dim, symmetry, entries: [], command, isUsed: false });
      tables.set(target, all[all.length - 1]);
    } else if (name === 'SetEntrySCTable') {
      need(4);
      const table = tableOf(args[0]);
      table.entries.push(entryOf(scope, table.dim, args, command));
      table.isUsed = false;
    } else if (/^(Lie)?AlgebraByStructureConstants$/.test(name)) {
      need(2);
      const table = tableOf(args[1]);
      const head = {
        name: target?.replace(/_$/, ''),
        place: command,
        field: fieldOf(scope, args[0]),
        identity: name.startsWith('Lie') ? ('lie' as const) : undefined,
      };
      algebras.push(
        finish(
          table,
          head,
          namesOf(
            args.slice(2).map((arg) => scope.resolve(arg)),
            table.dim,
          ),
        ),
      );
    } else if (target && /^(Indeterminate|X)$/.test(name)) {
      scope.declare(target, args.find(({ kind }) => kind === 'string')?.text);
    } else if (target && isIndeterminate(value)) scope.declare(target, indeterminateName(scope, value));
    else if (target && name !== 'Remove' && !mentions(value, tables) && !tables.has(target)) scope.set(target, value);
    else if ((mentions(value, tables) || scope.mentionsList(value)) && !/^(TestJacobi|Print|Display)$/.test(name))
      fail(command, 'This command is not read, and may change the table.');
    else if (name === 'AssignGeneratorVariables' && args[0])
      for (const variable of ringNames(scope, args[0])) scope.declare(variable);
    else if (target) fail(command, 'This command is not read, and changes the table.');
    else if (name !== 'LoadPackage')
      skipped.push({
        code: 'convert/skipped',
        message: 'This command sets no table, and was passed over.',
        place: command,
      });
  }

  const problems = runScript(
    source.replace(/^<(?:Lie )?algebra .*$/gm, (line) => ' '.repeat(line.length)),
    false,
    run,
  );
  if (problems.length > 0) return { algebras: [{ problems }], warnings: skipped };
  for (const table of all.filter(({ isUsed }) => !isUsed)) {
    const { command: place, dim } = table;
    const zero = scope.resolve(place.value.parts[2]);
    const base = [zero, ...zero.parts].find((node) => node.kind === 'call' && /^(Zero|Z)$/.test(node.text));
    const field =
      base?.parts[1] && (base.text === 'Z' ? `GF(${scope.integer(base.parts[1])})` : fieldOf(scope, base.parts[1]));
    const draft = finish(table, { place, field: field ?? 'C' }, namesOf([], dim));
    algebras.push(
      field ? draft : { ...draft, notes: [...draft.notes, 'The field is not named, and is taken to be C.'] },
    );
  }
  return { algebras, warnings: skipped };
}

function mentions(node: Node, tables: ReadonlyMap<string, unknown>): boolean {
  return node.kind === 'name' ? tables.has(node.text) : node.parts.some((part) => mentions(part, tables));
}

function entryOf(scope: Scope, dim: number, [, i, j, given]: readonly Node[], place: Command): Entry {
  const index = (node: Node): number => {
    const k = Number(scope.integer(node));
    return k >= 1 && k <= dim ? k - 1 : fail(node, `The indices of this table run from 1 to ${dim}.`);
  };
  const { kind, parts } = scope.resolve(given);
  if (kind !== 'list' || parts.length % 2 === 1)
    fail(given, 'An entry is a list of coefficients and indices in turn: [ 1, 3, -2, 4 ].');
  return {
    i: index(i),
    j: index(j),
    terms: range(parts.length / 2).map((k) => [scope.scalar(parts[2 * k]), index(parts[2 * k + 1])]),
    place,
  };
}

/** GAP fills in nothing unless the table is "antisymmetric", and does not check what is called a Lie algebra. */
function checkBothOrders({ entries }: ScTable): void {
  const pairs = new Set(entries.map(({ i, j }) => `${i} ${j}`));
  const lone = entries.find(({ i, j, terms }) => terms.length > 0 && !pairs.has(`${j} ${i}`));
  if (lone)
    fail(lone.place, 'This Lie algebra lacks the other order of this product. Its table needs "antisymmetric".');
}

function namesOf(args: readonly Node[], dim: number): string[] {
  const names = args.length === 1 && args[0].kind === 'list' ? args[0].parts : args;
  if (names.some(({ kind }) => kind !== 'string')) fail(args[0], 'The names of a basis are strings.');
  const isStem = args.length === 0 || (args.length === 1 && args[0].kind === 'string');
  if (isStem) return range(dim).map((k) => `${args[0]?.text ?? 'e'}${k + 1}`);
  return names.length === dim ? names.map(({ text }) => text) : fail(args[0], `This table needs ${dim} names.`);
}

function ringNames(scope: Scope, ring: Node): string[] {
  const { kind, text, parts } = scope.resolve(ring);
  const names =
    kind === 'call' && RINGS.test(text)
      ? parts.slice(2).flatMap((arg) => (arg.kind === 'list' ? arg.parts : [arg]))
      : [];
  return names.length > 0 && names.every((name) => name.kind === 'string')
    ? names.map((name) => name.text)
    : fail(ring, 'The indeterminates of this ring need names.');
}

/** `R.1` or `IndeterminatesOfPolynomialRing(R)[1]`. */
function isIndeterminate({ kind, text }: Node): boolean {
  return (kind === 'attribute' && /^\d+$/.test(text)) || (kind === 'index' && text.startsWith('IndeterminatesOf'));
}

function indeterminateName(scope: Scope, node: Node): string {
  const [ring, position] =
    node.kind === 'attribute' ? [node.parts[0], node.text] : [node.parts[0].parts[1] ?? node, node.parts[1]?.text];
  return ringNames(scope, ring)[Number(position) - 1] ?? fail(node, 'The ring has no such indeterminate.');
}

function fieldOf(scope: Scope, given: Node, depth = 0): string {
  const { kind, text, parts } = scope.resolve(given);
  const args = parts.slice(1);
  if (kind === 'name' && text === 'Rationals') return 'Q';
  if (kind === 'name' && text === 'GaussianRationals') return 'Q(i)';
  if (kind === 'call' && args.length > 0 && depth < 5) {
    if (text === 'GF' && args.length === 1) return `GF(${scope.integer(args[0])})`;
    if (/^(CF|CyclotomicField)$/.test(text) && args.length === 1)
      return adjoined('Q', [rootOfUnity(scope, args[0], true)]);
    if (RINGS.test(text)) return fieldOf(scope, args[0], depth + 1);
    if (text === 'Field')
      return adjoined(
        'Q',
        args.flatMap((arg) => (arg.kind === 'list' ? arg.parts : [arg])).map((arg) => scope.scalar(arg)),
      );
  }
  return fail(
    given,
    'The fields that are read are Rationals, GaussianRationals, GF(p), CF(3), CF(4) and Field of square roots.',
  );
}

function rootOfUnity(scope: Scope, order: Node, isGenerator = false): Formula {
  const n = Number(scope.integer(order));
  if (n === 4) return squareRoot(-1n);
  if (n === 1 || n === 2) return integer(isGenerator || n === 1 ? 1 : -1);
  if (n !== 3 && n !== 6) fail(order, 'Only the roots of unity of order 1, 2, 3, 4 and 6 are read.');
  const sum: Formula = { kind: 'sum', operands: [n === 3 ? negated(integer(1)) : integer(1), squareRoot(-3n)] };
  return isGenerator ? squareRoot(-3n) : { kind: 'quotient', operands: [sum, integer(2)] };
}

function constant(node: Node, scope: Scope): Formula | undefined {
  const [, argument] = node.parts;
  if (node.kind !== 'call' || node.parts.length !== 2) return undefined;
  if (node.text === 'One' || node.text === 'Zero') return integer(Number(node.text === 'One'));
  if (node.text === 'Sqrt' || node.text === 'ER') return squareRoot(scope.integer(argument));
  if (node.text === 'E') return rootOfUnity(scope, argument);
  return node.text === 'Z'
    ? integer(primitiveRoot(Number(scope.integer(argument))) ?? fail(node, 'Z(p) is read for a prime p below 1000.'))
    : undefined;
}

/** GAP's Z(p) is the least primitive root. */
function primitiveRoot(p: number): number | undefined {
  if (p < 2 || p >= 1000) return undefined;
  return range(p)
    .slice(1)
    .find((g) => {
      let order = 1;
      for (let power = g; power !== 1 && order < p; order++) power = (power * g) % p;
      return order === p - 1;
    });
}
