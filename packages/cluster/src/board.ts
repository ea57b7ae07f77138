import type { EventRange, Summary } from '@guardband/core';
import type { PackedError, PackedStudy } from '@guardband/core/internal';
import { Queue } from 'bullmq';
import type { Redis } from 'ioredis';

/** Every key and channel of ours starts with this. */
export const PREFIX = 'guardband';
const RUNS = `${PREFIX}:runs`;
/** A run whose coordinator has been silent for this long is over. If it comes back, it posts the run again. */
const LEASE_SECONDS = 20;

/** What a worker sends to a run's coordinator. */
export type Reply = { readonly worker: string } & (
  | { readonly range: EventRange; readonly summary: Summary; readonly seconds: number; readonly threads: number }
  | { readonly error: PackedError }
  | { readonly refusal: string }
);

/** The runs that have been posted and not cleared away. */
export function postedRuns(redis: Redis): Promise<string[]> {
  return redis.smembers(RUNS);
}

/**
 * All that Redis holds of one run: its study, a BullMQ queue of ranges to compute, and the workers' replies.
 * Any of it may be lost at any time, since the coordinator can post it all again.
 */
export class Board {
  /** Also the name of its queue. */
  readonly run: string;
  /** Nothing is sent on this channel. Workers listen to it so that Redis can count them, however busy they are. */
  readonly presence: string;
  readonly #redis: Redis;
  readonly #study: string;
  readonly #replies: string;
  #queue: Queue<EventRange> | undefined;

  constructor(redis: Redis, run: string) {
    this.run = run;
    this.presence = `${PREFIX}:${run}:presence`;
    this.#redis = redis;
    this.#study = `${PREFIX}:${run}:study`;
    this.#replies = `${PREFIX}:${run}:replies`;
  }

  /** Posts the study, or keeps it posted. */
  async post(study: PackedStudy): Promise<void> {
    if ((await this.#redis.expire(this.#study, LEASE_SECONDS)) === 0) {
      await this.#redis.set(this.#study, JSON.stringify(study), 'EX', LEASE_SECONDS);
      // Clearing pauses the queue first, and may have been cut short.
      await this.#jobs.resume();
    }
    await this.#redis.sadd(RUNS, this.run);
  }

  async isPosted(): Promise<boolean> {
    return (await this.#redis.exists(this.#study)) === 1;
  }

  async study(): Promise<PackedStudy | undefined> {
    const text = await this.#redis.get(this.#study);
    return text === null ? undefined : (JSON.parse(text) as PackedStudy);
  }

  /** Queues a job for each range, unless one is waiting or being computed already. */
  async offer(ranges: readonly EventRange[]): Promise<void> {
    if (ranges.length === 0) return;
    const opts = { removeOnComplete: true, removeOnFail: true };
    await this.#jobs.addBulk(
      ranges.map((data) => ({ name: 'range', data, opts: { ...opts, jobId: `${data.firstEvent}+${data.events}` } })),
    );
  }

  async workers(): Promise<number> {
    const [, count] = await this.#redis.pubsub('NUMSUB', this.presence);
    return Number(count);
  }

  async reply(reply: Reply): Promise<void> {
    await this.#redis.rpush(this.#replies, JSON.stringify(reply));
    await this.#redis.expire(this.#replies, LEASE_SECONDS);
  }

  /** The next reply, if one comes within `seconds`. */
  async nextReply(seconds: number): Promise<Reply | undefined> {
    const popped = await this.#redis.blpop(this.#replies, seconds);
    return popped ? (JSON.parse(popped[1]) as Reply) : undefined;
  }

  async repliesWaiting(): Promise<boolean> {
    return (await this.#redis.llen(this.#replies)) > 0;
  }

  /** Takes the run out of Redis. Whoever leaves it does so, since the last job may end after the coordinator. */
  async clear(): Promise<void> {
    await this.#redis.del(this.#study, this.#replies);
    await this.#jobs.obliterate({ force: true });
    await this.#redis.srem(RUNS, this.run);
    await this.#jobs.close();
    this.#queue = undefined;
  }

  /** BullMQ gives up for good on a queue whose first command fails, so this one sends none until it is used. */
  get #jobs(): Queue<EventRange> {
    const quiet = { skipVersionCheck: true, skipWaitingForReady: true, skipMetasUpdate: true };
    this.#queue ??= new Queue<EventRange>(this.run, { connection: this.#redis, prefix: PREFIX, ...quiet }).on(
      'error',
      () => undefined,
    );
    return this.#queue;
  }
}
