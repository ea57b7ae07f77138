/** Real SEAMCAT files, through the command. What SEAMCAT found is read here by plain matching, apart from the importer. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import type { Check, Suite } from './suite.js';

const BIN = join(import.meta.dirname, '..', '..', 'packages', 'cli', 'bin', 'run.js');
const NETWORK = 'imt-2020-downlink-suburban-macro';
const STANDARD_ERRORS = 4;

/** Runs the command, and throws unless it ends with this exit code. */
type Command = (code: number, ...args: string[]) => { stdout: string; stderr: string };

function suite(name: string, edition: string, checks: (file: string, guardband: Command) => Check[]): Suite {
  const file = `seamcat/${name}`;
  const check = (): Check[] => {
    const cwd = mkdtempSync(join(tmpdir(), 'guardband-'));
    const { GUARDBAND_REFERENCE: folder = '', INIT_CWD: calledFrom = '' } = process.env;
    try {
      return checks(resolve(calledFrom, folder, file), (code, ...args) => {
        const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' });
        if (status !== code) throw new Error(`guardband ${args[0]} exited with ${status}, not ${code}: ${stderr}`);
        if (stderr.includes('does not know')) throw new Error(`Some settings were not read: ${stderr}`);
        return { stdout, stderr };
      });
    } finally {
      rmSync(cwd, { recursive: true });
    }
  };
  return { file, whole: true, model: 'import', edition, source: 'SEAMCAT 5.5.0', check };
}

const numbers = (text: string, pattern: RegExp): number[] =>
  [...text.matchAll(pattern)].map(([, value]) => Number(value));

/** Our mean against that of SEAMCAT's draws, within the error that so few of them leave. */
function sameMean(label: string, draws: number[], ours: { mean: number; sd: number }): Check {
  const expected = draws.reduce((sum, draw) => sum + draw) / draws.length;
  const tolerance = Math.max(1e-6, (STANDARD_ERRORS * ours.sd) / Math.sqrt(draws.length));
  return { label, actual: ours.mean, expected, tolerance };
}

/** It holds no results, so what is checked is that its nine links run, over the noise floor that it states. */
function newFile(file: string, guardband: Command): Check[] {
  guardband(0, 'import', file, '--out', 'a.yaml');
  const [victim]: any[] = Object.values(JSON.parse(guardband(0, 'run', 'a.yaml', '--json').stdout).cases[0].victims);
  const noiseDbm = victim.signals['iRSS.all'].mean - victim.signals['I/N'].mean;
  return [
    { label: 'links', actual: victim.interferers.length, expected: 9, tolerance: 1e-6 },
    { label: 'noise floor', actual: noiseDbm, expected: -96, tolerance: 1e-6 },
  ];
}

/** P.452 stands in for P.2001. Both are close to free space on the paths that matter here, which are in line of sight. */
function tscDemo(file: string, guardband: Command): Check[] {
  const refusal = guardband(2, 'import', file, '--out', 'a.yaml').stderr;
  if (!refusal.includes('ITU-R P.2001-4')) throw new Error(`The refusal does not name P.2001: ${refusal}`);
  const { stdout } = guardband(0, 'import', file, '--out', 'a.yaml', '--substitute', 'P.2001=p452', '--events', '1');
  if (!/^dRSS +-38\.71 /m.test(stdout)) throw new Error(`SEAMCAT's results are not shown: ${stdout}`);

  const report = `systems.${NETWORK}.report=[pathLoss, baseStationGain]`;
  const [{ victims, systems }] = JSON.parse(
    guardband(0, 'run', 'a.yaml', '--events', '200', '--set', report, '--json').stdout,
  ).cases;
  const [{ signals }]: any[] = Object.values(victims);
  const [{ signals: network }]: any[] = Object.values(systems);
  const xml = strFromU8(unzipSync(readFileSync(file))['results.xml']!);
  const part = (start: string, end: string): string => xml.split(start)[1]!.split(end)[0]!;
  const vector = (name: string): number[] => numbers(part(`<Vector name="${name}"`, '</Vector>'), /value="(.*?)"/g);
  const links = part('<interferer>', '</interferer>');
  return [
    sameMean('dRSS', vector('dRSS'), signals.dRSS),
    sameMean('unwanted', vector('iRSS Unwanted (summation)'), signals['iRSS.unwanted']),
    sameMean('blocking', vector('iRSS Blocking (summation)'), signals['iRSS.blocking']),
    sameMean('serving path loss', numbers(links, /pathloss="(.*?)"/g), network.pathLoss),
    sameMean('serving gain', numbers(links, /tx_gain="(.*?)"/g), network.baseStationGain),
  ];
}

export const suites: Suite[] = [
  suite('NewFile.sws', 'Format 95: imports and runs', newFile),
  suite('tscDemo.swr', 'Format 95: means of its results', tscDemo),
];
