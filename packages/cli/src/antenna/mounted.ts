/** Finds the antenna of a study that a command is about. */
import { InputError, type Plan } from '@guardband/core';
import type { Column, ReadyAntenna, Scene, Stations } from '@guardband/core/plugin';
import type { Gains } from '@guardband/plugins-antenna';

/** An antenna at one end of an interference path. */
export interface Mounted {
  /** Such as `fm.receiver`. */
  readonly station: string;
  readonly variant: string;
  readonly antenna: ReadyAntenna;
  /** Level and facing east, at the frequency of the first event. */
  readonly gains: Gains;
}

/** What is meant when no station is named. */
const BEAM_SETS = ['beam-set', 'butler'];

function gainsOf(plan: Plan, scene: Scene, antenna: ReadyAntenna, frequencyMHz: Column): Gains {
  const { graph } = scene;
  return (inputs) => {
    const field = (name: keyof (typeof inputs)[number]): Column => graph.list(inputs.map((input) => input[name] ?? 0));
    const partner = { azimuthDeg: field('partnerAzimuthDeg'), elevationDeg: field('partnerElevationDeg') };
    const pointing = { azimuthDeg: graph.of(0), elevationDeg: graph.of(0), partner };
    const towards = { azimuthDeg: field('azimuthDeg'), elevationDeg: field('elevationDeg') };
    const column = antenna.gainDbi(scene, pointing, towards, frequencyMHz.gather([0]));
    const values = plan.evaluate([column], 0, 1)[0]!;
    return inputs.map((_, i) => values[i % column.width]!);
  };
}

/** Every antenna of the study, once. Cases that choose the same antenna share one model. */
function allMounted(plan: Plan): Mounted[] {
  const all = plan.victims.flatMap((victims, index) =>
    victims.flatMap(({ name, scene, victim, couplings }) => {
      const mounted = (station: string, { antenna }: Stations, frequencyMHz: Column): Mounted => ({
        station,
        variant: plan.study.cases[index]!.variant,
        antenna,
        gains: gainsOf(plan, scene, antenna, frequencyMHz),
      });
      return [
        mounted(`${name}.receiver`, victim.stations, victim.reception.band.centreMHz),
        ...couplings.map(({ from, interferer: { stations, emission } }) =>
          mounted(`${from}.transmitter`, stations, emission.frequencyMHz),
        ),
      ];
    }),
  );
  return all.filter(
    ({ station, antenna }, index) =>
      all.findIndex((other) => other.station === station && other.antenna.model === antenna.model) === index,
  );
}

/** The antenna of the named station or, without a name, the study's only set of beams. */
export function findAntenna(plan: Plan, file: string, station: string | undefined): Mounted {
  const all = allMounted(plan);
  const found = all.filter((one) =>
    station === undefined ? BEAM_SETS.includes(one.antenna.id) : one.station === station,
  );
  if (found.length === 1) return found[0]!;
  const distinct = (texts: readonly string[]): string => [...new Set(texts)].join(', ');
  if (found.length === 0) {
    throw new InputError({
      file,
      message:
        station === undefined
          ? `No victim's receiver or interfering transmitter has a ${BEAM_SETS.join(' or ')} antenna.`
          : `There is no station "${station}".`,
      hint: `Give --station with one of: ${distinct(all.map((one) => one.station))}.`,
    });
  }
  throw new InputError({
    file,
    message: `There are ${found.length} antennas to choose from: ${distinct(found.map((one) => `${one.station} in variant ${one.variant}`))}.`,
    hint: 'Choose one with --variant or --station. If the antenna is swept, give that input one value with --set.',
  });
}
