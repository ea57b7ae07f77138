/** Sets out the interferers of one victim, as the workspace's `interference` entries say. */
import type { Position } from '../api/geometry.js';
import type { Sites } from '../api/placement.js';
import type { Scene } from '../api/scene.js';
import type { Interferer, Victim } from '../api/system.js';
import { InputError } from '../errors.js';
import type { Made, Setting } from '../models/model-use.js';
import type { Workshop } from '../models/workshop.js';
import { locate, type Interference, type Scenario } from '../study.js';
import type { Source } from './coupling.js';

/** One case, while its columns are being described. */
export interface Draft {
  readonly workshop: Workshop;
  readonly setting: Setting;
  readonly scenario: Scenario;
  readonly scene: Scene;
}

/** An entry keeps its draws when others are added, removed or moved, except unnamed ones between the same systems. */
function streamOf({ interference }: Scenario, entry: Interference): string {
  if (entry.name !== undefined) return entry.name;
  const twins = interference.filter(
    ({ name, from, to }) => name === undefined && from === entry.from && to === entry.to,
  );
  return `${entry.from}>${entry.to}#${twins.indexOf(entry)}`;
}

function locateAround({ scenario, setting }: Draft, entry: Interference): ReturnType<typeof locate> {
  return locate(setting, `interference.${scenario.interference.indexOf(entry)}.around`);
}

function originOf(draft: Draft, entry: Interference, { wanted }: Victim): Position {
  if (entry.around === 'victim-receiver') return draft.scene.geometry.cartesian(0, 0);
  if (wanted?.position) return wanted.position;
  throw new InputError({
    ...locateAround(draft, entry),
    message: `${entry.to} has no one wanted transmitter to place interferers around.`,
    hint: 'Give it a link with a placement and a propagation model, or place them around victim-receiver.',
  });
}

function deploy(
  { use, model }: Made<'system'>,
  scene: Scene,
  entry: Interference,
  origin: Position,
  sites: Sites,
): Interferer {
  if (!model.asInterferer) use.refuse(`A system of the model ${use.id} cannot be an interferer.`);
  const { geometry } = scene;
  return use.attempt(() =>
    model.asInterferer!(scene, {
      sites: { ...sites, position: geometry.add(origin, sites.position) },
      frequencyMHz: entry.frequency,
      places: entry.places,
      centralReceiver: entry.centralReceiver
        ? geometry.add(origin, sites.centre ?? geometry.cartesian(0, 0))
        : undefined,
    }),
  );
}

/** The entries that name this victim, in the workspace's order. */
export function sourcesOf(draft: Draft, name: string, victim: Victim): Source[] {
  const { workshop, setting, scenario } = draft;
  const entries = scenario.interference.filter(({ to }) => to === name);
  const made = new Map<Interference, Source>();

  function sourceOf(entry: Interference): Source {
    if (made.has(entry)) return made.get(entry)!;
    const scene = draft.scene.within('interference').within(streamOf(scenario, entry));
    const hostEntry =
      entry.colocatedWith === undefined ? undefined : entries.find((e) => e.name === entry.colocatedWith);
    if (hostEntry && entry.around === 'victim-transmitter') {
      throw new InputError({
        ...locateAround(draft, entry),
        message: `This entry stands by the transmitters of ${hostEntry.name}, so it has no centre of its own.`,
        hint: `Leave "around" out here; that of ${hostEntry.name} moves both.`,
      });
    }
    const host = hostEntry && sourceOf(hostEntry);
    const hosts = host?.interferer.stations;
    const sites = workshop
      .placement(entry.placement, setting)
      .place(scene.within('placement'), { count: hosts?.count });
    const system = workshop.make(scenario.systems[entry.from]!, setting);
    const origin = hosts?.position ?? originOf(draft, entry, victim);
    const source: Source = {
      name: entry.name ?? entry.from,
      from: entry.from,
      scene,
      interferer: deploy(system, scene.within('system'), entry, origin, sites),
      propagation: workshop.propagation(entry.propagation, setting).requirePathModel(),
      siteNames: sites.names ?? (host?.siteNames?.length === sites.count ? host.siteNames : undefined),
      minimumLossDb: (paths) => scene.draw('minimumCouplingLoss', entry.minimumCouplingLoss, paths),
    };
    made.set(entry, source);
    return source;
  }

  return entries.map(sourceOf);
}
