import type { Column, Columns, DataFile, Services } from '@guardband/core/plugin';
import { anomalousPct, inlandness, medianRadiusKm } from './climate.js';
import { setbackKm, type Terminals } from './clutter.js';
import { Geometry, LEAST_HEIGHT_M, slantKm, type Ground } from './geometry.js';
import type { Parameters } from './parameters.js';
import { analyseProfile } from './path-analysis.js';
import { FEWEST_POINTS, readProfile } from './profile-file.js';
import { profileOf, ROUNDING_KM, type Profile } from './profile.js';
import { zonesOf } from './zones.js';

/** The share by which a path's length may differ from its profile's: under 0.01 dB of free-space loss. */
const LENGTH_TOLERANCE = 0.001;

const FIELDS = Object.keys(new Geometry()) as (keyof Geometry)[];

function columnsBy(columnOf: (field: keyof Geometry, index: number) => Column): Columns<Geometry> {
  return Object.fromEntries(FIELDS.map((field, index) => [field, columnOf(field, index)])) as Columns<Geometry>;
}

/** Runs an analysis for each path of each event. */
function analysisStage(analyse: Ground['analyse'], inputs: readonly [Column, Column, Column]): Columns<Geometry> {
  const width = Math.max(...inputs.map((input) => input.width));
  const outputs = inputs[0].graph.stage({
    key: analyse,
    inputs,
    widths: FIELDS.map(() => width),
    compute(values, results, { events }) {
      const at = (input: number, i: number): number =>
        values[input]![inputs[input]!.width === width ? i : Math.floor(i / width)]!;
      for (let i = 0; i < events * width; i++) {
        const path = analyse(at(0, i), at(1, i), at(2, i));
        for (let field = 0; field < FIELDS.length; field++) results[field]![i] = path[FIELDS[field]!];
      }
    },
  });
  return columnsBy((_, index) => outputs[index]!);
}

/** One path over a terrain profile. It is analysed again only when an antenna's height changes. */
export function terrain(file: DataFile, parameters: Parameters, { tx, rx }: Terminals, services: Services): Ground {
  const points = readProfile(file, parameters, services);
  const lengthKm = points.at(-1)!.distanceKm;
  const groundRiseM = points.at(-1)!.heightM - points[0]!.heightM;
  const radiusKm = medianRadiusKm(parameters.deltaN);
  const { landKm, inlandKm, ...coasts } = zonesOf(points);

  /** The part of the profile that terminal clutter leaves (P.452-16 §4.5.4). */
  function between(txKm: number, rxKm: number): Profile {
    const kept = points.filter(
      ({ distanceKm }) => Math.min(distanceKm - txKm, lengthKm - rxKm - distanceKm) > -ROUNDING_KM,
    );
    if (kept.length < FEWEST_POINTS) {
      services.refuse(`Fewer than ${FEWEST_POINTS} points lie between the clutter of the two terminals.`, {
        file,
        hint: 'Sample the profile more finely, or shorten the distances of txClutter and rxClutter.',
      });
    }
    return profileOf(kept);
  }
  // By whether the transmitter, then the receiver, stands below its clutter.
  const profiles = [...new Set([0, tx.distance])].map((txKm) =>
    [...new Set([0, rx.distance])].map((rxKm) => between(txKm, rxKm)),
  );

  const fits = (distanceKm: number): boolean => Math.abs(distanceKm - lengthKm) <= LENGTH_TOLERANCE * lengthKm;
  function checkLengths(minKm: number, maxKm: number): void {
    if (fits(minKm) && fits(maxKm)) return;
    const [from, to] = [minKm, maxKm].map((km) => Number(km.toFixed(4)));
    const found = from === to ? `A path is ${from} km long` : `Paths are ${from} to ${to} km long`;
    services.refuse(`${found}, but ${file.name} covers ${lengthKm} km.`, {
      parameter: 'terrain',
      hint: `A profile describes one path. Place its ends ${lengthKm} km apart, or leave terrain out for a smooth Earth.`,
    });
  }

  const path = new Geometry();
  path.inlandness = inlandness(inlandKm);
  path.anomalousPct = anomalousPct(parameters.latitude, landKm, path.inlandness);
  const analysed = { txHeightM: NaN, rxHeightM: NaN };

  function analyse(distanceKm: number, txHeightM: number, rxHeightM: number): Geometry {
    checkLengths(distanceKm, distanceKm);
    if (txHeightM === analysed.txHeightM && rxHeightM === analysed.rxHeightM) return path;
    const profile = profiles[Math.sign(setbackKm(tx, txHeightM))]![Math.sign(setbackKm(rx, rxHeightM))]!;
    const txM = Math.max(txHeightM, tx.height, LEAST_HEIGHT_M);
    const rxM = Math.max(rxHeightM, rx.height, LEAST_HEIGHT_M);
    analyseProfile(path, profile, radiusKm, txM, rxM);
    path.directKm = slantKm(lengthKm, groundRiseM + rxHeightM - txHeightM);
    analysed.txHeightM = txHeightM;
    analysed.rxHeightM = rxHeightM;
    return path;
  }

  function analyseColumns(distanceKm: Column, txHeightM: Column, rxHeightM: Column): Columns<Geometry> {
    const { min, max, tight } = distanceKm.bounds;
    // Where the distances are known beforehand, a wrong one is refused before the first event.
    if (tight) checkLengths(min, max);
    if (!fits(min) || !fits(max) || txHeightM.constant === undefined || rxHeightM.constant === undefined) {
      return analysisStage(analyse, [distanceKm, txHeightM, rxHeightM]);
    }
    const fixed = analyse(lengthKm, txHeightM.constant, rxHeightM.constant);
    return columnsBy((field) => distanceKm.graph.of(fixed[field]));
  }

  return { ...coasts, analyse, analyseColumns };
}
