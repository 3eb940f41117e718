import type { Command } from 'commander';
import { checkJob } from '../server/jobs.js';
import { Program, type Statement } from '../server/program.js';
import { DiagnosticFormat } from './diagnostics.js';
import { readInput } from './input.js';
import { type ComputeOptions, isInShard, withComputeOptions, withShardOption } from './options.js';
import { Session } from './session.js';
import { raiseStatus, raiseStatusFor } from './status.js';

export function registerCheck(program: Command): void {
  withShardOption(withComputeOptions(program.command('check')))
    .description('report the errors in files, and check every expect')
    .argument('<files...>', '.leib files, or - for standard input')
    .action((files: string[], options: ComputeOptions) =>
      Session.with(options, (session) => check(files, options, session)),
    );
}

async function check(files: readonly string[], options: ComputeOptions, session: Session): Promise<void> {
  const tally = { algebras: 0, true: 0, false: 0, undecided: 0, error: 0 };
  const nextPart = partCounter();
  const items: { program: Program; statement: Statement; format: DiagnosticFormat }[] = [];
  for (const file of files) {
    const input = await readInput(file);
    if (input === undefined) continue;
    const [program, format] = [new Program(input.text, undefined, input.folder), new DiagnosticFormat(input)];
    for (const statement of program.statements) {
      if (isInShard(nextPart(statement, program), options.shard)) items.push({ program, statement, format });
    }
  }
  await session.inOrder(
    items,
    ({ program, statement }) => session.run(checkJob(program, statement), statement.name ?? statement.text),
    ({ diagnostics, claim }, { statement, format }) => {
      if (statement.kind === 'algebra') tally.algebras++;
      if (claim) tally[claim]++;
      if (claim === 'error' || claim === 'undecided') raiseStatus(claim);
      for (const diagnostic of diagnostics) {
        raiseStatusFor(diagnostic);
        session.print(options.json ? format.json(diagnostic) : format.text(diagnostic));
      }
    },
  );
  const claims = tally.true + tally.false + tally.undecided + tally.error;
  const unchecked = tally.error > 0 ? `, and ${tally.error} could not be checked because of errors` : '';
  if (process.stderr.isTTY || (unchecked && options.shard)) {
    session.warn(
      `Read ${tally.algebras} algebra${tally.algebras === 1 ? '' : 's'}. Claims that hold: ${tally.true} of ${claims}${unchecked}.`,
    );
  }
}

/** Numbers the parts that shards share out: an algebra with the statements after it, up to a few claims. */
function partCounter(): (statement: Statement, program: Program) => number {
  let [part, claims] = [-1, 0];
  return (statement, program) => {
    const begins = statement.kind === 'algebra' || statement === program.statements[0] || claims >= 4;
    if (begins) [part, claims] = [part + 1, 0];
    if (statement.kind === 'expect') claims++;
    return part;
  };
}
