import { InputError } from '@guardband/core';
import { expect, test } from 'vitest';
import { parseAddress } from './address.js';

test('an address gives its parts, and a name without its secrets', () => {
  expect(parseAddress('rediss://me:p%23%40ss@redis.example:7000/2', 'other')).toEqual({
    name: 'rediss://redis.example:7000/2',
    options: {
      host: 'redis.example',
      port: 7000,
      db: 2,
      username: 'me',
      password: 'p#@ss',
      tls: { servername: 'redis.example' },
    },
  });
  expect(parseAddress('redis://[::1]', 'other')).toEqual({
    name: 'redis://[::1]:6379',
    options: { host: '::1', port: 6379, db: 0, password: 'other' },
  });
});

test.each([
  'host:6379',
  'http://:sesame@host',
  'redis://:sesame#1@host',
  'redis://sesame:12/sesame@host',
  'redis://sesame?@host',
  'redis://:sesame%@host',
  '',
])('"%s" is refused without being quoted', (text) => {
  expect(() => parseAddress(text)).toThrow(InputError);
  expect(() => parseAddress(text)).not.toThrow(/sesame/);
});
