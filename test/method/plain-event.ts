/**
 * The generic method as docs/method.md tells it: one event at a time, in plain arithmetic, sharing no code with the
 * engine. It reads a workspace whose frequencies are all in MHz, distances in km, heights in m and powers in dBm.
 */
const { abs, asin, atan2, cos, floor, hypot, log, log10, max, min, PI, sin, sqrt } = Math;
const RADIAN = PI / 180;
/** Frequencies this close differ only by rounding. */
const SAME_MHZ = 1e-9;
const dB = (ratio: number) => 10 * log10(ratio);
const lin = (level: number) => 10 ** (level / 10);
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const powerSum = (levels: number[]) => dB(sum(levels.map(lin)));
const modulo = (value: number, period: number) => ((value % period) + period) % period;
const number = (text, fallback = NaN): number => (text === undefined ? fallback : parseFloat(text));

/** L'Ecuyer's combination of two multiplicative generators (1988), whose products fit a double. */
export class Dice {
  private a: number;
  private b = 987_654_321;
  /** How often a chance of neither 0 nor 100 % was taken. */
  tosses = 0;

  constructor(seed: number) {
    this.a = 123_456_789 + seed;
  }

  uniform(): number {
    this.a = (this.a * 40_014) % 2_147_483_563;
    this.b = (this.b * 40_692) % 2_147_483_399;
    return (modulo(this.a - this.b, 2_147_483_562) + 0.5) / 2_147_483_562;
  }

  normal(): number {
    return sqrt(-2 * log(this.uniform())) * cos(2 * PI * this.uniform());
  }

  chance(percent): boolean {
    const share = number(percent, 100) / 100;
    if (share > 0 && share < 1) this.tosses++;
    return this.uniform() < share;
  }

  draw(input, fallback = NaN): number {
    if (typeof input !== 'object') return number(input, fallback);
    const [[law, given]] = Object.entries<any>(input);
    for (;;) {
      const value = this.unbounded(law, given);
      if (value >= number(given.min, -Infinity) && value <= number(given.max, Infinity)) return value;
    }
  }

  private unbounded(law: string, given): number {
    const u = this.uniform();
    switch (law) {
      case 'uniform':
        return number(given[0]) + u * (number(given[1]) - number(given[0]));
      case 'choice':
        return number(given[floor(u * given.length)]);
      case 'discrete': {
        const [from, to, step, shift] = [given.from, given.to, given.step, given.shift].map((each) => number(each, 0));
        return from + shift + step * floor(u * (floor((to - from) / step + 1e-9) + (shift === 0 ? 1 : 0)));
      }
      case 'gaussian':
        return number(given.mean) + number(given.sd) * this.normal();
      case 'rayleigh':
        return number(given.min) + (number(given.sd) / sqrt(2 - PI / 2)) * sqrt(-2 * log(u));
      case 'logNormal':
        return number(given.median) * Math.exp(given.sigma * this.normal());
      case 'polarDistance':
        return number(given) * sqrt(u);
      case 'polarAngle':
        return asin((2 * u - 1) * sin(number(given) * RADIAN)) / RADIAN;
      case 'stair':
        return number(given.find(([, cumulative]) => cumulative > u)[0]);
      case 'cdf':
        return between(
          given.map(([value, cumulative]) => [cumulative, number(value)]),
          u,
        );
      default:
        throw new Error(`No law ${law}`);
    }
  }
}

/** Straight lines between sorted points, with the end levels held. */
function between(points: number[][], x: number): number {
  const next = points.findIndex(([at]) => at > x);
  if (next <= 0) return points.at(next)![1];
  const [[x1, y1], [x2, y2]] = [points[next - 1], points[next]];
  return y1 + ((y2 - y1) * (x - x1)) / (x2 - x1);
}

/** Reading the same text in every event would take most of the time. */
function remembered<T>(read: (given) => T): (given) => T {
  const known = new WeakMap<object, T>();
  return (given) => known.get(given) ?? known.set(given, read(given)).get(given)!;
}

const numbers = remembered((rows): number[][] => rows.map((row) => row.map((cell) => number(cell))));

