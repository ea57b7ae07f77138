import { appendFileSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openStudy, standardPlugins } from '@guardband/cli';
import { packStudy, unpackStudy } from '@guardband/core/internal';
import { readResult } from '@guardband/core/node';
import { describe, expect, test } from 'vitest';
import { FOUNDING_STUDY, guardbandHere, startGuardband, tempFolder, type Started } from '../support/cli.js';
import * as long from '../support/long-study.js';
import { casesOf, expectedCases, longStudyFolder, puppetPlugin, RUN, savedEvents } from '../support/long-study.js';
import { HAVE_REDIS, TestRedis } from '../support/redis.js';
import { says, until } from '../support/until.js';

const LEFT_OUT =
  'The cluster tests (lost worker, restarts, passwords, TLS) are left out: redis-server is not installed.';
if (!HAVE_REDIS) process.stderr.write(`${LEFT_OUT}\n`);
if (process.env.CI === 'true') test('in CI no cluster test is left out', () => expect(HAVE_REDIS, LEFT_OUT).toBe(true));

/** A worker on a machine of its own, with the plugin and none of the study's files. */
function startWorker(url: string, { files = puppetPlugin(), env = {}, threads = 1 } = {}) {
  const cwd = tempFolder(files);
  const args = ['worker', '--cluster', url, '--threads', `${threads}`, '--plugin', 'plugin'];
  const started = startGuardband(args, { cwd, env: { PUPPET_LOG: 'computing', ...env } });
  return { ...started, cwd, computing: () => until('a job to begin', () => existsSync(join(cwd, 'computing'))) };
}

/** A Redis and a study whose workers crawl until `release` is called. */
async function slowCluster() {
  const [redis, cwd] = [await TestRedis.start(), longStudyFolder()];
  const brake = join(cwd, 'brake');
  return {
    redis,
    cwd,
    worker: () => startWorker(redis.url, { env: { PUPPET_BRAKE: brake } }),
    run: (...more: string[]) => startGuardband([...RUN, '--cluster', redis.url, '--json', ...more], { cwd }),
    runHere: (...more: string[]) => guardbandHere([...RUN, '--cluster', redis.url, ...more], { cwd }),
    release: () => rmSync(brake),
  };
}

async function expectSameBytes({ finished }: Started): Promise<any> {
  const { code, stdout, stderr } = await finished;
  expect(code, stderr).toBe(0);
  expect(casesOf(stdout)).toBe(await expectedCases());
  return JSON.parse(stdout);
}

test('a worker of another version refuses a study by name', async () => {
  const { identity, source } = packStudy(await openStudy(FOUNDING_STUDY));
  expect(unpackStudy({ identity, source }, standardPlugins()).cases).toHaveLength(51);
  expect(() => unpackStudy({ identity: { ...identity, version: '0.0.1' }, source }, standardPlugins())).toThrow(
    `Guardband is version ${identity.version}, not 0.0.1`,
  );
});

