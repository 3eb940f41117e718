import assert from 'node:assert/strict';
import { leib } from '../support/cli.js';

const LIST = `
  lie algebra A { dim 3; params a where a != 0; [e1, e2] = e2, [e1, e3] = a e3 }
  lie algebra B { dim 3; [e3, e1] = e2, [e3, e2] = e1 }
  lie algebra H { dim 3; [e1, e2] = e3 }
  lie algebra J { dim 3; [e1, e2] = e2 + e3, [e1, e3] = e3 }
  lie algebra K { dim 3; [e2, e3] = 5 e1 }`;

const distinguish = (source, ...options) => leib(['report', '-', '--distinguish', '--jobs', '1', ...options], source);

const summaryOf = ({ pairs }) =>
  pairs.map(({ first, second, verdict, when }) =>
    [first.name, second.name, verdict, when.join(' or ')].join(' ').trim(),
  );

describe('leib report --distinguish', () => {
  it('gives few invariants, and the pairs that they leave', () => {
    const { status, stdout } = distinguish(LIST, '--json');
    const report = JSON.parse(stdout);
    assert.equal(status, 0);
    assert.ok(report.columns.length <= 2 && report.rows.length === 5);
    assert.deepEqual(summaryOf(report), [
      "A A isomorphic a*a' = 1",
      'A B isomorphic a = -1',
      'H K isomorphic',
      'A J not isomorphic',
      'B J not isomorphic',
    ]);
    assert.ok(report.pairs[2].cases[0].result.map);
  });

  it('writes the pairs in every format', () => {
    const printed = (format) => distinguish(LIST, '--format', format).stdout;
    assert.match(printed('text'), /^A\(a\) +B +isomorphic +a = -1$/m);
    assert.match(printed('markdown'), /^\| H +\| K +\| isomorphic +\| always +\|$/m);
    assert.match(printed('csv'), /\n\nfirst,second,verdict,when\n/);
    assert.match(printed('latex'), /\$H\$ & \$K\$ & isomorphic & always/);
  });

  it('compares an invalid table with nothing, and cannot be sharded', () => {
    const source = 'algebra A { dim 1; [e1, e1] = e1 }  algebra B { dim 1 }';
    const { status, stdout } = distinguish(source, '--json');
    assert.deepEqual([status, JSON.parse(stdout).pairs], [1, []]);
    assert.equal(distinguish(source, '--shard', '1/2').status, 2);
  });

  it('finds no two entries of the Lie catalogue isomorphic', () => {
    const { status, stdout } = leib(['report', 'catalogue/lie.leib', '--distinguish', '--json']);
    const open = JSON.parse(stdout).pairs.filter(({ verdict }) => verdict !== 'not isomorphic');
    assert.equal(status, 0);
    assert.deepEqual(
      open.map(({ first, second }) => `${first.name} ${second.name}`),
      ['r3a r3a', 'r3aC r3aC', 'r4ab r4ab', 'd4a d4a'],
    );
  });
});
