import type { Column } from '../api/column.js';
import type { Heading, Pointing } from '../api/geometry.js';
import type { PatternChoice, Spread } from '../api/radio.js';
import type { Scene, Term } from '../api/scene.js';
import type { ReadyPropagation, Stations } from '../api/system.js';
import { spreadPosition } from '../geometry/positions.js';
import { spreadEnd, type Pairs } from './pairs.js';

/** The two sides of an interference entry, and what lies between them. */
export interface Sides {
  readonly scene: Scene;
  readonly rx: Stations;
  readonly tx: Stations;
  readonly pairs: Pairs;
  readonly propagation: ReadyPropagation;
  /** One value a transmitting station. */
  readonly frequencyMHz: Column;
  /** One value a path. */
  readonly minimumLossDb: Column;
}

/** The coupling of each pair through one choice of patterns. */
export interface Route {
  /** The share of the transmitter's power that reaches the receiver's input. */
  readonly share: Column;
  /** They add up to that share, in dB. */
  terms(): Term[];
}

/** The way from an interferer's transmitters to a victim's receivers. */
export interface Passage {
  /** Of each pair. */
  readonly distanceKm: Column;
  readonly frequencyMHz: Column;
  route(tx?: PatternChoice, rx?: PatternChoice): Route;
}

function spreadHeading({ azimuthDeg, elevationDeg }: Heading, spread: Spread): Heading {
  return { azimuthDeg: spread(azimuthDeg), elevationDeg: spread(elevationDeg) };
}

function spreadPointing(pointing: Pointing, spread: Spread): Pointing {
  return { ...spreadHeading(pointing, spread), partner: pointing.partner && spreadHeading(pointing.partner, spread) };
}

/** The coupling loss is `max(L − G_tx − G_rx, MCL)`, where L holds the stations' own losses too. */
export function passage({
  scene,
  rx,
  tx,
  pairs,
  propagation,
  frequencyMHz: carrierMHz,
  minimumLossDb,
}: Sides): Passage {
  const { geometry, graph } = scene;
  const { rxStationsToPaths, txStationsToPaths, rxBeamsToPairs, txBeamsToPairs, pathsToPairs } = pairs;
  const [rxEnd, txEnd] = [spreadEnd(rx, rxStationsToPaths), spreadEnd(tx, txStationsToPaths)];
  const step = geometry.between(
    spreadPosition(rx.position, rxStationsToPaths),
    spreadPosition(tx.position, txStationsToPaths),
  );
  const towardsTx = geometry.heading(step, txEnd.heightM.minus(rxEnd.heightM));
  const path = propagation.loss(scene.within('path'), {
    count: pairs.paths,
    frequencyMHz: txStationsToPaths(carrierMHz),
    distanceKm: step.distanceKm,
    tx: txEnd,
    rx: rxEnd,
  });
  const txLossDb = txStationsToPaths(tx.lossDb ?? graph.of(0));
  const rxLossDb = rxStationsToPaths(rx.lossDb ?? graph.of(0));
  const lossDb = pathsToPairs(path.lossDb.plus(txLossDb).plus(rxLossDb));
  const frequencyMHz = pathsToPairs(txStationsToPaths(carrierMHz));

  const gainDbi = (side: Stations, spread: Spread, towards: Heading, pattern?: PatternChoice): Column => {
    const [pointing, heading] = [spreadPointing(side.pointing, spread), spreadHeading(towards, pathsToPairs)];
    return side.antenna.gainDbi(scene, pointing, heading, frequencyMHz, pattern);
  };

  function route(txPattern?: PatternChoice, rxPattern?: PatternChoice): Route {
    const txGainDbi = gainDbi(tx, txBeamsToPairs, geometry.reverse(towardsTx), txPattern);
    const rxGainDbi = gainDbi(rx, rxBeamsToPairs, towardsTx, rxPattern);
    const freeDb = txGainDbi.plus(rxGainDbi).minus(lossDb);
    const heldDb = freeDb.min(pathsToPairs(minimumLossDb).negated());
    const loss = (label: string, value: Column): Term[] =>
      value.constant === 0 ? [] : [{ label, unit: 'dB', value: pathsToPairs(value).negated() }];
    return {
      share: heldDb.fromDb(),
      terms: () => [
        ...loss('Loss at the transmitter', txLossDb),
        { label: `Transmit antenna (${tx.antenna.id})`, unit: 'dBi', value: txGainDbi },
        ...path.terms.map((term) => ({ ...term, value: pathsToPairs(term.value) })),
        { label: `Receive antenna (${rx.antenna.id})`, unit: 'dBi', value: rxGainDbi },
        ...loss('Loss at the receiver', rxLossDb),
        { label: 'Minimum coupling loss', unit: 'dB', value: heldDb.minus(freeDb) },
      ],
    };
  }

  return { distanceKm: pathsToPairs(step.distanceKm), frequencyMHz, route };
}