describe.skipIf(!HAVE_REDIS)('a cluster', () => {
  test.concurrent('gives the same bytes after kill -9 of one of two workers, and leaves Redis empty', async () => {
    const { redis, worker, run, release } = await slowCluster();
    const [doomed, other, coordinator] = [worker(), worker(), run()];
    await Promise.all([doomed.computing(), other.computing()]);
    doomed.child.kill('SIGKILL');
    release();
    await expectSameBytes(coordinator);
    await says(other, 'Left run-');
    expect(redis.ask('keys', '*')).toEqual([]);
    other.child.kill('SIGINT');
    expect((await other.finished).code).toBe(130);
  });

  test.concurrent('counts once the job of a worker that sleeps, is replaced, and then answers after all', async () => {
    const { redis, cwd, worker, run, release } = await slowCluster();
    const [sleeper, coordinator] = [worker(), run('--shard', '1/1', '--out', 'out')];
    const saved = () => savedEvents(cwd, 'out/shard-1-of-1.json');
    await until('a checkpoint', saved);
    sleeper.child.kill('SIGSTOP');
    const [held] = redis.ask('lrange', redis.ask('keys', '*:active')[0] ?? 'none', '0', '-1');
    worker();
    await until('its job to be done by another', () => saved() > Number.parseInt(held ?? '0'));
    sleeper.child.kill('SIGCONT');
    release();
    expect((await coordinator.finished).code).toBe(0);
    expect(JSON.stringify(readResult(join(cwd, 'out/shard-1-of-1.json')).cases)).toBe(await expectedCases());
  });

  test.concurrent('gives the same bytes after a restart of Redis that loses all its data', async () => {
    const { redis, worker, run, release } = await slowCluster();
    const [only, coordinator] = [worker(), run()];
    await only.computing();
    await redis.kill();
    await Promise.all([says(coordinator, 'Cannot use Redis'), says(only, 'Cannot use Redis')]);
    await redis.start();
    release();
    await expectSameBytes(coordinator);
  });

  test.concurrent('gives the same bytes after kill -9 and a restart of the coordinator', async () => {
    const { cwd, worker, run, release } = await slowCluster();
    worker();
    const first = run('--out', 'out');
    await until('a checkpoint', () => savedEvents(cwd));
    first.child.kill('SIGKILL');
    await first.finished;
    const second = run('--out', 'out', '--resume');
    await says(second, 'Resuming after');
    release();
    await expectSameBytes(second);
  });

  test('names the plugin for which a worker refuses, and goes on with a worker that fits', async () => {
    const { redis, cwd, run, runHere } = await slowCluster();
    startWorker(redis.url, { files: puppetPlugin('2.0.0') });
    const coordinator = run();
    await says(coordinator, 'the plugin puppets is version 2.0.0, not 1.0.0');
    const posted = redis.ask('get', redis.ask('keys', '*:study')[0]!).join();
    const carried = Object.values(JSON.parse(posted).source.files).map((text: any) => atob(text));
    expect(carried.sort()).toEqual([long.WORKSPACE, long.MASK].sort());
    const fitting = startWorker(redis.url, { threads: 2 });
    expect((await expectSameBytes(coordinator)).run.threads).toBe(2);

    const faulty = await runHere('--set', 'interference.0.propagation.fault=throw');
    expect(faulty).toMatchObject({ code: 1, stderr: expect.stringContaining('a cog fell out') });

    for (const folder of [cwd, fitting.cwd]) appendFileSync(join(folder, 'plugin/model.js'), '// Mended.');
    await says(run(), 'The plugin puppets has changed since this worker loaded it');
  });

  test('says that there is no worker, or no Redis, and ends', async () => {
    const { redis, runHere } = await slowCluster();
    const failure = (words: string) => ({ code: 1, stdout: '', stderr: expect.stringContaining(words) });
    expect(await runHere('--cluster-wait', '1')).toEqual(failure(`No worker is serving ${redis.url}`));
    await redis.kill();
    expect(await runHere()).toEqual(failure(`Cannot use Redis at ${redis.url}: nothing is listening`));
    expect(await guardbandHere(['worker', '--cluster', redis.url])).toEqual(failure('nothing is listening'));
  });

  test('works with a password over TLS, and never shows the password', async () => {
    const password = 'sesame#1/sesame';
    const redis = await TestRedis.start({ password, tls: true });
    const at = (secret: string) => `rediss://${secret && `:${encodeURIComponent(secret)}@`}127.0.0.1:${redis.port}`;
    const [cwd, env] = [longStudyFolder(), { NODE_EXTRA_CA_CERTS: redis.certificate }];
    const worker = startWorker(at(''), { env: { ...env, GUARDBAND_CLUSTER_PASSWORD: password } });
    const coordinator = startGuardband([...RUN, '--cluster', at(password), '--json', '--out', 'out'], { cwd, env });
    await expectSameBytes(coordinator);

    const plain = await TestRedis.start({ password });
    const refused = [];
    for (const url of [plain.url.replace('//', '//:sesame2@'), plain.url, at(password)]) {
      refused.push(await guardbandHere(['worker', '--cluster', url]));
    }
    expect(refused.map(({ code, stderr }) => `${code} ${stderr}`)).toEqual(
      [/^1 .*refuses the user name or password/, /^1 .*asks for a password/, /^1 .*not trusted/].map((words) =>
        expect.stringMatching(words),
      ),
    );
    const files = readdirSync(join(cwd, 'out'), { withFileTypes: true }).filter((entry) => entry.isFile());
    const written = files.map(({ name }) => readFileSync(join(cwd, 'out', name), 'utf8'));
    expect(JSON.stringify([worker.output, coordinator.output, refused, written]).match(/.{0,80}sesame/g)).toBeNull();
  });
});
