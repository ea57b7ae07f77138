// What the benchmark runs, and the figures that it makes of the costs.
import { join } from 'node:path';

const inRepository = (path) => join(import.meta.dirname, '..', path);
export const FOUNDING_STUDY = inRepository('examples/tetra-fm.yaml');

const sweep = { file: FOUNDING_STUDY, variant: 'switched-beam' };
const point = (...set) => ({ ...sweep, set: ['systems.tetra.transmitter.power=30 dBm', ...set] });
const simple = (model, ...paths) => ({
  ...point(...paths.map((path) => `${path}={model: ${model}}`)),
  pluginFolders: [inRepository('bench/simple-plugin')],
});

export const BASELINE_EVENTS = 3e6;

export const WORKLOADS = {
  point: { ...point(), events: 1e7 },
  sweep: { ...sweep, events: 4e6 },
  crowd: { ...point('interference.0.placement.count=900'), events: 1e5 },
  simpleBeam: { ...simple('simple-beam', 'systems.fm.receiver.antenna'), events: 5e6 },
  simpleHata: { ...simple('simple-hata', 'systems.fm.link.propagation', 'interference.0.propagation'), events: 3e6 },
  short: { ...point(), threads: 2, events: 5e6 },
  long: { ...point(), threads: 2, events: 5e7 },
  mechanisms: { file: inRepository('bench/studies/every-mechanism.yaml'), events: 5e5 },
  p452: { file: inRepository('bench/studies/p452.yaml'), events: 5e5 },
  network: { file: inRepository('examples/imt-earth-station.yaml'), events: 3000 },
};

/** These must give the baseline's probability, or they are not doing its work. */
export const SAME_AS_BASELINE = ['point', 'simpleBeam', 'simpleHata', 'long'];

const cost = ({ cpuSeconds, events }) => cpuSeconds / events;
const pace = ({ seconds, events }) => events / seconds;
const speed = (name) => (round) => cost(round.baseline) / cost(round[name]);
const inBaselineEvents = (name) => (round) => cost(round[name]) / cost(round.baseline);

/** Each is worked out for every round, and the median is reported. */
export const FIGURES = [
  { work: 'C++ baseline', unit: 'million events per CPU-second', of: ({ baseline }) => 1e-6 / cost(baseline) },
  {
    work: 'Switched beam at 30 dBm, one thread',
    unit: 'million events per CPU-second',
    of: (r) => 1e-6 / cost(r.point),
  },
  { work: 'The same against the baseline', unit: 'times its speed', of: speed('point'), least: 1.5 },
  { work: 'The same on two threads', unit: 'times one thread', of: (r) => pace(r.long) / pace(r.point), least: 1.7 },
  {
    work: 'Its 17-point power sweep',
    unit: 'times the cost of one point',
    of: (r) => cost(r.sweep) / cost(r.point),
    most: 4,
  },
  {
    work: '900 interferers in place of 9',
    unit: 'times the cost each',
    of: (r) => cost(r.crowd) / cost(r.point) / 100,
    most: 1.2,
  },
  { work: '5 million events on two threads', unit: 'MB at the peak', of: (r) => r.short.peakMegabytes, most: 300 },
  { work: '50 million events on two threads', unit: 'MB at the peak', of: (r) => r.long.peakMegabytes, most: 300 },
  {
    work: 'Its antenna as a plugin in the simple form',
    unit: "times the baseline's speed",
    of: speed('simpleBeam'),
    least: 0.6,
  },
  {
    work: 'All its path losses from a plugin in the simple form',
    unit: "times the baseline's speed",
    of: speed('simpleHata'),
    least: 0.6,
  },
  {
    work: 'Every mechanism on, nine interferers',
    unit: 'baseline events an event',
    of: inBaselineEvents('mechanisms'),
  },
  { work: 'P.452 over smooth Earth, one path', unit: 'baseline events an event', of: inBaselineEvents('p452') },
  {
    work: 'IMT reference case with SINR',
    unit: 'baseline events a snapshot',
    of: inBaselineEvents('network'),
    most: 3000,
  },
  { work: '`guardband run`, the 51-case founding study', unit: 's', of: (r) => r.wholeSeconds, most: 2 },
  { work: '`guardband --help`', unit: 's more than starting Node', of: (r) => r.helpSeconds, most: 0.3 },
];
