import type { ReportTable } from "@incerta/plot";
import { h, type VNode, type VNodeChild } from "vue";

export const inputOf = (event: Event) => event.target as HTMLInputElement;

export const button = (label: VNodeChild, onClick: () => unknown, attributes = {}) =>
  h("button", { type: "button", onClick, ...attributes }, [label]);

export const sentence = (phrase: string) => `${phrase[0].toUpperCase()}${phrase.slice(1)}.`;

/** Gives the keyboard a place, when the control that had it is about to go. */
export const focus = (id: string) => document.getElementById(id)?.focus({ preventScroll: true });

export const heading = (id: string, text: string) => h("h2", { id, tabindex: -1 }, text);

export function fileButton(label: string, take: (files: File[]) => unknown, attributes = {}) {
  function onChange(event: Event): void {
    const input = inputOf(event);
    if (input.files?.length) take([...input.files]);
    // Emptied, it reports the same file again after an edit.
    input.value = "";
  }
  return h("label", { class: "button" }, [
    label,
    h("input", { type: "file", onChange, ...attributes }),
  ]);
}

export function download(file: File | undefined): void {
  if (!file) return;
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `marks` gives the words to set under a column's name. */
export function tableView(
  { caption, header, rows }: ReportTable,
  marks?: (column: string) => readonly string[],
): VNode {
  const columns = header.map((name, j) => {
    const said = marks?.(name) ?? [];
    const figures = rows.some((row) => /^[-−+<>]?[\d.]/.test(String(row[j])));
    return { name, said, class: { figures: figures && !marks && j > 0, marked: said.length > 0 } };
  });
  const head = columns.map(({ name, said, class: kind }) =>
    h(name ? "th" : "td", { scope: name ? "col" : undefined, class: kind }, [
      name,
      said.map((mark) => [" ", h("span", { class: "role" }, mark)]),
    ]),
  );
  const body = rows.map((row) =>
    h(
      "tr",
      row.map((cell, j) => h("td", { class: columns[j].class }, cell)),
    ),
  );
  return h("div", [
    caption && h("p", { class: "caption", "aria-hidden": true }, caption),
    // It scrolls on a narrow screen, so the keyboard must be able to reach it.
    h("table", { tabindex: 0, "aria-label": caption }, [
      h("thead", h("tr", head)),
      h("tbody", body),
    ]),
  ]);
}

export const noteList = (notes: readonly (string | undefined)[]) =>
  notes.filter(Boolean).map((note) => h("p", { class: "note" }, note));

export const warningList = (warnings: readonly string[]) =>
  warnings.length > 0 &&
  h(
    "ul",
    { class: "warnings", "aria-label": "Warnings" },
    warnings.map((warning) => h("li", warning)),
  );

export const alert = (message?: string) =>
  message !== undefined && h("p", { role: "alert" }, message);

/** It opens when `wanted` becomes true, and only the user closes it. */
export function folded(title: VNodeChild, content: VNodeChild, wanted = false): VNode {
  function reveal({ el }: VNode, old?: VNode): void {
    if (wanted && !old?.props?.["data-wanted"]) (el as HTMLDetailsElement).open = true;
  }
  const hooks = { onVnodeMounted: reveal, onVnodeUpdated: reveal, "data-wanted": wanted };
  return h("details", hooks, [h("summary", [title]), content]);
}