const pointsOf = remembered(({ points, symmetric }): number[][] => {
  const given = numbers(points);
  return symmetric ? [...given.map(([x, ...rest]) => [-x, ...rest]).reverse(), ...given] : given;
});

const levelAt = (curve, x: number) => (typeof curve === 'object' ? between(pointsOf(curve), x) : number(curve, 0));

/** The integral of a curve of levels in dB, as a power. */
function integral(points: number[][], from: number, to: number): number {
  if (to <= from) return 0;
  const cuts = [from, ...points.map(([x]) => x).filter((x) => x > from && x < to), to];
  return sum(
    cuts.slice(1).map((end, i) => {
      // The levels are read inside the piece, which keeps clear of a step at its ends.
      const width = end - cuts[i];
      const [early, late] = [0.25, 0.75].map((part) => between(points, cuts[i] + part * width));
      const rise = (log(10) / 10) * (late - early);
      return width * lin((early + late) / 2) * (rise === 0 ? 1 : Math.sinh(rise) / rise);
    }),
  );
}

function maskInBand(mask, offset: number, band: number): number {
  const density = pointsOf(mask).map(([x, y, z = number(mask.referenceBandwidth)]) => [x, y - dB(z)]);
  return dB(integral(density, offset - band / 2, offset + band / 2));
}

const overlap = (offset: number, width: number, band: number) =>
  max(0, min(offset + width / 2, band / 2) - max(offset - width / 2, -band / 2));

function emission({ emissionMask, bandwidth, aclr }, offset: number, band: number): number {
  if (emissionMask) return maskInBand(emissionMask, offset, band);
  const inside = overlap(offset, number(bandwidth), band);
  return dB((inside + (band - inside) * lin(-number(aclr, Infinity))) / number(bandwidth));
}

function attenuation(receiver, offset: number, width: number): number {
  const band = number(receiver.bandwidth);
  if (receiver.acs) return number(receiver.acs) - dB(max(0, 1 - overlap(offset, width, band) / width));
  const { mode, mask } = receiver.blocking;
  const ratio = (name: string) => number(receiver.criteria[name]);
  const extra = {
    attenuation: 0,
    'protection-ratio': ratio('C/(N+I)') + ratio('(N+I)/N') - ratio('I/N'),
    sensitivity: ratio('C/(N+I)') - ratio('I/N') - number(receiver.sensitivity),
  }[mode]!;
  if (typeof mask !== 'object') return number(mask) + extra;
  const response = pointsOf(mask).map(([x, level]) => [x, -level - extra]);
  const [from, to] = [offset - width / 2, offset + width / 2];
  return -dB((integral(response, from, min(to, -band / 2)) + integral(response, max(from, band / 2), to)) / width);
}

function place(placement, dice: Dice) {
  const centre = { x: dice.draw(placement.x, 0), y: dice.draw(placement.y, 0) };
  const density = (number(placement.density) * number(placement.activity, 100)) / 100;
  const hole = dice.draw(placement.protectionDistance, 0) ** 2;
  const radius = number(placement.radius);
  const u = dice.uniform();
  let azimuth = dice.draw(placement.azimuth, 360 * dice.uniform());
  let distance = {
    fixed: 0,
    polar: dice.draw(placement.distance),
    disc: sqrt((radius ** 2 - hole) * dice.draw(placement.distanceFactor, sqrt(u)) ** 2 + hole),
    'uniform-density': sqrt((u * (placement.count ?? 1)) / (PI * density) + hole),
    closest: sqrt(hole - log(1 - u) / (PI * density)),
  }[placement.model]!;
  if (placement.model === 'polygon') {
    const [half, corner] = [180 / placement.sides, dice.draw(placement.rotation, 0)];
    do [distance, azimuth] = [radius * sqrt(dice.uniform()), 360 * dice.uniform()];
    while (distance * cos((modulo(azimuth - corner, 2 * half) - half) * RADIAN) > radius * cos(half * RADIAN));
  }
  return { x: centre.x + distance * cos(azimuth * RADIAN), y: centre.y + distance * sin(azimuth * RADIAN), centre };
}

