/** Helpers for describing a network's columns. */
import type { Column, Scene } from '@guardband/core/plugin';

/** `value(0)` to `value(count − 1)`. */
export function listOf(count: number, value: (index: number) => number): number[] {
  return Array.from({ length: count }, (_, index) => value(index));
}

/** The number of the run of `size` neighbours that holds this index. */
export function runOf(index: number, size: number): number {
  return Math.floor(index / size);
}

/** A condition that holds with this chance, drawn `width` times. */
export function chance(scene: Scene, name: string, percent: number, width: number): Column {
  if (percent === 100) return scene.graph.of(1);
  return scene.draw(name, 'uniform', width).lessThan(percent / 100);
}

/**
 * Puts off describing some columns until they are wanted. A model's range is watched from the moment that it is used,
 * which would have its inputs computed whether or not a result needs them.
 */
export function once<T extends object>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
