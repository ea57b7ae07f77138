import type { Kind } from '../api/manifest.js';
import type { Json } from '../api/metric.js';
import { InputError } from '../errors.js';
import type { PluginOptions } from '../node/open/discover.js';
import { counted, listOf } from '../wording.js';
import { violations } from '../workspace/constraints.js';
import { checkBounds, refusalOf } from './bounds.js';
import { knobsOf, madeUp, type Knob } from './knobs.js';
import { checkReference } from './reference.js';
import {
  failed,
  passed,
  shown,
  skipped,
  type Check,
  type ModelReport,
  type PluginReport,
  type Verdict,
} from './report.js';
import { roam } from './roam.js';
import { faultOf, openPlugin, type Parameters, type Subject } from './subject.js';
import { Trials } from './trials.js';

/** What {@link testPlugin} takes besides the folder. The other plugins are those whose models its examples name. */
export interface TestOptions extends PluginOptions {
  /** Picks the inputs that are tried; 1 if absent. */
  readonly seed?: number;
  /** Tries only the examples and a few mixtures of parameters, in a fraction of the time. */
  readonly quick?: boolean;
  /** Parameters to start from, after the examples of the manifest. */
  readonly examples?: readonly {
    readonly kind: Kind;
    readonly id: string;
    readonly parameters: { readonly [name: string]: Json };
  }[];
}

const AFTER_MANIFEST = ['bounds', 'finite', 'seed', 'forms', 'reference'] as const;

function knobsOfAll({ entry, unchecked }: Subject, examples: readonly Parameters[]): Knob[] {
  const passedOver = new Set<string>();
  const knobs = examples.flatMap((example) =>
    knobsOf(entry.manifest.parameters, example, (path) => passedOver.add(path)),
  );
  const fixed = [...passedOver].filter(
    (name) => !knobs.some(({ path }) => `${path.join('.')}.`.startsWith(`${name}.`)),
  );
  if (fixed.length > 0) unchecked.add(`${listOf(fixed, 'and')}, beyond what the examples give.`);
  return knobs;
}

/** The schema has been checked by now. This loads the module, and runs the examples. */
async function checkManifest(
  subject: Subject,
  trials: Trials,
  examples: readonly Parameters[],
  own: boolean,
): Promise<Verdict> {
  if (examples.length === 0) return failed('Its parameters cannot be made up. Add a set of them under "examples".');
  for (const [i, example] of examples.entries()) {
    const refusal = refusalOf(subject, example) ?? (await trials.attempt(example, `example ${i + 1}`));
    if (!refusal) continue;
    const which = own ? `Example ${i + 1}` : `It has no "examples", so it was given ${shown(example)}`;
    return failed(`${faultOf(subject, refusal)}\n${which}${own ? ` is ${shown(example)}` : ''}.`);
  }
  for (const { path, schema } of knobsOfAll({ ...subject, unchecked: new Set() }, examples)) {
    const [complaint] = typeof schema.default === 'number' ? violations(schema.default, schema) : [];
    if (complaint) return failed(`The default of ${path.join('.')}: ${complaint.message}`);
  }
  return passed(
    `It is valid, its module loads, and ${own ? `it accepts ${counted(examples.length, 'example')}` : 'it has no examples'}.`,
  );
}

async function testModel(subject: Subject, further: readonly Parameters[], quick: boolean): Promise<ModelReport> {
  const { kind, id, examples: listed = [], parameters } = subject.entry.manifest;
  const given = [...listed, ...further];
  const invented = madeUp({ type: 'object', ...parameters }) as Parameters | undefined;
  const examples = given.length > 0 || !invented ? given : [invented];
  const trials = new Trials(subject);
  const manifest = await checkManifest(subject, trials, examples, given.length > 0);
  const report = (verdicts: (name: (typeof AFTER_MANIFEST)[number]) => Verdict): ModelReport => {
    const checks: Check[] = [
      { name: 'manifest', ...manifest },
      ...AFTER_MANIFEST.map((name) => ({ name, ...verdicts(name) })),
    ];
    return { kind, id, checks, unchecked: [...subject.unchecked] };
  };
  if (manifest.status === 'failed') return report(() => skipped('It needs a working manifest.'));

  const knobs = knobsOfAll(subject, examples);
  const bounds = await checkBounds(subject, examples, knobs);
  await roam(subject, trials, knobs, quick);
  const verdicts = { bounds, ...trials.verdicts(), reference: await checkReference(subject) };
  return report((name) => verdicts[name]);
}

/**
 * Runs the checks of `guardband plugins test` on every model of the plugin in a folder. It rejects with an
 * `InputError` if the folder holds no plugin that can be registered.
 */
export async function testPlugin(folder: string | URL, options: TestOptions = {}): Promise<PluginReport> {
  const { seed = 1, quick = false, examples = [] } = options;
  const { name, models: entries, registry, read } = openPlugin(folder, options);
  if (entries.length === 0) throw new InputError({ message: `The plugin ${name} has no models to test.` });
  for (const { kind, id } of examples) registry.get(kind, id);
  const models: ModelReport[] = [];
  for (const entry of entries) {
    const further = examples.filter(({ kind, id }) => kind === entry.manifest.kind && id === entry.manifest.id);
    const subject = { entry, registry, read, seed, unchecked: new Set<string>() };
    models.push(
      await testModel(
        subject,
        further.map(({ parameters }) => parameters),
        quick,
      ),
    );
  }
  const failures = models.flatMap(({ kind, id, checks }) =>
    checks.filter(({ status }) => status === 'failed').map((check) => `${kind} ${id}, ${check.name}: ${check.detail}`),
  );
  return { name, seed, models, failures };
}