const ORIGIN = { x: 0, y: 0 };
const moved = (from, by, sign = 1) => ({ x: from.x + sign * by.x, y: from.y + sign * by.y });
const distanceOf = (a, b) => hypot(a.x - b.x, a.y - b.y);

function stationOf(given, { x, y }, dice: Dice, site: any = {}) {
  const indoor = given.indoor && dice.chance(given.indoor.probability) ? given.indoor : undefined;
  return {
    ...given,
    x,
    y,
    indoor,
    height: dice.draw(site.height ?? indoor?.height ?? given.height),
    azimuth: dice.draw(site.azimuth ?? given.pointing?.azimuth, 0) * RADIAN,
    tilt: dice.draw(site.elevation ?? given.pointing?.elevation, 0) * RADIAN,
    power: dice.draw(site.power ?? given.power),
    additionalLoss: dice.draw(given.additionalLoss, 0),
  };
}

const bearing = (from, to) => atan2(to.y - from.y, to.x - from.x);
const rise = (from, to) => atan2(to.height - from.height, 1000 * distanceOf(from, to));

function gain(station, partner, target): number {
  const { antenna, pointing } = station;
  const azimuth = station.azimuth + (pointing?.azimuthFrom === 'partner' ? bearing(station, partner) : 0);
  const tilt = station.tilt + (pointing?.elevationFrom === 'partner' ? rise(station, partner) : 0);
  const [phi0, theta0] = [bearing(station, target) - azimuth, rise(station, target)];
  const theta = asin(sin(theta0) * cos(tilt) - cos(theta0) * cos(phi0) * sin(tilt));
  const phi = atan2(cos(theta0) * sin(phi0), sin(theta0) * sin(tilt) + cos(theta0) * cos(phi0) * cos(tilt));
  const cut = (points, angle: number) => (points ? between(numbers(points), angle / RADIAN) : 0);
  return (
    number(antenna.gain) +
    cut(antenna.horizontal, modulo(phi, 2 * PI)) +
    cut(antenna.vertical, theta) +
    cut(antenna.spherical, Math.acos(cos(theta) * cos(phi)))
  );
}

const freeSpace = (f: number, d: number, h1: number, h2: number) =>
  32.44 + 20 * log10(f) + dB(d ** 2 + (h1 - h2) ** 2 / 1e6);

/** Extended Hata from 150 to 1500 MHz and up to 20 km: the median and the standard deviation. */
function hata({ environment, roof }, f: number, d: number, h1: number, h2: number) {
  const [low, high] = [max(1, min(h1, h2)), max(h1, h2)];
  const mast = log10(max(30, high));
  const a = (1.1 * log10(f) - 0.7) * min(10, low) - (1.56 * log10(f) - 0.8) + max(0, 20 * log10(low / 10));
  const surroundings = {
    urban: 0,
    suburban: -2 * log10(f / 28) ** 2 - 5.4,
    open: -4.78 * log10(f) ** 2 + 18.33 * log10(f) - 40.94,
  }[environment]!;
  const atOneKm = 69.6 + 26.2 * log10(f) - 13.82 * mast - a - min(0, 20 * log10(high / 30)) + surroundings;
  const far = (km: number) => atOneKm + (44.9 - 6.55 * mast) * log10(km);
  const near = (km: number) => freeSpace(f, km, high, low) - 0.04;
  const bridge = near(0.04) + (log10(d / 0.04) / log10(2.5)) * (far(0.1) - near(0.04));
  const peak = roof === 'below' ? 17 : 12;
  const spreads = [0.04, 0.1, 0.2, 0.6].map((km, i) => [km, [3.5, peak, peak, 9][i]]);
  return [max(d >= 0.1 ? far(d) : d <= 0.04 ? near(d) : bridge, freeSpace(f, d, h1, h2)), between(spreads, d)];
}

