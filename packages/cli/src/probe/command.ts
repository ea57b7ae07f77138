import type { ReadFile, Registry, Warning } from '@guardband/core';
import type { Kind } from '@guardband/core/plugin';
import type { CurveAxis } from '@guardband/report';
import { Args, Flags, type Interfaces } from '@oclif/core';
import { ModelsCommand } from '../models/command.js';
import { jsonFlag, overwriteFlag, pluginFlag, strictFlag } from '../shell/flags.js';
import type { Point, Series } from './layout.js';
import type { WrittenModel } from './model-words.js';
import type { Input, Values } from './values.js';

export const VALUES_HELP =
  'An input is one value, a list as in "A, B, C", or a range as in "A to B" or "A to B step C". ' +
  'Several lists give every combination.';

export const modelArg = Args.string({
  description: 'An id and its parameters as NAME=VALUE words, or a mapping as in a workspace',
  required: true,
  ignoreStdin: true,
});

export const probeFlags = {
  json: jsonFlag,
  plot: Flags.string({ description: 'Also draw it, against the input with most values', helpValue: 'FILE.svg' }),
  overwrite: overwriteFlag,
  strict: strictFlag,
  plugin: pluginFlag,
};

/** What a model gives at some points. */
export interface Reading {
  /** For the table and the plot, the main figure first. */
  readonly series: readonly Series[];
  /** For JSON: the fields of each point's figures. */
  readonly figures: readonly object[];
  /** To print under the table. */
  readonly notes: readonly string[];
}

/** A model that is ready to be evaluated. */
export interface Gauge {
  readonly warnings: readonly Warning[];
  read(points: readonly Point[]): Reading;
}

/** What `gain` or `loss` is asked. */
export interface Question {
  readonly kind: Kind;
  readonly words: readonly string[];
  /** Each with the text of its flag. One without is left out. */
  readonly inputs: readonly (Input & { readonly text: string | undefined })[];
  readonly y: CurveAxis;
  open(registry: Registry, model: unknown, read: ReadFile): Promise<Gauge>;
}

type ProbeFlags = Interfaces.InferredFlags<typeof probeFlags>;

/** A command that evaluates a model outside a study. */
export abstract class ProbeCommand extends ModelsCommand {
  protected async answer(question: Question, flags: ProbeFlags): Promise<void> {
    const { readOrdinaryFile } = await import('@guardband/core/internal');
    const { tableText } = await import('./layout.js');
    const { combinations, readInputs } = await import('./values.js');
    const { flowYaml } = await import('../models/parameters.js');
    if (flags.plot !== undefined && !/\.svg$/i.test(flags.plot)) this.error('--plot needs a name that ends in .svg.');

    const inputs = readInputs(question.inputs);
    const models = await this.#readModels(question);
    const model = models.length === 1 ? models[0] : models;
    const gauge = await question.open(await this.openModels(flags), model, readOrdinaryFile);
    await this.printWarnings(gauge.warnings, flags);
    const points = combinations(inputs);
    const { series, figures, notes } = gauge.read(points);
    const title = `${question.y.title} of ${models.map((one) => String(one['model'])).join(' + ')}`;
    if (flags.plot !== undefined) await this.#plot(flags.plot, { title, y: question.y }, inputs, gauge, flags);

    if (flags.json) {
      this.printJson({ [question.kind]: model, points: points.map((point, i) => ({ ...point, ...figures[i] })) });
    } else {
      this.print(`${question.y.title} of ${models.map(flowYaml).join('\n      + ')}`);
      this.print(tableText(inputs, points, series));
      if (notes.length > 0) this.print(`\n${notes.join('\n')}`);
    }
    if (flags.plot !== undefined) this.note(`The plot is in ${flags.plot}.`);
  }

  async #readModels({ kind, words }: Question): Promise<WrittenModel[]> {
    const { readModels } = await import('./model-words.js');
    const models = readModels(words);
    if (kind === 'propagation' || models.length === 1) return models;
    return this.error(`Name one ${kind}. Its parameters follow as NAME=VALUE, in quotes if they hold a space.`);
  }

  async #plot(
    file: string,
    labels: { title: string; y: CurveAxis },
    inputs: readonly Values[],
    gauge: Gauge,
    flags: ProbeFlags,
  ): Promise<void> {
    const { plotOf } = await import('./layout.js');
    const plot = plotOf(inputs, (points) => gauge.read(points).series);
    const [{ plotCurves }, { writeWhole }] = await Promise.all([
      import('@guardband/report'),
      import('@guardband/core/internal'),
    ]);
    writeWhole(file, await plotCurves({ ...plot, ...labels }), flags);
  }
}
