import { GuardbandError, InputError, messageOf, ModelError, type Problem } from '../errors.js';

/** An error as JSON, on its way from another thread or machine. */
export type PackedError =
  | { readonly name: 'InputError'; readonly problems: readonly Problem[] }
  | { readonly name: 'ModelError' | 'GuardbandError'; readonly message: string }
  | { readonly name: 'Error'; readonly message: string; readonly stack?: string };

/** What {@link unpackError} needs to make the error again. */
export function packError(error: unknown): PackedError {
  if (error instanceof InputError) return { name: 'InputError', problems: error.problems };
  if (error instanceof ModelError) return { name: 'ModelError', message: error.message };
  if (error instanceof GuardbandError) return { name: 'GuardbandError', message: error.message };
  return { name: 'Error', message: messageOf(error), stack: error instanceof Error ? error.stack : undefined };
}

/** The error again, with its class and its words. */
export function unpackError(packed: PackedError): Error {
  switch (packed.name) {
    case 'InputError':
      return new InputError(packed.problems);
    case 'ModelError':
      return new ModelError(packed.message);
    case 'GuardbandError':
      return new GuardbandError(packed.message);
    case 'Error':
      return Object.assign(new Error(packed.message), { stack: packed.stack });
  }
}