function pathLoss(propagation, f: number, a, b, dice: Dice): number {
  const d = distanceOf(a, b);
  const walls = [a.indoor, b.indoor].filter(Boolean);
  const wallLoss = sum(walls.map((wall) => number(wall.wallLoss, 10)));
  const wallSds = walls.map((wall) => number(wall.wallLossSd, 5));
  if (propagation.model === 'free-space')
    return (
      freeSpace(f, d, a.height, b.height) + wallLoss + hypot(number(propagation.sd, 0), ...wallSds) * dice.normal()
    );

  const z = propagation.variation === false ? 0 : dice.normal();
  if (walls.length === 2 && dice.chance((100 * (0.05 - d)) / 0.03)) {
    const k = abs(floor(a.height / 3) - floor(b.height / 3));
    const inside = 5 * floor((1000 * d) / 4) + 18.3 * k ** ((k + 2) / (k + 1) - 0.46);
    return -27.6 + 20 * log10(f * hypot(1000 * d, a.height - b.height)) + inside + 10 * z;
  }
  const [median, sd] = hata(propagation, f, d, a.height, b.height);
  return median + wallLoss + hypot(sd, ...wallSds) * z;
}

/** The loss from one antenna's port to the other's. Each end is a station and its partner. */
const coupling = (propagation, f: number, [a, aPartner], [b, bPartner], dice: Dice) =>
  pathLoss(propagation, f, a, b, dice) +
  a.additionalLoss +
  b.additionalLoss -
  gain(a, aPartner, b) -
  gain(b, bPartner, a);

const linkPower = (link, f: number, tx, rx, dice: Dice) =>
  tx.power - coupling(link.propagation, f, [tx, rx], [rx, tx], dice);

function powerControl({ threshold, step, range }, received: number): number {
  const excess = received - number(threshold);
  return excess <= 0 ? 0 : excess >= number(range) ? -number(range) : -number(step) * floor(excess / number(step));
}

/** The transmitters of an entry, each with its own receiver if it has one. */
function interferersOf(entry, system, reference, hosts, dice: Dice) {
  const { placement = { model: 'fixed' } } = entry;
  const central = entry.centralReceiver && stationOf(system.receiver, ORIGIN, dice);
  return Array.from({ length: hosts?.length ?? placement.sites?.length ?? placement.count ?? 1 }, (_, i) => {
    const site = placement.sites?.[i];
    const offset = place(site ? { model: 'fixed', x: site.x, y: site.y } : placement, dice);
    const spot = moved(hosts?.[i].tx ?? reference, offset);
    const own = system.link ? place(system.link.placement, dice) : ORIGIN;
    const tx = stationOf(system.transmitter, entry.places === 'receiver' ? moved(spot, own) : spot, dice, site);
    if (central) return { tx, rx: { ...central, ...moved(reference, offset.centre) } };
    return { tx, rx: system.link && stationOf(system.receiver, moved(tx, own, -1), dice) };
  });
}

function intermodulation(receiver, arrivals, noise: number): number {
  const { rejection } = receiver.intermodulation;
  const reference =
    number(receiver.sensitivity) + number(receiver.criteria['(N+I)/N']) - number(receiver.criteria['I/N']);
  const products: number[] = [];
  for (const i of arrivals)
    for (const j of arrivals) {
      const offset = 2 * i.offset - j.offset;
      if (i !== j && (typeof rejection === 'object' || abs(offset) <= number(receiver.bandwidth) / 2 + SAME_MHZ))
        products.push(2 * i.whole + j.whole - 3 * levelAt(rejection, offset) - 3 * reference + noise);
    }
  return powerSum(products);
}

function overloadingMargin({ threshold, filter }, arrivals): number {
  const margins = arrivals.map(({ offset }) => {
    const together = powerSum(
      arrivals.filter((other) => abs(other.offset - offset) < SAME_MHZ).map(({ whole }) => whole),
    );
    return together - levelAt(filter, offset) - levelAt(threshold, offset);
  });
  return max(...margins);
}

