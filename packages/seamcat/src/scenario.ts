/** The top of `scenario.xml`: which systems take part, and the links between them. */
import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '@guardband/core';
import type { Context } from './context.js';
import type { Element } from './file/element.js';
import { readColocation, readPlacement } from './models/placement.js';
import { builtInClass, gapOf, shortName } from './models/plugin.js';
import { readPropagation } from './models/propagation.js';
import { generic } from './systems/generic.js';
import { imtDownlink } from './systems/imt-downlink.js';
import type { ImportedSystem, SystemReader } from './systems/system.js';
import { readLaw, readLawOr, written, writtenUnlessZero, type Law } from './values/distribution.js';
import { named, oneLine } from './words.js';
import { Commented, type Mapping } from './workspace/value.js';

/** A workspace's top-level keys, and the release of SEAMCAT that wrote the file. */
export interface Scenario {
  readonly version: string;
  readonly name: string | undefined;
  readonly events: number;
  readonly seed: number | undefined;
  readonly systems: Mapping;
  readonly interference: readonly Mapping[];
}

interface System {
  readonly plugin: Element;
  readonly configuration: Element;
  readonly id: string;
  readonly title: string;
  /** Its name in the workspace. */
  readonly key: string;
  readonly reader: SystemReader | undefined;
}

interface Link {
  readonly element: Element;
  readonly name: string;
  readonly system: System;
  readonly frequencyMHz: Law;
}

const FORMAT_VERSION = '95';
const LONGEST_NAME = 60;
const RESERVED_NAMES = ['constructor', 'prototype', 'include'];
/** The state of SEAMCAT's window, and the anchor of terrain data, which is reported where a model uses it. */
const UNUSED_SETTINGS = [
  'hasBeenCalculated',
  'debugMode',
  'lat',
  'lon',
  'stepSize',
  'positionCorrelation',
  'terrainFormat',
  'terrainPath',
];

const READERS = new Map([
  ['GenericSystemPlugin', generic],
  ['IMT2020DownLinkSystemPlugin', imtDownlink],
]);

function readVersion(root: Element): string {
  if (root.tag !== 'Workspace')
    root.refuse(`This is not a SEAMCAT workspace: its XML holds ${named(root.tag)}.`, 'Give a .sws or .swr file.');
  const [version, format] = [root.text('seamcat_version', 'SEAMCAT'), root.text('workspace_format_version', '').trim()];
  if (format === FORMAT_VERSION) return version;
  const found = format === '' ? 'no format version' : `format version ${named(format)}`;
  return root.refuse(
    `The file has ${found}, from ${named(version)}. Guardband reads version ${FORMAT_VERSION}, which SEAMCAT 5.5.0 writes.`,
    Number(format) > Number(FORMAT_VERSION)
      ? 'A newer format needs a newer Guardband.'
      : 'Open it in SEAMCAT 5.5.0 and save it again.',
  );
}

/** Gives each name once, numbering those that recur. */
function namer(separator: string): (name: string) => string {
  const taken = new Set(RESERVED_NAMES);
  return (name) => {
    const stem = [...name].slice(0, LONGEST_NAME).join('').trim();
    let unique = stem;
    for (let n = 2; taken.has(unique); n++) unique = `${stem}${separator}${n}`;
    taken.add(unique);
    return unique;
  };
}

function listed(root: Element, list: string, tag: string, most: number): Element[] {
  const items = root.child(list).children(tag);
  return items.length <= most ? items : root.refuse(`There are more than ${most} ${list}, which is the limit.`);
}

function readSystems(root: Element): System[] {
  const unique = namer('-');
  return listed(root, 'systems', 'system', LIMITS.systems).map((plugin, i) => {
    const configuration = plugin.called(`system ${i + 1}`).child('configuration');
    const title = configuration.optional('description')?.text('name', '') ?? '';
    const key = unique(
      title
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu)
        ?.join('-') ?? 'system',
    );
    for (const element of [plugin, configuration]) element.called(`system ${key}`);
    return {
      plugin,
      configuration,
      id: configuration.text('id'),
      title,
      key,
      reader: READERS.get(builtInClass(plugin)),
    };
  });
}

function referredTo<T>(
  at: Element,
  attribute: string,
  what: string,
  items: readonly T[],
  idOf: (item: T) => string,
): T {
  const id = at.text(attribute);
  const [first, second] = items.filter((item) => idOf(item) === id);
  if (first && !second) return first;
  return at.refuse(`${attribute} is ${named(id)}, and ${first ? 'more than one' : 'no'} ${what} has that id.`);
}

/** The list of frequencies goes by position: the victim's, then each link's. It overrides the systems' own. */
function readFrequency(root: Element, position: number, { configuration }: System, context: Context): Law {
  const own = configuration.skip('general');
  const holder = root.optional('frequencies')?.children('frequency')[position];
  if (holder) return readLaw(holder, context);
  context.notes.add('inferred', own, "The scenario's list of frequencies is short, so the system's own is used.");
  return readLaw(own.child('general', 'frequency'), context);
}

