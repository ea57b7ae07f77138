import { Args, Errors, Flags } from '@oclif/core';

/** A flag that takes a whole number, which may be written as `20000`, `20_000` or `2e4`. */
export const wholeNumber = Flags.custom<number, { min: number; max?: number }>({
  parse(text, _context, { min, max = Number.MAX_SAFE_INTEGER }): Promise<number> {
    const value = /^\d[\d_]*(\.\d+)?(e\+?\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : NaN;
    if (Number.isInteger(value) && value >= min && value <= max) return Promise.resolve(value);
    throw new Errors.CLIError(`Expected a whole number from ${min} to ${max}, but got "${text}".`);
  },
});

/** The workspace that a command works on. */
export const workspaceArg = Args.string({
  description: 'The workspace, in YAML or JSON',
  required: true,
  ignoreStdin: true,
});

export const pluginFlag = Flags.string({
  description: 'Load the plugin in this folder (may be repeated)',
  helpValue: 'DIR',
  multiple: true,
  multipleNonGreedy: true,
});

export const threadsFlag = wholeNumber({
  description: 'Compute on this many threads [default: every core, if the run is long enough]',
  helpValue: 'T',
  min: 1,
  max: 1024,
});

export const jsonFlag = Flags.boolean({ description: 'Print JSON' });

export const strictFlag = Flags.boolean({ description: 'Treat warnings as errors' });

export const overwriteFlag = Flags.boolean({ description: 'Replace what is already there' });

/** The flags that say which study a workspace stands for. `openWorkspace` takes their values. */
export const studyFlags = {
  events: wholeNumber({ description: "Events for each case, in place of the workspace's", helpValue: 'N', min: 1 }),
  seed: wholeNumber({ description: "The random seed, in place of the workspace's", helpValue: 'S', min: 0 }),
  variant: Flags.string({ description: 'Keep only this variant', helpValue: 'NAME' }),
  set: Flags.string({
    description: 'Change an input, as in "systems.tetra.transmitter.power=1 W" (may be repeated)',
    helpValue: 'PATH=VALUE',
    multiple: true,
    multipleNonGreedy: true,
  }),
  plugin: pluginFlag,
};

/** The values of {@link studyFlags}. */
export interface StudyFlags {
  readonly events?: number;
  readonly seed?: number;
  readonly variant?: string;
  readonly set?: readonly string[];
  readonly plugin?: readonly string[];
}
