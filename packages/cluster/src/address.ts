import { isIP } from 'node:net';
import { InputError } from '@guardband/core';
import type { RedisOptions } from 'ioredis';

/** Where a Redis is, and how to get in. */
export interface Address {
  /** For messages: without user and password. */
  readonly name: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
}

const DEFAULT_PORT = 6379;

/** It never quotes the address, since a password may stand anywhere in one that is malformed. */
function malformed(): InputError {
  return new InputError({
    message: "The cluster's address is not of the form redis://[USER:PASSWORD@]HOST[:PORT][/DATABASE].",
    hint: 'Use rediss:// for TLS. In a password, write # as %23, / as %2F, ? as %3F and % as %25.',
  });
}

function decoded(text: string): string | undefined {
  try {
    return decodeURIComponent(text) || undefined;
  } catch {
    throw malformed();
  }
}

/** Reads a `redis://` or `rediss://` URL. `password` serves if the URL has none. */
export function parseAddress(text: string, password?: string): Address {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (
    !url?.hostname ||
    !/^rediss?:$/.test(url.protocol) ||
    !/^(\/\d*)?$/.test(url.pathname) ||
    url.search ||
    url.hash
  ) {
    throw malformed();
  }
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || DEFAULT_PORT);
  const db = Number(url.pathname.slice(1));
  return {
    name: `${url.protocol}//${url.hostname}:${port}${db === 0 ? '' : `/${db}`}`,
    options: {
      host,
      port,
      db,
      username: decoded(url.username),
      password: decoded(url.password) ?? password,
      tls: url.protocol === 'rediss:' ? { servername: isIP(host) ? undefined : host } : undefined,
    },
  };
}
