import assert from 'node:assert/strict';
import { detectNotation } from '../../core/formats/notations.js';
import { convertJob } from '../../server/convert/convert.js';
import { runJob } from '../../server/run.js';
import { tableIn } from '../support/run.js';

export function convert(text: string, to = 'leib', options = {}) {
  return runJob(convertJob(text, detectNotation(text), to as 'leib', options), { timeLimitMs: 10_000 });
}

/** The output, which must have come with no error. */
export function converted(text: string, to = 'leib', options = {}): string {
  const result = convert(text, to, options);
  assert.deepEqual(
    result.diagnostics.filter(({ severity }) => severity === 'error'),
    [],
  );
  return result.text;
}

/** All that makes a table what it is. */
export function meaning(source: string, name = 'L') {
  const { basis, rows, identity, ground, parameters, conditions } = tableIn(source, name);
  return { basis, rows, identity, ground, parameters, conditions };
}
