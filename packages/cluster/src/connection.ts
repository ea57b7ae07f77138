import { GuardbandError } from '@guardband/core';
import { messageOf } from '@guardband/core/internal';
import { Redis, type RedisOptions } from 'ioredis';
import { parseAddress, type Address } from './address.js';

/** How to reach a cluster. */
export interface ClusterOptions {
  /** Of its Redis: `redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE]`, or `rediss://` for TLS. */
  readonly url: string;
  /** Serves if the URL has no password. */
  readonly password?: string;
  /** Told, in a sentence, what a person who is waiting would want to know. */
  readonly onNotice?: (text: string) => void;
}

const RETRY_MS = 250;
const CONNECT_MS = 10_000;
/** Redis is asked something twice a second, so a connection that is silent for this long is lost, and made again. */
const SILENCE_MS = 30_000;

const CAUSES: readonly (readonly [RegExp, string])[] = [
  [/ECONNREFUSED/, 'nothing is listening there'],
  [/ENOTFOUND|EAI_AGAIN/, 'there is no such host'],
  [/WRONGPASS|invalid password/, 'it refuses the user name or password'],
  [/NOAUTH/, 'it asks for a password; give it in the address or in GUARDBAND_CLUSTER_PASSWORD'],
  [/self.signed|unable to (verify|get)/i, 'its certificate is not trusted; name its authority in NODE_EXTRA_CA_CERTS'],
  [/ETIMEDOUT|timed? ?out/i, 'it does not answer; check the host, the port, and redis:// against rediss://'],
  [/ECONNRESET|EPIPE|Connection is closed|isn't writeable|max retries/, 'the connection was closed'],
];

/** The way to one Redis. Its own commands fail at once while Redis is away, and it keeps trying to get back. */
export class Connection {
  readonly redis: Redis;
  readonly #address: Address;

  private constructor(address: Address) {
    this.#address = address;
    this.redis = this.another({
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      lazyConnect: true,
    });
    // The timer of ioredis's own socketTimeout outlives a lost socket: it holds the process and cuts the next one.
    this.redis.on('connect', () => {
      const { stream } = this.redis;
      stream.setTimeout(SILENCE_MS, () => stream.destroy());
    });
  }

  /** It rejects, with the cause, if Redis cannot be reached now. */
  static async open({ url, password }: ClusterOptions): Promise<Connection> {
    const connection = new Connection(parseAddress(url, password));
    let timer: NodeJS.Timeout | undefined;
    try {
      await new Promise((resolve, reject) => {
        timer = setTimeout(() => reject(new Error('timed out')), CONNECT_MS);
        connection.redis.once('error', reject).connect().then(resolve, reject);
      });
      return connection;
    } catch (error) {
      connection.close();
      throw new GuardbandError(connection.trouble(error));
    } finally {
      clearTimeout(timer);
    }
  }

  get name(): string {
    return this.#address.name;
  }

  /** A further client, whose commands wait while Redis is away. Its errors show in those of the commands. */
  another(options: RedisOptions = {}): Redis {
    const patient = { maxRetriesPerRequest: null, retryStrategy: () => RETRY_MS, connectTimeout: CONNECT_MS };
    return new Redis({ ...this.#address.options, ...patient, disconnectTimeout: 0, ...options }).on(
      'error',
      () => undefined,
    );
  }

  /** Why a command failed, in a sentence without the password. */
  trouble(error: unknown): string {
    const { password } = this.#address.options;
    const words = `${(error as NodeJS.ErrnoException).code ?? ''} ${messageOf(error)}`.trim();
    const cause = CAUSES.find(([pattern]) => pattern.test(words))?.[1];
    return `Cannot use Redis at ${this.name}: ${cause ?? (password ? words.replaceAll(password, '***') : words)}.`;
  }

  close(): void {
    this.redis.disconnect();
  }
}
