// Stands in for the worker: it does what the text in the query says, and otherwise answers with its count of requests.
import { parentPort } from 'node:worker_threads';

let count = 0;
parentPort.on('message', ({ query }) => {
  const behaviour = query.term?.value;
  count++;
  if (behaviour === 'exit') process.exit(1);
  if (behaviour === 'hoard') for (const heap = []; ;) heap.push(new Array(1000).fill(count));
  if (behaviour === 'spin') for (parentPort.postMessage({ kind: 'progress', message: '1 ≤ α ≤ 2' }); ;);
  const result = behaviour === 'open' ? { kind: 'undecided', reason: `${count}` } : { kind: 'integer', value: count };
  const answer = query.kind === 'identity' ? { kind: 'identity', status: 'holds' } : { kind: 'value', result };
  parentPort.postMessage({ kind: 'answer', json: JSON.stringify({ answer, ms: 0 }) });
});
parentPort.postMessage({ kind: 'ready' });
