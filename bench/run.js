// Runs the C++ baseline and the engine in turn, and prints the figures of docs/performance.md. It needs g++.
// Usage: npm run bench [-- ROUNDS]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from './median.js';
import { BASELINE_EVENTS, FIGURES, FOUNDING_STUDY, SAME_AS_BASELINE, WORKLOADS } from './workloads.js';

const BIN = join(import.meta.dirname, '../packages/cli/bin/run.js');
const output = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });

function secondsOfNode(...args) {
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    output(process.execPath, ...args);
    return (performance.now() - start) / 1000;
  });
  return median(times);
}

function measure(workload) {
  const found = output(process.execPath, join(import.meta.dirname, 'measure.js'), JSON.stringify(workload));
  return { events: workload.events, ...JSON.parse(found) };
}

function checkSameWork({ baseline, ...round }) {
  for (const name of SAME_AS_BASELINE) {
    const { probability, events } = round[name];
    const error = Math.sqrt(probability * (1 - probability) * (1 / events + 1 / baseline.events));
    if (Math.abs(probability - baseline.probability) <= 4 * error) continue;
    throw new Error(`"${name}" gave a probability of ${probability}, and the baseline ${baseline.probability}.`);
  }
}

function runRound(program) {
  const round = {
    baseline: { events: BASELINE_EVENTS, ...JSON.parse(output(program, 'switched-beam', '30', `${BASELINE_EVENTS}`)) },
    ...Object.fromEntries(Object.entries(WORKLOADS).map(([name, workload]) => [name, measure(workload)])),
    wholeSeconds: secondsOfNode(BIN, 'run', FOUNDING_STUDY),
    helpSeconds: secondsOfNode(BIN, '--help') - secondsOfNode('--eval', ''),
  };
  checkSameWork(round);
  return round;
}

function tableRow({ work, unit, of, least, most }, rounds) {
  const value = median(rounds.map(of));
  const target = least ? `at least ${least}` : most ? `at most ${most}` : '';
  return `| ${work} | ${Number(value.toPrecision(3))} ${unit} | ${target}${value < least || value > most ? ', MISSED' : ''} |`;
}

const count = Number(process.argv[2] ?? 3);
if (!Number.isInteger(count) || count < 1) throw new Error('The number of rounds must be a whole number from 1.');
const folder = mkdtempSync(join(tmpdir(), 'guardband-bench-'));
try {
  const program = join(folder, 'tetra_fm');
  output('g++', '-O3', '-march=native', join(import.meta.dirname, 'tetra_fm.cpp'), '-o', program);
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`);
  const rounds = Array.from({ length: count }, (_, i) => {
    console.error(`Round ${i + 1} of ${count}`);
    return runRound(program);
  });
  console.log('\n| Work | Measured | Target |\n| --- | --- | --- |');
  for (const figure of FIGURES) console.log(tableRow(figure, rounds));
} finally {
  rmSync(folder, { recursive: true });
}
