import type { Shard } from '@guardband/core/internal';
import { Errors, Flags } from '@oclif/core';

/** The folder for a result. An empty name, as from an unset shell variable, does not stand for the current one. */
export const outFlag = Flags.custom<string>({
  description: 'Write result.json, CSV files, report.html and a checkpoint into this folder',
  helpValue: 'DIR',
  parse(text): Promise<string> {
    if (text.trim() === '') throw new Errors.CLIError('Expected the name of a folder, but it is empty.');
    return Promise.resolve(text);
  },
});

/** A share between 0 and 1. */
export const shareFlag = Flags.custom<number>({
  helpValue: '5%',
  parse(text): Promise<number> {
    const [, figure, percent] = /^\s*([\d.e-]+)\s*(%?)\s*$/i.exec(text) ?? [];
    const share = Number(figure) / (percent ? 100 : 1);
    if (share > 0 && share < 1) return Promise.resolve(share);
    throw new Errors.CLIError(`Expected a share between 0 and 100%, such as 5% or 0.05, but got "${text}".`);
  },
});

export const shardFlag = Flags.custom<Shard>({
  description: 'Run only part I of N, for "guardband merge"',
  helpValue: 'I/N',
  parse(text): Promise<Shard> {
    const [, index, count] = /^(\d+)\/(\d+)$/.exec(text.trim()) ?? [];
    if (index === undefined) throw new Errors.CLIError(`Expected I/N, such as 1/4, but got "${text}".`);
    return Promise.resolve({ index: Number(index), count: Number(count) });
  },
});

export const clusterFlag = Flags.custom<string>({
  description: "The cluster's Redis, as redis://HOST:PORT, or rediss:// for TLS",
  helpValue: 'URL',
});

/** A password given here does not show in the machine's list of processes, as one in the address does. */
export function clusterPassword(): string | undefined {
  return process.env['GUARDBAND_CLUSTER_PASSWORD'] || undefined;
}
