import type { Criterion } from '../api/radio.js';
import type { Victim } from '../api/system.js';
import type { Made, ModelUse } from '../models/model-use.js';
import { locate } from '../study.js';
import { couple, type Arrival } from './coupling.js';
import type { VictimPlan } from './plan.js';
import { sourcesOf, type Draft } from './sources.js';
import { harmedByNoise, judge, RULES, type Verdict } from './verdict.js';

/** A victim's plan, with what its results are tallied from. */
export interface LaidOutVictim extends VictimPlan {
  readonly couplings: readonly Arrival[];
  readonly verdict: Verdict;
  readonly use: ModelUse;
}

const LACKS = {
  wanted: ['a wanted signal', 'Give the system a link with a propagation model, or a dRSS; or judge it by I/N.'],
  noise: ['the noise level', 'Give the receiver a noiseFloor, a noiseFigure or a noiseTemperature.'],
} as const;

function checkCriteria(use: ModelUse, { reception, wanted }: Victim): void {
  const has = { wanted: !!wanted, noise: !!reception.noiseDbm };
  for (const criterion of Object.keys(reception.criteria)) {
    if (!Object.hasOwn(RULES, criterion)) use.fail(`gave the unknown criterion ${criterion}`);
    const lack = RULES[criterion as Criterion].needs.find((need) => !has[need]);
    if (!lack) continue;
    const [what, hint] = LACKS[lack];
    use.refuse(`The criterion ${criterion} needs ${what}.`, { parameter: `receiver.criteria.${criterion}`, hint });
  }
}

/** Whatever is not a number by now comes from the interferer's system, since the other models are guarded. */
function guarded(arrival: Arrival, { use }: Made<'system'>): Arrival {
  const { unwantedMw, blockingMw } = arrival;
  const what = 'an interfering power';
  return {
    ...arrival,
    unwantedMw: use.finite(unwantedMw, what),
    blockingMw: blockingMw && use.finite(blockingMw, what),
  };
}

function layOut(draft: Draft, name: string): LaidOutVictim {
  const { workshop, setting, scenario } = draft;
  const systemOf = (system: string): Made<'system'> => workshop.make(scenario.systems[system]!, setting);
  const { use, model } = systemOf(name);
  if (!model.asVictim) use.refuse(`A system of the model ${use.id} cannot be a victim.`);
  const scene = draft.scene.within('systems').within(name);
  const victim = use.attempt(() => model.asVictim!(scene));
  use.attempt(() => checkCriteria(use, victim));
  const couplings = sourcesOf(draft, name, victim).map((source) => {
    const system = systemOf(source.from);
    return system.use.attempt(() => guarded(couple(source, victim), system));
  });
  const verdict = use.attempt(() => judge(victim, couplings));
  const { signals, harmed, severityDb, columns } = verdict;
  const thresholdDb = victim.reception.criteria['C/(N+I)'];
  if (thresholdDb !== undefined) {
    setting.notices.watch(harmedByNoise(columns, thresholdDb), {
      code: 'harmed-by-noise',
      ...locate(setting, use.choice.path),
      message: 'The wanted signal fails C/(N+I) on noise alone, and this counts as interference.',
      hint: 'To leave such events out, give a sensitivity of at least the noise plus C/(N+I).',
    });
  }
  return { name, scene, victim, couplings, signals, harmed, severityDb, eligible: columns.eligible, verdict, use };
}

/** Each victim of a case, at the origin of a plane of its own, in the order of the systems. */
export function layOutVictims(draft: Draft): LaidOutVictim[] {
  const { systems, interference } = draft.scenario;
  return Object.keys(systems)
    .filter((name) => interference.some(({ to }) => to === name))
    .map((name) => layOut(draft, name));
}
