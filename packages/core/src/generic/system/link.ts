import type { Column, Pointing, Position, ReadyAntenna, ReadyPropagation, Scene, Term } from '../../plugin.js';
import { aim, type Mast, type StationParameters } from './station.js';

/** One end of a link. */
export interface End {
  readonly parameters: StationParameters;
  readonly antenna: ReadyAntenna;
  readonly mast: Mast;
}

/** A system's own transmitters and receivers, turned to each other. */
export interface Link {
  readonly txPointing: Pointing;
  readonly rxPointing: Pointing;
  /** From the transmitter's output to the receiver's input; negative. */
  budget(propagation: ReadyPropagation, frequencyMHz: Column): { gainDb: Column; terms(): Term[] };
}

/** `step` leads from each of `count` receivers to its transmitter. */
export function joinEnds(scene: Scene, tx: End, rx: End, step: Position, count: number): Link {
  const towardsTx = scene.geometry.heading(step, tx.mast.heightM.minus(rx.mast.heightM));
  const towardsRx = scene.geometry.reverse(towardsTx);
  const txPointing = aim(tx.parameters, tx.mast, towardsRx);
  const rxPointing = aim(rx.parameters, rx.mast, towardsTx);
  const loss = (label: string, { lossDb }: Mast): Term[] =>
    lossDb.constant === 0 ? [] : [{ label, unit: 'dB', value: lossDb.negated() }];
  return {
    txPointing,
    rxPointing,
    budget(propagation, frequencyMHz) {
      const paths = { count, frequencyMHz, distanceKm: step.distanceKm, tx: tx.mast, rx: rx.mast };
      const path = propagation.loss(scene.within('path'), paths);
      const txGainDbi = tx.antenna.gainDbi(scene, txPointing, towardsRx, frequencyMHz);
      const rxGainDbi = rx.antenna.gainDbi(scene, rxPointing, towardsTx, frequencyMHz);
      return {
        gainDb: txGainDbi.plus(rxGainDbi).minus(path.lossDb.plus(tx.mast.lossDb).plus(rx.mast.lossDb)),
        terms: () => [
          ...loss('Loss at the transmitter', tx.mast),
          { label: `Transmit antenna (${tx.antenna.id})`, unit: 'dBi', value: txGainDbi },
          ...path.terms,
          { label: `Receive antenna (${rx.antenna.id})`, unit: 'dBi', value: rxGainDbi },
          ...loss('Loss at the receiver', rx.mast),
        ],
      };
    },
  };
}
