import { LIMITS } from '../../control/limits.js';
import { between, type Place, type Problem, READING_LIMITS, Unreadable } from '../draft.js';

// The part of GAP and of Python in which tables are written: assignments, calls, lists and arithmetic. Nothing is run.

export interface Node extends Place {
  /** An `operator` with one part is a sign. The parts of a `dict` are keys and values in turn. */
  readonly kind:
    'number' | 'string' | 'name' | 'call' | 'list' | 'dict' | 'keyword' | 'operator' | 'attribute' | 'index';
  readonly text: string;
  readonly parts: readonly Node[];
}

export interface Command extends Place {
  readonly target?: string;
  /** The names in Sage's `L.<x, y> = …`. */
  readonly generators?: readonly string[];
  readonly value: Node;
}

interface Token extends Place {
  readonly kind: 'number' | 'string' | 'name' | 'symbol';
  readonly text: string;
}

const TOKEN =
  /^[ \t]*(?:gap>|sage:|\.{4}:|>>>|>(?= ))|#[^\n\r]*|[ \t\u00a0]+|(\d+(?:\.\d+)?)|("(?:[^"\\\n]|\\.){0,999}"|'[^'\\\n]{0,999}')|([\p{L}_][\p{L}\d_]*)|:=|\*\*|\.<|[^]/gmu;

export function fail(place: Place, message: string, code?: Problem['code']): never {
  throw new Unreadable(message, code, between(place, place));
}

/** The tokens of each command. GAP's end at a semicolon, and Python's also with a line, outside brackets. */
function split(source: string, linesEnd: boolean): Token[][] {
  const commands: Token[][] = [[]];
  let depth = 0;
  for (const { 0: text, 1: number, 2: string, 3: name, index: start } of source.matchAll(TOKEN)) {
    const kind = number ? 'number' : string ? 'string' : name ? 'name' : 'symbol';
    const isEnd = text === ';' || (linesEnd && depth <= 0 && /^[\n\r]$/.test(text));
    if (isEnd && commands[commands.length - 1].length > 0) commands.push([]);
    if (isEnd) depth = 0;
    if (isEnd || (kind === 'symbol' && /^(\s|#|gap>|sage:|\.{4}:|>>>)/.test(text))) continue;
    if (text === '>' && !linesEnd) continue;
    if (kind === 'symbol') depth += Number('([{'.includes(text)) - Number(')]}'.includes(text));
    commands[commands.length - 1].push({ kind, text, start, end: start + text.length });
  }
  return commands.filter((tokens) => tokens.length > 0);
}

/**
 * Hands each command to `run`, and gives back what could not be read.
 * @param rewrite Respells a command that is beyond this parser.
 */
export function runScript(
  source: string,
  linesEnd: boolean,
  run: (command: Command) => void,
  rewrite?: (text: string) => string | undefined,
): Problem[] {
  const problems: Problem[] = [];
  for (const tokens of split(source, linesEnd)) {
    const place = between(tokens[0], tokens[tokens.length - 1]);
    try {
      const other = rewrite?.(source.slice(place.start, place.end));
      run(
        new Parser(
          other === undefined ? tokens : split(other, linesEnd)[0].map((token) => ({ ...token, ...place })),
        ).command(place),
      );
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      if (
        problems.push({ code: error.code, message: error.message, place: error.place ?? place }) >=
        READING_LIMITS.problems
      )
        break;
    }
  }
  return problems;
}

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  command(place: Place): Command {
    const [first, second] = this.tokens;
    if (/^(for|while|if|repeat|def|function|od|fi)$/.test(first.text)) {
      fail(place, 'Loops and functions are not run. Give the table with its entries written out.');
    }
    if (/^(from|import)$/.test(first.text))
      return { ...place, value: { ...place, kind: 'name', text: 'import', parts: [] } };
    const isAssigned = first.kind === 'name' && [':=', '=', '.<'].includes(second?.text);
    let generators: string[] | undefined;
    if (isAssigned) this.at = 2;
    if (isAssigned && second.text === '.<') {
      generators = this.items('>').map((name) =>
        name.kind === 'name' ? name.text : fail(name, 'A name is expected here.'),
      );
      this.expect('=');
    }
    const value = this.sum();
    if (this.at < this.tokens.length) this.unexpected();
    return { ...place, target: isAssigned ? first.text : undefined, generators, value };
  }

  private take(...texts: string[]): string | undefined {
    return texts.includes(this.tokens[this.at]?.text) ? this.tokens[this.at++].text : undefined;
  }

  private expect(text: string): void {
    if (!this.take(text)) this.unexpected();
  }

  private unexpected(): never {
    const token = this.tokens[this.at];
    if (token === undefined) fail(this.tokens[this.tokens.length - 1], 'The command ends too soon.');
    return fail(
      token,
      `Cannot read ${/\p{C}/u.test(token.text) ? 'a control character' : `\`${token.text.slice(0, 40)}\``} here.`,
    );
  }

  private node(kind: Node['kind'], text: string, first: Place, parts: readonly Node[]): Node {
    return { kind, text, parts, ...between(first, this.tokens[this.at - 1]) };
  }

  private chain(signs: string[], operand: () => Node): Node {
    let node = operand();
    for (let sign, count = 0; (sign = this.take(...signs)); count++) {
      if (count > 500) fail(node, 'This formula has too many terms.', 'limit/convert');
      node = this.node('operator', sign, node, [node, operand()]);
    }
    return node;
  }

  private sum(): Node {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private signed(): Node {
    const first = this.tokens[this.at] ?? this.unexpected();
    if (++this.depth > LIMITS.nesting) fail(first, 'This formula is nested too deeply.', 'limit/convert');
    const sign = this.take('+', '-');
    let node = sign ? this.node('operator', sign, first, [this.signed()]) : this.applied();
    if (!sign && this.take('^', '**')) node = this.node('operator', '^', first, [node, this.signed()]);
    this.depth--;
    return node;
  }

  private applied(): Node {
    let node = this.atom();
    for (let sign, count = 0; count < 10 && (sign = this.take('(', '[', '.')); count++) {
      if (sign === '.') node = this.node('attribute', this.atom().text, node, [node]);
      else
        node = this.node(sign === '(' ? 'call' : 'index', node.text, node, [
          node,
          ...this.items(sign === '(' ? ')' : ']'),
        ]);
    }
    return node;
  }

  private atom(): Node {
    const token = this.tokens[this.at] ?? this.unexpected();
    const { kind, text } = token;
    if (kind === 'symbol' && !'([{'.includes(text)) this.unexpected();
    this.at++;
    if (kind !== 'symbol') return this.node(kind, kind === 'string' ? text.slice(1, -1) : text, token, []);
    const items = this.items({ '(': ')', '[': ']' }[text] ?? '}');
    if (text === '(' && items.length === 1 && this.tokens[this.at - 2].text !== ',') return items[0];
    return this.node(text === '{' ? 'dict' : 'list', '', token, items);
  }

  private items(closer: string): Node[] {
    const items: Node[] = [];
    while (!this.take(closer)) {
      const item = this.sum();
      items.push(
        item.kind === 'name' && closer === ')' && this.take('=')
          ? this.node('keyword', item.text, item, [this.sum()])
          : item,
      );
      if (closer === '}') {
        this.expect(':');
        items.push(this.sum());
      }
      if (this.tokens[this.at]?.text !== closer) this.expect(',');
    }
    return items;
  }
}
