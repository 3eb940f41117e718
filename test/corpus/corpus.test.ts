// Every file with known answers, through the command line.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { leib } from '../support/cli.js';

const filesIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith('.leib'))
    .map((file) => `${folder}/${file}`);

describe('files with known answers', () => {
  for (const file of ['examples', 'test/corpus/published', 'test/corpus/reference', 'test/corpus/large'].flatMap(
    filesIn,
  )) {
    it(`${file} passes`, () => {
      const { status, stdout } = leib(['check', file]);
      assert.deepEqual([stdout, status], ['', 0]);
    });
  }

  for (const file of [
    'examples/dim3.leib',
    'examples/dim4-nilpotent.leib',
    'examples/dim4-solvable.leib',
    'test/corpus/published/abelian-examples.leib',
  ]) {
    it(`${file} fails at every value that is changed`, () => {
      const other = { true: 'false', false: 'true', infinite: '1' };
      let changes = 0;
      const changed = readFileSync(file, 'utf8').replace(
        /^(expect .*\) = )(\w+)/gm,
        (_, claim, value) => claim + (other[value] ?? Number(value) + (-1) ** ++changes),
      );
      const { status, stdout } = leib(['check', '-'], changed);
      assert.equal(status, 1);
      assert.equal(stdout.match(/\[expect\/false\]$/gm).length, changed.match(/^expect /gm).length);
    });
  }
});