function readLinks(root: Element, systems: readonly System[], context: Context): Link[] {
  const unique = namer(' #');
  const links = listed(root, 'links', 'link', LIMITS.interferers).map((element, i) => {
    const system = referredTo(
      element.called(`link ${i + 1}`).skip('id'),
      'interferingSystemId',
      'system',
      systems,
      ({ id }) => id,
    );
    // A dot would split the name in a path.
    const name = unique(oneLine(element.text('name', '')).replaceAll('.', '-') || element.place);
    return { element, name, system, frequencyMHz: readFrequency(root, i + 1, system, context) };
  });
  return links.length > 0 ? links : root.refuse('The scenario has no interfering link.', 'Add one in SEAMCAT.');
}

function readPosition({ element, system }: Link, links: readonly Link[], context: Context): Mapping {
  const settings = element.child('path', 'correlationSettings').skip('coLocatedWith', 'correlationSource');
  if (!system.reader) return {};
  if (!settings.flag('isCoLocated', false)) {
    return readPlacement(settings, system.reader.population(system.configuration), context);
  }
  const others = links.filter((link) => link.element !== element);
  const host = referredTo(settings, 'coLocatedWith', 'other link', others, (link) => link.element.text('id', ''));
  return readColocation(settings, host.name, context);
}

function readSeed(root: Element, { notes }: Context): number | undefined {
  if (!root.skip('seed').flag('use_seed', false)) return undefined;
  const seed = root.number('seed');
  if (Number.isSafeInteger(seed) && seed >= 0) return seed;
  return void notes.add('left-out', root, `The seed ${named(root.text('seed'))}, which is outside Guardband's range.`);
}

function noteExtras(root: Element, { notes }: Context): void {
  for (const plugin of root.optional('pluginConfigurations')?.children('pluginConfiguration') ?? []) {
    plugin.skipAll();
    const name = plugin.text('name', '') || shortName(plugin.text('classname', ''));
    notes.add('left-out', root, `The event processing plugin ${named(name)}, and whatever it does to the results.`);
  }
  const jars = root.optional('embeddedJars');
  if (jars && !jars.unread().next().done) notes.add('left-out', root, 'The embedded jars, which are never run.');
  jars?.skipAll();
}

export function readScenario(root: Element, context: Context): Scenario {
  const version = readVersion(root.skip(...UNUSED_SETTINGS));
  const systems = readSystems(root);
  const victim = referredTo(root, 'victim', 'system', systems, ({ id }) => id);
  const victimMHz = readFrequency(root, 0, victim, context);
  const links = readLinks(root, systems, context);
  const positions = new Map(links.map((link) => [link, readPosition(link, links, context)]));
  // SEAMCAT keeps the frequencies of links that were deleted.
  root.skip('frequencies');
  noteExtras(root, context);

  const imported = new Map<System, ImportedSystem & { frequencyMHz: Law }>();
  for (const system of new Set([victim, ...systems])) {
    const own = links.filter((link) => link.system === system);
    const frequencyMHz = system === victim ? victimMHz : own[0]?.frequencyMHz;
    if (frequencyMHz === undefined) {
      system.plugin.skipAll();
      context.notes.add('left-out', system.plugin, 'A system that is neither the victim nor in a link.');
    } else if (system.reader) {
      const placedReceiver = own
        .map((link) => positions.get(link)!)
        .some((keys) => keys['places'] ?? keys['centralReceiver']);
      const roles = { victim: system === victim, interferer: own.length > 0, placedReceiver, frequencyMHz };
      imported.set(system, { ...system.reader.read(system.configuration, roles, context), frequencyMHz });
    } else {
      const hint = 'Only generic and IMT-2020 downlink systems are read. Put one in its place in SEAMCAT.';
      context.gaps.lack(system.plugin, `a reader for ${gapOf(system.plugin, 'system').title}`, hint);
    }
  }

  const interference = links.map((link): Mapping => {
    const [from, path] = [imported.get(link.system), link.element.child('path')];
    const leastDb = readLawOr(0, path.child('correlationSettings'), 'minimumCouplingLoss', context);
    return {
      name: link.name,
      from: link.system.key,
      to: victim.key,
      frequency: isDeepStrictEqual(link.frequencyMHz, from?.frequencyMHz)
        ? undefined
        : written(link.frequencyMHz, 'MHz'),
      ...positions.get(link),
      propagation: readPropagation(path, from?.tx ?? {}, imported.get(victim)?.rx ?? {}, context),
      minimumCouplingLoss: writtenUnlessZero(leastDb, 'dB'),
    };
  });
  const entries = [...imported].map(([system, { value, frequencyMHz }]) => {
    const keys = { model: value['model'], frequency: written(frequencyMHz, 'MHz'), ...value };
    return [
      system.key,
      new Commented(keys, `${system === victim ? 'The victim' : 'An interferer'}, ${named(system.title)}`),
    ] as const;
  });
  return {
    version,
    name: oneLine(root.text('workspace_reference', '')) || undefined,
    events: root.number('numberOfEvents'),
    seed: readSeed(root, context),
    systems: Object.fromEntries(entries),
    interference,
  };
}
