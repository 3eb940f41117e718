import { readFileSync } from 'node:fs';
import { range } from '../core/control/arrays.js';
import type { AlgebraResult } from '../core/results/result.js';
import type { Measurement } from './measurement.js';
import { run } from './process.js';

/** A peer that is still running after this long is reported as "> …". */
const LIMIT_SECONDS = 40;

export interface Peer {
  readonly name: string;
  measure(L: AlgebraResult): Promise<Measurement>;
}

/** The script prints `RESULT value milliseconds`, timing its own computation. */
async function measure(command: string, args: readonly string[], script: string): Promise<Measurement> {
  const { stdout, stderr, status, peakMb } = await run(
    'prlimit',
    ['--as=6000000000', command, ...args],
    LIMIT_SECONDS,
    script,
  );
  const match = /RESULT (\S+) (\d+)/.exec(stdout);
  if (match !== null) return { value: match[1], ms: Number(match[2]), peakMb };
  // Starting up and reading the table are not the peer's computation.
  if (status === null && stdout.includes('START'))
    return { ms: LIMIT_SECONDS * 1000 - Number(/START (\d+)/.exec(stdout)![1]), peakMb };
  throw new Error(`${command} gave no result. See docs/performance.md for the peers.\n${stdout}${stderr}`);
}

/** Entries [i, j, k, c] of the table, with indices from 1. */
function entries({ basis, table }: AlgebraResult): [number, number, number, string][] {
  const index = new Map(basis.map((name, i) => [name, i + 1]));
  return table.flatMap(([x, y, value]) =>
    Object.entries(value).map(([z, c]): [number, number, number, string] => [
      index.get(x)!,
      index.get(y)!,
      index.get(z)!,
      c,
    ]),
  );
}

/** The published method on Singular's Gröbner engine. */
export function singular(ideals: boolean): Peer {
  const script = (L: AlgebraResult): string => {
    const n = L.dim;
    const matrices = (prefix: string): string[] => range(n).map((i) => `${prefix}${i + 1}`);
    return [
      `LIB "matrix.lib"; system("--ticks-per-sec", 1000); int n = ${n}; ring r = 0, (x(1..${Math.ceil((n * n) / 4)})), dp;`,
      ...['F', 'LM', 'RM'].flatMap(matrices).map((name) => `matrix ${name}[n][n];`),
      ...entries(L).map(
        ([i, j, k, c]) => `F${k}[${i},${j}] = ${c}; LM${i}[${j},${k}] = ${c}; RM${j}[${i},${k}] = ${c};`,
      ),
      `list forms = ${matrices('F').join(',')}; list mults = ${['LM', 'RM'].flatMap(matrices).join(',')};`,
      readFileSync(new URL('cells.sing', import.meta.url), 'utf8'),
      `int start = timer; "START", start; int value = best(${Number(ideals)}); "RESULT", value, timer - start; quit;`,
    ].join('\n');
  };
  return { name: 'Singular', measure: (L) => measure('Singular', ['-q'], script(L)) };
}

/** @param call A GAP expression in the Lie algebra `L` or its table `T`. */
export function gap(call: string, withHap = false): Peer {
  const script = (L: AlgebraResult): string =>
    [
      withHap ? 'LoadPackage("hap");;' : '',
      `T := EmptySCTable(${L.dim}, 0, "antisymmetric");;`,
      ...L.table.flatMap(([x, y, value]) => {
        const [i, j] = [x, y].map((name) => L.basis.indexOf(name) + 1);
        const terms = Object.entries(value).flatMap(([z, c]) => [c, L.basis.indexOf(z) + 1]);
        return i < j ? [`SetEntrySCTable(T, ${i}, ${j}, [${terms.join(', ')}]);;`] : [];
      }),
      'L := LieAlgebraByStructureConstants(Rationals, T);; start := Runtime();; Print("START ", start, "\\n");',
      `value := ${call};; Print("RESULT ", value, " ", Runtime() - start, "\\n"); QUIT;`,
    ].join('\n');
  return { name: withHap ? 'HAP' : 'GAP', measure: (L) => measure('gap', ['-q', '-o', '3g', '-K', '4g'], script(L)) };
}
