/** How a propagation model's loss varies, outside a study. */
import type { Column } from '../api/column.js';
import type { PropagationChoice } from '../api/manifest.js';
import type { PathEnd, Paths } from '../api/system.js';
import { distributionOf } from '../columns/distributions.js';
import { quantile } from '../columns/laws.js';
import { Notices } from '../models/notices.js';
import { createScene } from '../models/scene.js';
import type { Registry } from '../registry/index.js';
import type { ReadFile } from '../workspace/index.js';
import { evaluator } from './evaluate.js';
import type { LossInput } from './probe-input.js';
import { openBench } from './probe.js';

const SAMPLES = 4096;
/** Bounds the memory that the samples take. */
const PATHS_AT_ONCE = 256;

/** The fractional parts of the roots of the primes. Their multiples fill a cube more evenly than random points do. */
function* evenStrides(): Generator<number, never> {
  const primes: number[] = [];
  for (let n = 2; ; n++) {
    if (primes.some((prime) => n % prime === 0)) continue;
    primes.push(n);
    yield Math.sqrt(n) % 1;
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
    const strides = evenStrides();
    const paths: Paths = {
      count: inputs.length,
      frequencyMHz: field('frequencyMHz'),
      distanceKm: field('distanceKm'),
      tx: end('tx'),
      rx: end('rx'),
      // All paths share each sample, so that a curve over them is smooth.
      draw(_, law) {
        const turns = graph.eventNumber().plus(0.5).times(strides.next().value);
        return quantile(turns.minus(turns.floor()), distributionOf(law));
      },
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
        return percents.map((percent) => sorted[Math.round((percent / 100) * (SAMPLES - 1))]!);
      });
    });
}
