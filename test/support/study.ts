import { standardRegistry } from '@guardband/cli';
import { createPlan, loadStudy } from '@guardband/core';
import { expect } from 'vitest';

const registry = standardRegistry();

export interface StudyOptions {
  /** Files that the workspace names. */
  readonly files?: Record<string, string>;
  readonly plugins?: string[];
}

/** Loads a workspace that is written as an object. */
export function studyOf(workspace: object, { files = {}, plugins }: StudyOptions = {}) {
  const texts = { ...files, 'study.json': JSON.stringify({ format: 1, events: 1, seed: 1, ...workspace }, null, 1) };
  return loadStudy({
    workspace: 'study.json',
    read: (path) => Buffer.from(texts[path]),
    registry: plugins ? standardRegistry({ pluginFolders: plugins }) : registry,
  });
}

/** Runs it on this thread. `victim` is the first victim of the first case. */
export async function simulate(workspace: object, options?: StudyOptions) {
  const plan = await createPlan(studyOf(workspace, options));
  const { cases, warnings } = plan.read(plan.simulate(0, plan.study.events));
  const victim: any = Object.values(cases[0].victims)[0];
  return { plan, cases: cases as any, victim, warnings, codes: warnings.map(({ code }) => code) };
}

/** Merges mappings at every depth, except those that name a model. `undefined` takes a key out. */
export function merged(base: any, changes: any): any {
  const isMapping = (value) => value && typeof value === 'object' && !Array.isArray(value);
  if (!isMapping(base) || !isMapping(changes) || 'model' in changes) return changes;
  return { ...base, ...Object.fromEntries(Object.keys(changes).map((key) => [key, merged(base[key], changes[key])])) };
}

export const omni = (gainDbi = 0) => ({ model: 'omni', gain: `${gainDbi} dBi` });
export const at = (xKm: number, yKm = 0) => ({ model: 'fixed', x: `${xKm} km`, y: `${yKm} km` });
export const dB = (ratio: number) => 10 * Math.log10(ratio);
export const lin = (levelDb: number) => 10 ** (levelDb / 10);

/** ECC Report 252's free-space loss, at 1000 MHz unless told otherwise. */
export const freeSpaceDb = (distanceKm: number, frequencyMHz = 1000) =>
  32.44 + 20 * Math.log10(frequencyMHz * distanceKm);

/**
 * A victim judged by I/N and one co-channel interferer of 30 dBm, 1 km east of it in free space, with changes to the
 * victim, the interferer, their entry and the workspace.
 */
export function pair({ victim = {}, interferer = {}, entry = {}, ...rest }: any = {}) {
  const station = { height: '30 m', antenna: omni() };
  const receiver = { ...station, bandwidth: '200 kHz', noiseFloor: '-110 dBm', criteria: { 'I/N': '0 dB' } };
  const transmitter = { ...station, power: '30 dBm', bandwidth: '200 kHz' };
  return {
    systems: {
      victim: merged({ frequency: '1000 MHz', receiver }, victim),
      interferer: merged({ frequency: '1000 MHz', transmitter }, interferer),
    },
    interference: [
      merged({ from: 'interferer', to: 'victim', placement: at(1), propagation: { model: 'free-space' } }, entry),
    ],
    ...rest,
  };
}

/** The mean of one of the first victim's signals. */
export async function meanOf(signal: string, workspace: object, options?: StudyOptions): Promise<number> {
  return (await simulate(workspace, options)).victim.signals[signal].mean;
}

export function expectWithin(actual: number, expected: number, tolerance: number) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Holds a counted share to a probability, within four standard errors. */
export function expectShare(actual: number, probability: number, samples: number) {
  expectWithin(actual, probability, 4 * Math.sqrt((probability * (1 - probability)) / samples));
}

export { expectLaw } from '@guardband/core/testing';

/** The standard normal distribution by Simpson's rule. */
export function phi(z: number): number {
  const steps = 400;
  let sum = 0;
  for (let i = 0; i <= steps; i++)
    sum += (i % steps === 0 ? 1 : 2 + 2 * (i % 2)) * Math.exp(-(((z * i) / steps) ** 2) / 2);
  return 0.5 + (sum * z) / steps / 3 / Math.sqrt(2 * Math.PI);
}
