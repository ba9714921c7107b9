// Results as HTML, for reports and notebooks.

/** Text as it must be written in HTML or XML, between tags or in a quoted attribute. */
export const escapeHtml = (text: string) =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export interface TextTable {
  readonly caption?: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** Whether a cell is a number as people are shown it, perhaps with a sign of currency or a percentage. */
const isFigure = (cell: string) =>
  /^(< |-)?\p{Sc}?(\d[\d.,]*(e[-+]\d+)?%?|∞|Infinity)$/u.test(cell);

/** A column that has any number is of the class `number`. */
export function tableHtml({ caption, header, rows }: TextTable): string {
  const numeric = header.map((_, j) => rows.some((row) => isFigure(row[j])));
  const line = (tag: string, cells: readonly string[]) =>
    `<tr>${cells.map((cell, j) => `<${tag}${numeric[j] ? ' class="number"' : ""}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  const body = rows.map((row) => line("td", row)).join("\n");
  return `<table>${caption ? `<caption>${escapeHtml(caption)}</caption>` : ""}<thead>${line("th", header)}</thead><tbody>\n${body}\n</tbody></table>`;
}

/** A sentence, then tables, then any warnings. */
export const noteHtml = (
  sentence: string,
  tables: readonly TextTable[],
  warnings: readonly string[],
) =>
  [
    `<p><strong>${escapeHtml(sentence)}</strong></p>`,
    ...tables.map(tableHtml),
    ...warnings.map((warning) => `<p>Warning: ${escapeHtml(warning)}</p>`),
  ].join("\n");

/**
 * Makes a value show itself in Jupyter. IJavascript takes its HTML at once, and Deno's kernel also waits
 * for `pictures`. On a prototype, it serves every instance.
 */
export function displayable<T extends object>(
  value: T,
  html: (value: T) => string,
  pictures?: () => Promise<string>,
): T {
  const bundle = (own: T, more = "") => ({
    "text/html": html(own) + more,
    "text/plain": String(own),
  });
  return Object.defineProperties(value, {
    _toMime: {
      value(this: T) {
        return bundle(this);
      },
    },
    [Symbol.for("Jupyter.display")]: {
      async value(this: T) {
        return bundle(this, await pictures?.());
      },
    },
  });
}
