import { InputError } from '@guardband/core';
import { named, oneLine } from '../words.js';
import type { XmlNode } from './xml.js';

/** A setting that nothing read, though it is not switched off. */
export interface Unread {
  readonly element: Element;
  readonly setting: string;
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Above any 64-bit seed, and far below where a product of inputs would overflow. */
const HUGE = 1e20;

/** Attributes that only label things, on whichever element they stand. */
const LABELS = new Set(['name', 'description', 'reference', 'domainUnit', 'rangeUnit', 'INSTANCE_TYPE']);

/** An element that remembers what was read from it, so that no setting is dropped in silence. */
export class Element {
  readonly tag: string;
  readonly #file: string;
  readonly #parent: Element | undefined;
  readonly #attributes: ReadonlyMap<string, string>;
  readonly #children: readonly Element[];
  readonly #hasText: boolean;
  readonly #read = new Set<string>();
  #state: 'unseen' | 'opened' | 'skipped' = 'unseen';
  #place: string | undefined;

  constructor({ tag, attributes, children, text }: XmlNode, { file, parent }: { file: string; parent?: Element }) {
    this.tag = tag;
    this.#file = file;
    this.#parent = parent;
    this.#attributes = attributes;
    this.#children = children.map((child) => new Element(child, { file, parent: this }));
    this.#hasText = text.trim() !== '';
  }

  /** The part of the study that this belongs to, in words. */
  get place(): string {
    return this.#place ?? this.#parent?.place ?? 'the workspace';
  }

  /** Gives this element and all within it a place of their own. */
  called(place: string): this {
    this.#place = place;
    return this;
  }

  /** Whether it has this attribute. Asking does not count as reading. */
  has(name: string): boolean {
    return this.#attributes.has(name);
  }

  text(name: string, absent?: string): string {
    this.#read.add(name);
    return this.#attributes.get(name) ?? absent ?? this.refuse(`${this.#pathTo(name)} is missing.`);
  }

  number(name: string, absent?: number): number {
    const text = this.text(name, absent?.toString()).trim();
    return DECIMAL.test(text) && Math.abs(Number(text)) < HUGE ? Number(text) : this.#unlike(name, 'a usable number');
  }

  flag(name: string, absent?: boolean): boolean {
    const text = this.text(name, absent?.toString()).trim().toLowerCase();
    return text === 'true' || (text !== 'false' && this.#unlike(name, 'true or false'));
  }

  /** SEAMCAT writes a choice as its position in a list, from 0. */
  choice<const T>(name: string, choices: readonly T[]): T {
    return choices[this.number(name)] ?? this.#unlike(name, `one of the known codes, 0 to ${choices.length - 1}`);
  }

  /** A number that counts only if the switch `use_NAME` beside it is on. */
  switched(name: string): number | undefined {
    return this.skip(name).flag(`use_${name}`, false) ? this.number(name) : undefined;
  }

  /** Direct children only, as the same tags recur at other depths. */
  children(tag: string): Element[] {
    const found = this.#children.filter((child) => child.tag === tag);
    for (const child of found) if (child.#state === 'unseen') child.#state = 'opened';
    return found;
  }

  /** The child, unless it is absent or has `enabled="false"`. */
  optional(tag: string): Element | undefined {
    const [child, second] = this.children(tag);
    if (second) this.refuse(`${this.#pathTo(tag)} is given twice.`);
    if (!child || child.flag('enabled', true)) return child;
    child.skipAll();
    return undefined;
  }

  /** The element at the end of these tags, each a child of the one before. */
  child(...tags: string[]): Element {
    return tags.reduce<Element>((at, tag) => at.optional(tag) ?? at.refuse(`${at.#pathTo(tag)} is missing.`), this);
  }

  /** Marks attributes and children as known to have no bearing on this study. */
  skip(...names: string[]): this {
    for (const name of names) this.#read.add(name);
    for (const child of this.#children) if (names.includes(child.tag)) child.skipAll();
    return this;
  }

  skipAll(): void {
    this.#state = 'skipped';
  }

  refuse(message: string, hint = 'Check it in SEAMCAT, and save the file again.'): never {
    throw new InputError({ file: this.#file, path: this.place, message, hint });
  }

  /** From its place, such as `path/relativeLocation/deltaX`. */
  get path(): string {
    return this.#place !== undefined || !this.#parent ? '' : this.#parent.#pathTo(this.tag);
  }

  *unread(): Generator<Unread> {
    if (this.#state === 'skipped') return;
    for (const [name, value] of this.#attributes) {
      const isOff = value === '' || value === 'false' || this.#attributes.get(`use_${name}`) === 'false';
      if (isOff || this.#read.has(name) || LABELS.has(name)) continue;
      yield { element: this, setting: `${this.#pathTo(name)} = ${named(value)}` };
    }
    if (this.#hasText) yield { element: this, setting: `The text in ${this.path || this.tag}` };
    for (const child of this.#children) {
      if (child.#state !== 'unseen') yield* child.unread();
      else if (child.#isOn()) yield { element: child, setting: `All of ${child.path}` };
    }
  }

  #isOn(): boolean {
    if (this.#attributes.get('enabled') === 'false') return false;
    const sets = [...this.#attributes].some(([name, value]) => !LABELS.has(name) && value !== '' && value !== 'false');
    return sets || this.#hasText || this.#children.some((child) => child.#isOn());
  }

  #pathTo(name: string): string {
    return [this.path, oneLine(name)].filter(Boolean).join('/');
  }

  #unlike(name: string, expected: string): never {
    return this.refuse(`${this.#pathTo(name)} is ${named(this.text(name))}, which is not ${expected}.`);
  }
}
