import type { Column, Draws, Paths, Scene } from '@guardband/core/plugin';
import { listOf, runOf } from './columns.js';

type Draw = NonNullable<Paths['draw']>;

/** The random numbers of a network's own paths. */
interface PathDraws {
  /** For each user's path to its own cell. */
  readonly serving: Draw;
  /** For `each` paths of every user, of which `own[user]` is that same path, with the same numbers. */
  all(each: number, own: readonly number[]): Draw;
}

/** A normal draw is `√ρ X_user + √(1 − ρ) X_path` (SEAMCAT Handbook 9.11). Any other is the path's own. */
export function pathDraws(scene: Scene, correlation: number, users: number): PathDraws {
  const draw = (stream: string, name: string, law: Draws[string], each = 1): Column =>
    scene.within(stream).draw(name, law, users * each);
  const correlated = (ofPath: Column, name: string, law: Draws[string], each: number): Column => {
    if (law !== 'normal' || correlation === 0) return ofPath;
    const ofUser = draw('common', name, law).times(Math.sqrt(correlation));
    return ofPath.times(Math.sqrt(1 - correlation)).plus(ofUser.repeat(each));
  };
  return {
    serving: (name, law) => correlated(draw('serving', name, law), name, law, 1),
    all(each, own) {
      const isOwn = scene.graph.list(listOf(users * each, (path) => Number(own[runOf(path, each)] === path % each)));
      return (name, law) => {
        if (typeof law === 'number') return scene.graph.of(law);
        const ofPath = isOwn.choose(draw('serving', name, law).repeat(each), draw('others', name, law, each));
        return correlated(ofPath, name, law, each);
      };
    },
  };
}
