import type { Deployment, Interferer, Position, Scene, Services } from '../../plugin.js';
import { joinEnds } from './link.js';
import { endOf, stationsOf, type Parameters, type Parts } from './parts.js';
import { aim } from './station.js';

/** One transmitter for each site, each with a receiver of its own unless they share a central one. */
export function genericInterferer(
  scene: Scene,
  { sites, frequencyMHz: frequency, places, centralReceiver }: Deployment,
  parameters: Parameters,
  { tx, rx, link }: Parts,
  services: Services,
): Interferer {
  if (!tx) return services.refuse('An interferer needs a transmitter.', { hint: 'Add one under "transmitter".' });
  const need = (what: string, why: string): never => services.refuse(`This system needs ${what}, since ${why}.`);
  const { geometry } = scene;
  const { count } = sites;
  const onSite = places === 'transmitter';
  if (centralReceiver && !onSite) need('its transmitter on the site', 'its receiver is central');
  if (centralReceiver && !rx) need('a receiver', 'an interference entry gives it a central one');
  if (!onSite && !link) need('a link', 'an interference entry places its receiver');

  const linkScene = scene.within('link');
  const offset = centralReceiver ? undefined : link?.place(linkScene, count);
  const position = onSite ? sites.position : geometry.add(sites.position, offset!.position);
  const step: Position | undefined = centralReceiver ? geometry.between(centralReceiver, position) : offset?.position;

  const txEnd = endOf(scene.within('transmitter'), tx, count, onSite ? { ...offset, ...given(sites) } : offset);
  const rxEnd = step && endOf(scene.within('receiver'), rx!, centralReceiver ? 1 : count, onSite ? undefined : sites);
  const own = rxEnd && joinEnds(linkScene, txEnd, rxEnd, step, count);
  const frequencyMHz = scene.draw('frequency', frequency ?? parameters.frequency, count);
  const emission = tx.radio.transmit({
    scene: scene.within('transmitter'),
    count,
    frequencyMHz,
    role: 'interferer',
    powerDbm: sites.powerDbm ?? offset?.powerDbm,
    linkLossDb: () =>
      own && link?.propagation
        ? own.budget(link.propagation, frequencyMHz).gainDb.negated()
        : need('a link with a propagation model', "its transmitter's power depends on the loss to its own receiver"),
  });
  const pointing = own?.txPointing ?? aim(tx.parameters, txEnd.mast);
  return { stations: stationsOf(txEnd, { count, position, pointing }), emission };
}

function given<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
