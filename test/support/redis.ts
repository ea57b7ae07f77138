import { execFileSync, spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { tempFolder } from './cli.js';
import { until } from './until.js';

export const HAVE_REDIS = spawnSync('redis-server', ['--version']).status === 0;

const servers: ChildProcess[] = [];

afterAll(() => servers.forEach((server) => server.kill('SIGKILL')));

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A real Redis on loopback, which keeps nothing on disk. */
export class TestRedis {
  readonly folder = tempFolder();
  /** With TLS: the server's own, self-signed. */
  readonly certificate = join(this.folder, 'certificate.pem');
  port = 0;
  #arguments: string[] = [];
  #server: ChildProcess | undefined;

  static async start({ password = '', tls = false } = {}): Promise<TestRedis> {
    const redis = new TestRedis();
    redis.port = await freePort();
    redis.#arguments = [
      ...['--bind', '127.0.0.1', '--save', '', '--requirepass', password],
      ...(tls ? redis.#tlsArguments() : ['--port', `${redis.port}`]),
    ];
    await redis.start();
    return redis;
  }

  get url(): string {
    return `redis://127.0.0.1:${this.port}`;
  }

  async start(): Promise<void> {
    const server = (this.#server = spawn('redis-server', this.#arguments, { cwd: this.folder }));
    servers.push(server);
    let log = '';
    for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
    await until('Redis to start', () => {
      if (server.exitCode !== null) throw new Error(`Redis did not start:\n${log}`);
      return log.includes('Ready to accept connections');
    });
  }

  async kill(): Promise<void> {
    this.#server!.kill('SIGKILL');
    await once(this.#server!, 'exit');
  }

  /** The lines of a command's answer. */
  ask(...command: string[]): string[] {
    const answer = execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', `${this.port}`, ...command], {
      encoding: 'utf8',
    });
    return answer.split('\n').filter(Boolean);
  }

  #tlsArguments(): string[] {
    const key = join(this.folder, 'key.pem');
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1'.split(' ');
    execFileSync('openssl', [...request, '-keyout', key, '-out', this.certificate], { stdio: 'ignore' });
    return [
      ...['--port', '0', '--tls-port', `${this.port}`, '--tls-auth-clients', 'no'],
      ...['--tls-cert-file', this.certificate, '--tls-key-file', key],
    ];
  }
}
