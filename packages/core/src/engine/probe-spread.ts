/** How a propagation model's loss varies, outside a study. */
import type { Column, Table } from '../api/column.js';
import type { PropagationChoice } from '../api/manifest.js';
import type { LossInput } from '../api/probe.js';
import type { PathEnd, Paths } from '../api/system.js';
import { distributionOf } from '../columns/distributions.js';
import { quantile } from '../columns/laws.js';
import { Notices } from '../models/notices.js';
import { createScene } from '../models/scene.js';
import type { Registry } from '../registry/registry.js';
import type { ReadFile } from '../workspace/study-files.js';
import { evaluator } from './evaluate.js';
import { openBench } from './probe.js';

const SAMPLES = 8192;
const EVENTS = Array.from({ length: SAMPLES }, (_, event) => event);
/** Bounds the memory that the samples take. */
const PATHS_AT_ONCE = 256;

/** The digits of `n` in a base, mirrored about the point. */
function mirrored(n: number, base: number): number {
  return n === 0 ? 0 : ((n % base) + mirrored(Math.floor(n / base), base)) / base;
}

/**
 * For each draw in turn, a uniform number by event. Each visits the middle of every equal slice once, in the order of
 * a Halton sequence, which fills a cube more evenly than random points do.
 */
function* evenUniforms(): Generator<Table, never> {
  const primes: number[] = [];
  for (let n = 2; ; n++) {
    if (primes.some((prime) => n % prime === 0)) continue;
    primes.push(n);
    const halton = EVENTS.map((event) => mirrored(event, n));
    const y = [...EVENTS];
    EVENTS.toSorted((a, b) => halton[a]! - halton[b]!).forEach((event, rank) => (y[event] = (rank + 0.5) / SAMPLES));
    yield { x: EVENTS, y };
  }
}

/**
 * Readies a propagation model or a list of them, given as in a workspace, to give for each path the losses in dB that
 * some percentages of its draws do not exceed. It ignores {@link LossInput.draws}, and leaves it to
 * {@link probePropagation} to check the inputs.
 */
export async function probeSpread(
  registry: Registry,
  value: unknown,
  read?: ReadFile,
): Promise<(inputs: readonly LossInput[], percents: readonly number[]) => number[][]> {
  const { workshop, choice, setting } = await openBench(registry, 'propagation', value, read);
  const stack = workshop.propagation(choice as PropagationChoice, setting);
  const { graph } = workshop;
  const evaluate = evaluator(graph);

  const lossOf = (inputs: readonly LossInput[]): Column => {
    const field = (name: Exclude<keyof LossInput, 'draws'>): Column => graph.list(inputs.map((one) => one[name] ?? 0));
    const end = (side: 'tx' | 'rx'): PathEnd => ({
      heightM: field(`${side}HeightM`),
      walls: { indoor: field(`${side}Indoor`), lossDb: 0, sdDb: 0 },
    });
    const uniforms = evenUniforms();
    const paths: Paths = {
      count: inputs.length,
      frequencyMHz: field('frequencyMHz'),
      distanceKm: field('distanceKm'),
      tx: end('tx'),
      rx: end('rx'),
      // All paths share each sample, so that a curve over them is smooth.
      draw: (_, law) => quantile(graph.eventNumber().lookUp(uniforms.next().value), distributionOf(law)),
    };
    return stack.loss(createScene(graph, new Notices(), setting), paths).lossDb;
  };

  return (inputs, percents) =>
    Array.from({ length: Math.ceil(inputs.length / PATHS_AT_ONCE) }).flatMap((_, batch) => {
      const some = inputs.slice(batch * PATHS_AT_ONCE, (batch + 1) * PATHS_AT_ONCE);
      const loss = lossOf(some);
      const values = evaluate([loss], 0, SAMPLES)[0]!;
      return some.map((_, i) => {
        const sorted = new Float64Array(SAMPLES).map((_, n) => values[n * loss.width + (i % loss.width)]!).sort();
        return percents.map((percent) => sorted[Math.min(Math.floor((percent / 100) * SAMPLES), SAMPLES - 1)]!);
      });
    });
}
