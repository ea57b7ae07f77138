import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openStudy, runStudy } from '@guardband/cli';
import type { Study } from '@guardband/core';
import { tempFolder } from './cli.js';

/** Not a multiple of the block size, so that the last block is a short one. */
export const EVENTS = 500_001;

export const WORKSPACE = `format: 1
name: A long study
events: ${EVENTS}
seed: 7
systems:
  link:
    frequency: 900 MHz
    transmitter: { power: 10 dBm, height: 10 m, antenna: { model: omni, gain: 0 dBi } }
    receiver:
      height: 10 m
      antenna: { model: omni, gain: 0 dBi }
      bandwidth: 200 kHz
      sensitivity: -100 dBm
      noiseFloor: -115 dBm
      criteria: { C/I: 10 dB }
    link:
      placement: { model: disc, radius: 2 km }
      propagation: { model: free-space }
  other:
    frequency: 900.4 MHz
    transmitter:
      power: 30 dBm
      height: 10 m
      antenna: { model: omni, gain: 0 dBi }
      emissionMask: { referenceBandwidth: 200 kHz, symmetric: true, file: mask.csv }
interference:
  - from: other
    to: link
    placement: { model: disc, radius: 3 km }
    propagation: { model: puppet }
variants:
  plain: {}
  quiet: { systems.other.transmitter.power: 27 dBm }
`;

export const MASK = 'offset (kHz),level (dBc)\n0,0\n100,0\n101,-35\n2000,-35\n';

// The environment and a file steer how the model behaves as a process, but never what it computes.
const PUPPET = `import { appendFileSync, existsSync } from 'node:fs';
import { isMainThread, threadId } from 'node:worker_threads';

const { PUPPET_BRAKE, PUPPET_LOG, PUPPET_DIES } = process.env;
let calls = 0;

function act() {
  if (calls === 1 && PUPPET_LOG) appendFileSync(PUPPET_LOG, threadId + '\\n');
  if (PUPPET_DIES && !isMainThread && existsSync(PUPPET_DIES)) process.exit(3);
  if (PUPPET_BRAKE && existsSync(PUPPET_BRAKE)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
}

export default ({ fault }) => ({
  draws: { fading: 'normal' },
  lossDb({ distanceKm }, { fading }) {
    if (calls++ % 256 === 0) act();
    if (fading > 3.8 && fault === 'throw') throw new Error('a cog fell out');
    if (fading > 3.8 && fault === 'nan') return NaN;
    return 92 + 25 * Math.log10(distanceKm) + 6 * fading;
  },
});
`;

/** The files of a plugin with one propagation model, `puppet`, in the folder `plugin`. */
export function puppetPlugin(version = '1.0.0'): Record<string, string> {
  const fault = { type: 'string', enum: ['none', 'throw', 'nan'], default: 'none', description: 'How it fails.' };
  const file = { type: 'string', file: true, description: 'Data that it carries along.' };
  const model = { kind: 'propagation', id: 'puppet', title: 'Puppet', source: 'A test', module: './model.js' };
  const models = [{ ...model, parameters: { type: 'object', properties: { fault, file } } }];
  return {
    'plugin/package.json': JSON.stringify({ name: 'puppets', version, type: 'module', guardband: './guardband.json' }),
    'plugin/guardband.json': JSON.stringify({ format: 1, apiVersion: 1, models }),
    'plugin/model.js': PUPPET,
  };
}

/** A folder with `study.yaml`, its data file and its plugin, and the file `brake`. */
export function longStudyFolder(files: Record<string, string> = {}): string {
  return tempFolder({ 'study.yaml': WORKSPACE, 'mask.csv': MASK, ...puppetPlugin(), brake: '', ...files });
}

export const RUN = ['run', 'study.yaml', '--plugin', 'plugin'];

/** While the file `brake` exists, a thread needs minutes for the study, on any machine, and spends them asleep. */
export const BRAKED = { PUPPET_BRAKE: 'brake' };

function openLongStudy(events = EVENTS): Promise<Study> {
  const folder = longStudyFolder();
  return openStudy(join(folder, 'study.yaml'), { events, pluginFolders: [join(folder, 'plugin')] });
}

const expected = new Map<number, string>();

/** The bytes of `cases` from one undisturbed thread. */
export async function expectedCases(events = EVENTS): Promise<string> {
  if (!expected.has(events)) {
    expected.set(events, JSON.stringify((await runStudy(await openLongStudy(events), { threads: 1 })).cases));
  }
  return expected.get(events)!;
}

/** The bytes of `cases` in a result's JSON. */
export function casesOf(json: string): string {
  return JSON.stringify(JSON.parse(json).cases);
}

/** How many events a checkpoint holds; 0 while there is none. */
export function savedEvents(folder: string, file = 'out/checkpoint.json'): number {
  if (!existsSync(join(folder, file))) return 0;
  const { whole, tail } = JSON.parse(readFileSync(join(folder, file), 'utf8')).content.harvest;
  return (whole?.events ?? 0) + (tail?.events ?? 0);
}
