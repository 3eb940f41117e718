import { LIMITS } from '../../control/limits.js';
import { formatCombination } from '../../fields/notation.js';
import { basisLine, Budget, claimName, READING_LIMITS, type Draft, type Line, type Place } from '../draft.js';
import { type Formula, formulaText, integer, named, namesOf, negated, operation } from '../formula.js';
import { readRemark } from './remark.js';
import { fail, type Node } from './script.js';

// What the readers of GAP and Sage share: variables, scalars, and the way from entries to a draft.

export interface Entry {
  readonly i: number;
  readonly j: number;
  readonly terms: readonly (readonly [c: Formula, k: number])[];
  readonly place: Place;
}

export const squareRoot = (d: bigint): Formula => (d === -1n ? named('i') : operation('sqrt', [integer(d)]));

export class Scope {
  /** What each variable was last set to, as it was written. */
  private readonly nodes = new Map<string, Node>();
  readonly scalars = new Map<string, Formula>();
  private readonly parameters: string[] = [];
  private readonly spellings = new Map<string, string>();
  private readonly taken = new Set(['i']);
  private readonly budget = new Budget();
  private steps = 0;

  /** @param constant The scalar that a call or a name of this system stands for. */
  constructor(private readonly constant: (node: Node, scope: Scope) => Formula | undefined) {}

  set(variable: string, node: Node): void {
    this.nodes.set(variable, this.settled(node));
    this.scalars.delete(variable);
  }

  /** With the present values of the variables put in, so that `K = K.fraction_field()` means what it says. */
  private settled(node: Node): Node {
    if (node.kind === 'name') {
      const scalar = this.scalars.get(node.text);
      if (scalar === undefined) return this.resolve(node);
      // Under a name that no program can have, and so cannot set again.
      const text = formulaText(scalar) + ' ';
      this.scalars.set(text, scalar);
      return { ...node, text };
    }
    const callee = node.kind === 'call' && node.parts[0].kind === 'name' ? 1 : 0;
    return { ...node, parts: node.parts.map((part, k) => (k < callee ? part : this.settled(part))) };
  }

  resolve(node: Node): Node {
    return (node.kind === 'name' && this.nodes.get(node.text)) || node;
  }

  /** Whether it names a list or a dictionary, which a command could change in place. */
  mentionsList(node: Node): boolean {
    return node.kind === 'name'
      ? /^(dict|list)$/.test(this.resolve(node).kind)
      : node.parts.some((part) => this.mentionsList(part));
  }

  /** Makes `variable` stand for the parameter that the system prints as `spelling`. */
  declare(variable: string, spelling = variable): void {
    if (!this.spellings.has(spelling)) {
      this.spellings.set(spelling, claimName(spelling, this.taken, 'a'));
      this.parameters.push(this.spellings.get(spelling) as string);
    }
    this.scalars.set(variable, named(this.spellings.get(spelling) as string));
  }

  scalar(node: Node, depth = 0): Formula {
    if (depth > 6 * LIMITS.nesting || ++this.steps > 1_000_000)
      fail(node, 'This scalar is too large, or refers to itself.', 'limit/convert');
    if (node.kind === 'number') return { kind: 'number', text: node.text };
    if (node.kind === 'name' && this.scalars.has(node.text)) return this.scalars.get(node.text) as Formula;
    if (node.kind === 'name' && this.nodes.has(node.text)) return this.scalar(this.resolve(node), depth + 10);
    if (node.kind !== 'operator') {
      const what = node.kind === 'name' ? `${node.text} is not declared.` : 'This is not read as a scalar.';
      return this.constant(node, this) ?? fail(node, what);
    }
    const [a, b] = node.parts.map((part) => this.scalar(part, depth + 1));
    if (b === undefined) return node.text === '-' ? negated(a) : a;
    if (node.text === '+' || node.text === '-') return operation('sum', [a, node.text === '-' ? negated(b) : b]);
    if (node.text !== '*') return operation(node.text === '/' ? 'quotient' : 'power', [a, b]);
    return b.kind === 'number' && b.text === '1' ? a : operation('product', [a, b]);
  }

  integer(given: Node): bigint {
    const node = this.resolve(given);
    const isNegative = node.kind === 'operator' && node.text === '-' && node.parts.length === 1;
    const { kind, text } = isNegative ? node.parts[0] : node;
    if (kind !== 'number' || !/^\d{1,30}$/.test(text)) fail(given, 'A whole number is expected here.');
    return isNegative ? -BigInt(text) : BigInt(text);
  }

  /** @param before The text since the last algebra, which may hold a remark of ours. */
  draft(
    head: Pick<Draft, 'name' | 'place' | 'field' | 'identity'>,
    spellings: readonly string[],
    entries: readonly Entry[],
    before: string,
  ): Draft {
    this.budget.spend(spellings.length + entries.length + READING_LIMITS.steps / READING_LIMITS.algebras);
    const remark = readRemark(before, head.field);
    const used = new Set(entries.flatMap(({ terms }) => terms.flatMap(([c]) => namesOf(c).map(({ stem }) => stem))));
    const parameters = this.parameters.filter((name) => used.has(name) || remark?.parameters.includes(name));
    const taken = new Set<string>();
    for (const name of [...parameters, ...(used.has('i') ? ['i'] : [])]) claimName(name, taken);
    const basis = spellings.map((spelling) => claimName(spelling, taken, 'e'));
    const rows = entries.map(({ i, j, terms, place }): Line => {
      const value = formatCombination(
        terms.map(([c, k]) => [formulaText(c), basis[k]]),
        ' ',
      );
      return { text: `[${basis[i]}, ${basis[j]}] = ${value}`, place };
    });
    const renamed = spellings.flatMap((spelling, k) =>
      spelling === basis[k] ? [] : [`${spelling} is named ${basis[k]}`],
    );
    return {
      ...head,
      ...(remark && { field: remark.field, identity: head.identity ?? remark.identity }),
      notes: [
        ...(renamed.length > 0 ? [`In the basis, ${renamed.join(', ')}.`] : []),
        ...(parameters.length > 0 && !remark
          ? [`The indeterminates are read as parameters with values in ${head.field}.`]
          : []),
      ],
      basis: basisLine(basis),
      parameters,
      conditions: remark?.conditions === undefined ? [] : [{ text: remark.conditions, place: head.place }],
      rows,
    };
  }
}

/** `Q(i, sqrt(2))`, from the field that holds the rest. */
export function adjoined(field: string, generators: readonly Formula[]): string {
  const texts = generators.map(formulaText).filter((text) => !/^\d+$/.test(text));
  return texts.length === 0 ? field : `Q(${[...(field === 'Q' ? [] : [field.slice(2, -1)]), ...texts].join(', ')})`;
}
