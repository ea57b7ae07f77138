import type { Element } from '../file/element.js';
import type { Gap } from '../gaps.js';
import { named } from '../words.js';

/** The last part of a Java class's name. */
export function shortName(className: string): string {
  return className.slice(className.lastIndexOf('.') + 1);
}

/** The class of one of SEAMCAT's own plugins. Someone else's jar is never taken for one, whatever it is called. */
export function builtInClass(plugin: Element): string {
  const className = plugin.text('classname');
  return plugin.text('location', 'BUILT-IN') === 'BUILT-IN' && className.startsWith('org.seamcat.')
    ? shortName(className)
    : '';
}

/** A plugin that Guardband lacks. Its parameters go with it. */
export function gapOf(plugin: Element, kind: string): Gap {
  const name = shortName(plugin.text('classname'));
  plugin.skipAll();
  const origin = builtInClass(plugin) === '' ? ' of an outside plugin' : '';
  return { name, title: `the ${kind} ${named(plugin.text('name', '') || name)}${origin}` };
}
