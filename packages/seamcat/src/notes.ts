import { placesText } from './words.js';

/** Something in a SEAMCAT file that was not simply carried over. */
export interface ImportNote {
  /**
   * `substituted` at the user's wish, `left-out` of the workspace, `changed` so that Guardband does not do quite what
   * SEAMCAT does, or `inferred` without a run of SEAMCAT to confirm it.
   */
  readonly kind: 'substituted' | 'left-out' | 'changed' | 'inferred';
  /** The systems and links concerned, in words. */
  readonly where: string;
  readonly message: string;
}

/** The gravest first. */
const KINDS: readonly ImportNote['kind'][] = ['substituted', 'left-out', 'changed', 'inferred'];

/** Gathers notes, and says once what holds in many places. */
export class Notes {
  readonly #places = new Map(KINDS.map((kind) => [kind, new Map<string, Set<string>>()]));

  add(kind: ImportNote['kind'], { place }: { readonly place: string }, message: string): void {
    const messages = this.#places.get(kind)!;
    messages.set(message, (messages.get(message) ?? new Set<string>()).add(place));
  }

  list(): ImportNote[] {
    return [...this.#places].flatMap(([kind, messages]) =>
      [...messages].map(([message, places]) => ({ kind, where: placesText(places), message })),
    );
  }
}