/** One event at one victim: its signals by name, and whether each criterion finds it harmed by each mechanism. */
export function plainEvent({ systems, interference }, victimName: string, dice: Dice) {
  const { receiver, transmitter, link, ...victim } = systems[victimName];
  const [band, sensitivity] = [number(receiver.bandwidth), number(receiver.sensitivity, -Infinity)];
  const frequency = dice.draw(victim.frequency);
  const noise = dice.draw(receiver.noiseFloor, dB(1.380649e-20 * 290 * band * 1e6) + number(receiver.noiseFigure));
  const rx = stationOf(receiver, ORIGIN, dice);
  const tx = link && stationOf(transmitter, place(link.placement, dice), dice);
  const ceiling = receiver.dynamicRange ? sensitivity + number(receiver.dynamicRange) : Infinity;
  const wanted = victim.dRSS ? dice.draw(victim.dRSS) : tx && min(ceiling, linkPower(link, frequency, tx, rx, dice));

  const placed = {};
  const entries = interference
    .filter(({ to }) => to === victimName)
    .map((entry) => {
      const system = systems[entry.from];
      const given = system.transmitter;
      const reference = entry.around === 'victim-transmitter' ? tx : rx;
      const links = interferersOf(entry, system, reference, entry.colocatedWith && placed[entry.colocatedWith], dice);
      placed[entry.name] = links;
      return links
        .filter(() => dice.chance(given.dutyCycle))
        .map((own) => {
          const f = dice.draw(entry.frequency ?? system.frequency);
          const offset = f - frequency;
          const power =
            own.tx.power +
            (given.powerControl
              ? powerControl(given.powerControl, linkPower(system.link, f, own.tx, own.rx, dice))
              : 0);
          const least = dice.draw(entry.minimumCouplingLoss, 0);
          const loss = max(least, coupling(entry.propagation, f, [own.tx, own.rx], [rx, tx], dice));
          const floorDbm = given.emissionFloor ? maskInBand(given.emissionFloor, -offset, band) : -Infinity;
          const rejected = receiver.acs || receiver.blocking;
          return {
            offset,
            whole: power - loss,
            unwanted: max(power + emission(given, -offset, band), floorDbm) - loss,
            blocking: rejected ? power - loss - attenuation(receiver, offset, number(given.bandwidth)) : -Infinity,
          };
        });
    });

  const judge = (arrivals) => {
    const levels: Record<string, number> = { unwanted: powerSum(arrivals.map(({ unwanted }) => unwanted)) };
    if (receiver.acs || receiver.blocking) levels.blocking = powerSum(arrivals.map(({ blocking }) => blocking));
    if (receiver.intermodulation) levels.intermodulation = intermodulation(receiver, arrivals, noise);
    levels.all = powerSum(Object.values(levels));
    const signals: Record<string, number> = wanted === undefined ? {} : { dRSS: wanted };
    for (const [mechanism, level] of Object.entries(levels)) signals[`iRSS.${mechanism}`] = level;
    if (receiver.overloading) signals.overloadingMargin = overloadingMargin(receiver.overloading, arrivals);

    const harmed: Record<string, Record<string, boolean>> = {};
    for (const [criterion, threshold] of Object.entries(receiver.criteria)) {
      const ratio = {
        'C/I': (level: number) => wanted - level,
        'C/(N+I)': (level: number) => wanted - powerSum([noise, level]),
        '(N+I)/N': (level: number) => powerSum([noise, level]) - noise,
        'I/N': (level: number) => level - noise,
      }[criterion]!;
      const fails = (level: number) =>
        criterion.startsWith('C') ? ratio(level) <= number(threshold) : ratio(level) >= number(threshold);
      signals[criterion] = ratio(levels.all);
      harmed[criterion] = Object.fromEntries(Object.entries(levels).map(([name, level]) => [name, fails(level)]));
      if (receiver.overloading) harmed[criterion].overloading = signals.overloadingMargin >= 0;
      harmed[criterion].all ||= signals.overloadingMargin >= 0;
    }
    return { signals, harmed, headline: Object.values(harmed)[0].all };
  };

  const powers: number[] = entries.map((each) =>
    sum(each.map(({ unwanted, blocking }) => lin(unwanted) + lin(blocking))),
  );
  return {
    ...judge(entries.flat()),
    eligible: wanted === undefined || wanted > sensitivity,
    entries: entries.map((each, i) => ({ share: powers[i] / sum(powers) || 0, alone: judge(each).headline })),
  };
}
