import type {
  Distribution,
  ModelChoice,
  PropagationChoice,
  ReadyAntenna,
  ReadyPropagation,
  Receiver,
  Scene,
  Services,
  Sites,
  Stations,
  Transmitter,
} from '../../plugin.js';
import { coverageRadiusKm, type Coverage } from './coverage.js';
import type { End } from './link.js';
import { aimsAtPartner, drawMast, type SiteValues, type StationParameters } from './station.js';

/** The parameters of a generic system. */
export interface Parameters {
  readonly frequency: Distribution;
  readonly transmitter?: ModelChoice<'transmitter', StationParameters>;
  readonly receiver?: ModelChoice<'receiver', StationParameters>;
  readonly link?: {
    readonly placement: ModelChoice<'placement'>;
    readonly propagation?: PropagationChoice;
    readonly coverage?: Coverage;
  };
  readonly dRSS?: Distribution;
}

/** A station's models. */
export interface Station<Radio> {
  readonly parameters: StationParameters;
  readonly antenna: ReadyAntenna;
  readonly radio: Radio;
}

/** The models of a generic system. With a link, it has both stations. */
export interface Parts {
  readonly tx?: Station<Transmitter>;
  readonly rx?: Station<Receiver>;
  readonly link?: {
    readonly propagation?: ReadyPropagation;
    /** Where each of `count` transmitters stands relative to its receiver. */
    place(scene: Scene, count: number): Sites;
  };
}

function linkOf({ link }: Parameters, { tx, rx }: Parts, services: Services): Parts['link'] {
  if (!link) return undefined;
  if (!tx || !rx) {
    return services.refuse(`A link needs a ${tx ? 'receiver' : 'transmitter'} too.`, {
      parameter: 'link',
      hint: 'Give it at least a height and an antenna, or leave the link out.',
    });
  }
  const placement = services.placement(link.placement);
  if (placement.count !== 1) {
    services.refuse(`A system's own link has one transmitter, not ${placement.count}.`, {
      parameter: 'link.placement',
      hint: 'The number of interferers belongs in the placement of their interference entry.',
    });
  }
  const propagation = link.propagation && services.propagation(link.propagation);
  const equipment = { antennas: [tx.antenna, rx.antenna], propagation, sensitivityDbm: rx.radio.sensitivityDbm };
  const radiusKm = link.coverage && coverageRadiusKm(link.coverage, equipment, services);
  return {
    propagation,
    place(scene, count) {
      let used = radiusKm === undefined;
      const sites = placement.place(scene.within('placement'), {
        count,
        get coverageRadiusKm() {
          used = true;
          return radiusKm;
        },
      });
      const hint = 'Use a disc or a polygon with no radius, or leave the coverage out.';
      return used
        ? sites
        : services.refuse('The placement takes no coverage radius.', { parameter: 'link.coverage', hint });
    },
  };
}

export function partsOf(parameters: Parameters, services: Services): Parts {
  const { transmitter, receiver, link } = parameters;
  for (const [name, station] of Object.entries({ transmitter, receiver })) {
    if (link || !station || !aimsAtPartner(station)) continue;
    services.refuse('This points at the other end of its own link, but the system has no link.', {
      parameter: `${name}.pointing`,
    });
  }
  const stationOf = <Radio>(station: StationParameters, radio: Radio): Station<Radio> => ({
    parameters: station,
    antenna: services.antenna(station.antenna),
    radio,
  });
  const tx = transmitter && stationOf(transmitter, services.transmitter(transmitter));
  const rx = receiver && stationOf(receiver, services.receiver(receiver));
  return { tx, rx, link: linkOf(parameters, { tx, rx }, services) };
}

/** Draws `count` of a station. */
export function endOf(scene: Scene, { parameters, antenna }: Station<unknown>, count: number, site?: SiteValues): End {
  return { parameters, antenna, mast: drawMast(scene, parameters, count, site) };
}

/** As the engine sees them. */
export function stationsOf({ antenna, mast }: End, rest: Pick<Stations, 'count' | 'position' | 'pointing'>): Stations {
  return { ...rest, beams: 1, antenna, heightM: mast.heightM, walls: mast.walls, lossDb: mast.lossDb };
}
