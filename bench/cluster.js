// The overhead of a cluster: the founding study on two threads, and on two workers of one thread each.
// It needs a build and redis-server. Usage: node bench/cluster.js [EVENTS] [ROUNDS]
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { median } from './median.js';

const [events = '4e6', rounds = '3'] = process.argv.slice(2);
const bin = join(import.meta.dirname, '../packages/cli/bin/run.js');
const study = join(import.meta.dirname, '../examples/tetra-fm.yaml');
const servers = [];

/** Resolves once the program has printed `ready`. */
function serve(program, args, ready) {
  const server = spawn(program, args, { cwd: tmpdir() });
  servers.push(server);
  return new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => String(text).includes(ready) && resolve());
    }
    server.on('error', reject).on('exit', () => reject(new Error(`${program} ended before it was ready.`)));
  });
}

async function startCluster() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  await serve('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], 'Ready to accept');
  const url = `redis://127.0.0.1:${port}`;
  await Promise.all(
    [1, 2].map(() => serve(process.execPath, [bin, 'worker', '--cluster', url, '--threads', '1'], 'waiting')),
  );
  return url;
}

async function timedRun(...flags) {
  const start = performance.now();
  const args = [bin, 'run', study, '--events', events, '--json', ...flags];
  const { stdout } = await promisify(execFile)(process.execPath, args, { maxBuffer: Infinity });
  return { seconds: (performance.now() - start) / 1000, cases: JSON.stringify(JSON.parse(stdout).cases) };
}

try {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`);
  const url = await startCluster();
  const times = [];
  for (let round = 1; round <= Number(rounds); round++) {
    const [threads, workers] = [await timedRun('--threads', '2'), await timedRun('--cluster', url)];
    if (threads.cases !== workers.cases) throw new Error('The cluster gave other cases than the threads.');
    times.push([threads.seconds, workers.seconds]);
    console.log(`Round ${round}: threads ${threads.seconds.toFixed(1)} s, workers ${workers.seconds.toFixed(1)} s`);
  }
  const [threads, workers] = [0, 1].map((side) => median(times.map((pair) => pair[side])));
  const overhead = `${(100 * (workers / threads - 1)).toFixed(0)} %`;
  console.log('\n| Events a case | Two threads | Two workers | Overhead |\n| --- | --- | --- | --- |');
  console.log(
    `| ${Number(events).toLocaleString('en')} | ${threads.toFixed(1)} s | ${workers.toFixed(1)} s | ${overhead} |`,
  );
} finally {
  for (const server of servers) server.kill();
}
