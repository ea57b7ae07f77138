/** An object whose fields are made when they are first read, so that no column is described for nothing. */
export function lazy<T extends object>(makers: { readonly [Field in keyof T]: () => T[Field] }): T {
  const made: Partial<T> = {};
  const object = {} as T;
  for (const field of Object.keys(makers) as (keyof T)[]) {
    Object.defineProperty(object, field, { enumerable: true, get: () => (made[field] ??= makers[field]()) });
  }
  return object;
}
