import { h, type VNode } from "vue";
import { examples } from "../examples.js";
import { valuesOf } from "../forms/field.js";
import { readingFields } from "../forms/fields.js";
import type { Workbench } from "../workbench.js";
import { button, fieldGrid, folded, inputOf, noteList, tableView, warningList } from "./parts.js";

export function fileChooser(bench: Workbench): VNode {
  function onChange(event: Event): void {
    const input = inputOf(event);
    if (input.files?.[0]) void bench.open(input.files[0]);
    // Emptied, it reports the same file again after an edit.
    input.value = "";
  }
  return h("div", { class: "chooser" }, [
    h("div", { class: "row" }, [
      "Drop a file here, or",
      h("label", { class: "button" }, ["Choose a file", h("input", { type: "file", onChange })]),
    ]),
    h("div", { class: "row", role: "group", "aria-label": "Examples" }, [
      "Examples:",
      ...examples.map((example) => button(example.label, () => bench.show(example))),
    ]),
  ]);
}

export function fileSummary({ state, reread }: Workbench): VNode | undefined {
  const { source, contents, credit } = state;
  if (!source) return undefined;
  const reading = fieldGrid(
    readingFields,
    valuesOf(readingFields, source.reading),
    reread,
    "onChange",
  );
  return h("section", { "aria-label": "File" }, [
    h("p", [h("strong", source.file.name), contents && `: ${contents.description}`]),
    noteList([...(credit ? [credit] : []), ...(contents?.notes ?? [])]),
    warningList(contents?.warnings ?? []),
    contents &&
      folded(contents.kind === "table" ? "First rows" : "Nodes", tableView(contents.preview)),
    contents?.kind !== "network" && folded("Reading options", reading),
  ]);
}
