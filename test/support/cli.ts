import { spawn, type ChildProcess } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, vi } from 'vitest';

export const ROOT = join(import.meta.dirname, '..', '..');
export const BIN = join(ROOT, 'packages', 'cli', 'bin', 'run.js');
export const FOUNDING_STUDY = join(ROOT, 'examples', 'tetra-fm.yaml');

export interface Finished {
  /** `null` if a signal ended the process. */
  readonly code: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface CliOptions {
  /** An empty temporary folder if absent. */
  readonly cwd?: string;
  readonly env?: Record<string, string>;
}

const folders: string[] = [];
const children: ChildProcess[] = [];

afterAll(() => {
  for (const child of children) child.kill('SIGKILL');
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder with these files, by relative path, that lasts until the test file ends. */
export function tempFolder(files: Record<string, string | Uint8Array> = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'guardband-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A temporary folder that also holds a copy of `examples/`. */
export function folderWithExamples(files: Record<string, string | Uint8Array> = {}): string {
  const folder = tempFolder(files);
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  return folder;
}

export interface Started {
  readonly child: ChildProcess;
  /** What it has printed so far. */
  readonly output: Pick<Finished, 'stdout' | 'stderr'>;
  readonly finished: Promise<Finished>;
}

/** Starts the real command, for a test that signals it or runs it beside another. */
export function startGuardband(args: readonly string[], { cwd = tempFolder(), env }: CliOptions = {}): Started {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  children.push(child);
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const finished = new Promise<Finished>((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
  return { child, output, finished };
}

/** Runs the real command to its end. */
export function guardband(args: readonly string[], options?: CliOptions): Promise<Finished> {
  return startGuardband(args, options).finished;
}

/**
 * Runs a command line in this process, which saves the second that Node takes to start and load Guardband.
 * It borrows the working folder and the standard streams, so it does not suit concurrent tests.
 */
export async function guardbandHere(args: readonly string[], { cwd = tempFolder() } = {}): Promise<Finished> {
  const { main } = await import(pathToFileURL(join(ROOT, 'packages', 'cli', 'dist', 'main.js')).href);
  const [home, output] = [process.cwd(), { stdout: '', stderr: '' }];
  const spies = (['stdout', 'stderr'] as const).map((name) =>
    vi.spyOn(process[name], 'write').mockImplementation((text) => Boolean((output[name] += text))),
  );
  process.chdir(cwd);
  try {
    await main(args);
    return { code: Number(process.exitCode ?? 0), ...output };
  } finally {
    process.chdir(home);
    process.exitCode = undefined;
    process.stderr.removeAllListeners('error');
    for (const spy of spies) spy.mockRestore();
  }
}

function parsed(args: readonly string[], { code, stdout, stderr }: Finished): any {
  if (code !== 0) throw new Error(`guardband ${args.join(' ')} exited with ${code}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** As {@link guardbandJson}, in this process. */
export async function guardbandJsonHere(args: readonly string[], options?: { cwd?: string }): Promise<any> {
  return parsed(args, await guardbandHere([...args, '--json'], options));
}

/** Runs the real command with `--json` and parses what it prints. It throws unless the command succeeds. */
export async function guardbandJson(args: readonly string[], options?: CliOptions): Promise<any> {
  return parsed(args, await guardband([...args, '--json'], options));
}
