import { join } from 'node:path';
import { openStudy } from '@guardband/cli';
import { createPlan } from '@guardband/core';
import { runPlan } from '@guardband/core/node';
import { addFigures } from '@guardband/report';
import { tempFolder } from './cli.js';

/**
 * A study that can be worked by hand. The radar sends 30 dBm/MHz in its channel and -10 dBm/MHz outside it, from 1 km
 * away, and the wanted signal is uniform from -90 to -70 dBm.
 */
export function smallWorkspace(more: object = {}): any {
  const antenna = { model: 'omni', gain: '0 dBi' };
  return {
    format: 1,
    name: 'A radar beside a link',
    events: 2000,
    seed: 7,
    systems: {
      link: {
        frequency: '1000 MHz',
        dRSS: { uniform: ['-90 dBm', '-70 dBm'] },
        receiver: { height: '10 m', antenna: { ...antenna }, bandwidth: '500 kHz', criteria: { 'C/I': '25 dB' } },
      },
      radar: {
        frequency: '1002 MHz',
        transmitter: { power: '30 dBm', height: '10 m', antenna, bandwidth: '1 MHz', aclr: '40 dB' },
      },
    },
    interference: [
      {
        from: 'radar',
        to: 'link',
        placement: { model: 'fixed', x: '600 m', y: '-800 m' },
        propagation: { model: 'free-space' },
      },
    ],
    ...more,
  };
}

/** Runs a workspace, given as a file or as data. `saved` is its result with figures, as it is read back from a file. */
export async function runWithFigures(workspace: string | object, options = {}) {
  const file =
    typeof workspace === 'string'
      ? workspace
      : join(tempFolder({ 'study.json': JSON.stringify(workspace) }), 'study.json');
  const run = await runPlan(await createPlan(await openStudy(file, options)), { threads: 1 });
  return { ...run, saved: JSON.parse(JSON.stringify(addFigures(run.result, run.plan, run.outcome))) };
}
