/** HTML that is safe to put in a page as it is. */
export class Markup {
  constructor(readonly html: string) {}
}

/** What a template may hold. Text is escaped, and `undefined` and `false` leave nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function htmlOf(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (typeof content === 'object') return content.map(htmlOf).join('');
  return content === undefined || content === false
    ? ''
    : String(content).replace(/[&<>"]/g, (sign) => ENTITIES[sign]!);
}

/** The tag of a template of HTML, in which every value stays text unless it is itself markup. */
export function markup(parts: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(parts.map((part, i) => part + htmlOf(values[i])).join(''));
}

/** A table whose first `labels` columns are words, and whose others are figures. Nothing, if it has no rows. */
export function table(heading: readonly Content[], rows: readonly (readonly Content[])[], labels = 1): Content {
  const row = (tag: string, cells: readonly Content[]): Markup =>
    markup`<tr>${cells.map((cell, i) => markup`<${tag}${i >= labels && markup` class="n"`}>${cell}</${tag}>`)}</tr>`;
  const body = rows.map((cells) => row('td', cells));
  return (
    rows.length > 0 &&
    markup`<div class="scroll"><table><thead>${row('th', heading)}</thead><tbody>${body}</tbody></table></div>`
  );
}

/** A paragraph that the reader must not miss. */
export function notice(content: Content): Markup {
  return markup`<p class="notice">${content}</p>`;
}

/** A paragraph in small type. */
export function aside(content: Content): Markup {
  return markup`<p class="aside">${content}</p>`;
}
