import type { Column, Scene, Services, Sites, Term, Victim } from '../../plugin.js';
import { joinEnds, type Link } from './link.js';
import { endOf, stationsOf, type Parameters, type Parts } from './parts.js';
import { aim } from './station.js';

function linkSignal(scene: Scene, { tx, link }: Parts, own: Link, site: Sites, frequencyMHz: Column): Victim['wanted'] {
  if (!link?.propagation) return undefined;
  const budget = own.budget(link.propagation, frequencyMHz);
  const emission = tx!.radio.transmit({
    scene: scene.within('transmitter'),
    count: 1,
    frequencyMHz,
    role: 'wanted',
    powerDbm: site.powerDbm,
    linkLossDb: () => budget.gainDb.negated(),
  });
  const powerDbm = emission.powerMw.toDb();
  return {
    powerDbm: powerDbm.plus(budget.gainDb),
    position: site.position,
    get terms(): Term[] {
      return [...(emission.terms ?? [{ label: 'Transmit power', unit: 'dBm', value: powerDbm }]), ...budget.terms()];
    },
  };
}

/** One receiver at the origin. A given dRSS takes the place of the link's signal; the link then only aims it. */
export function genericVictim(scene: Scene, parameters: Parameters, parts: Parts, services: Services): Victim {
  const { tx, rx, link } = parts;
  if (!rx) return services.refuse('A victim needs a receiver.', { hint: 'Add one under "receiver".' });
  const frequencyMHz = scene.draw('frequency', parameters.frequency);
  const rxEnd = endOf(scene.within('receiver'), rx, 1);
  const site = link?.place(scene.within('link'), 1);
  const txEnd = site && endOf(scene.within('transmitter'), tx!, 1, site);
  const own = txEnd && joinEnds(scene.within('link'), txEnd, rxEnd, site.position, 1);
  const pointing = own?.rxPointing ?? aim(rx.parameters, rxEnd.mast);
  const reception = rx.radio.receive({ scene: scene.within('receiver'), frequencyMHz });
  const stations = stationsOf(rxEnd, { count: 1, position: scene.geometry.cartesian(0, 0), pointing });
  if (parameters.dRSS === undefined) {
    const level = txEnd?.mast.heightM.minus(rxEnd.mast.heightM).constant === 0;
    if (link?.propagation && level && site?.position.distanceKm.constant === 0) {
      services.warn('zero-length-link', 'Both ends of the link are at one point, where its path loss has no meaning.', {
        parameter: 'link.placement',
        hint: 'Move them apart, or state the dRSS.',
      });
    }
    return { stations, reception, wanted: own && linkSignal(scene, parts, own, site, frequencyMHz) };
  }
  const powerDbm = scene.draw('dRSS', parameters.dRSS);
  const terms: Term[] = [{ label: 'Wanted signal, as given', unit: 'dBm', value: powerDbm }];
  // The dynamic range limits what the link delivers, not a level that the user states.
  return {
    stations,
    reception: { ...reception, maxWantedDbm: undefined },
    wanted: { powerDbm, terms, position: site?.position },
  };
}
