// Loaded into the server under test, to weigh its heap and to end its workers.
const workers = new Set();
process.on('worker', (worker) => {
  workers.add(worker);
  worker.once('exit', () => workers.delete(worker));
});
process.on('message', async (message) => {
  if (message === 'end workers') await Promise.all([...workers].map((worker) => worker.terminate()));
  globalThis.gc();
  process.send(process.memoryUsage().heapUsed);
});
