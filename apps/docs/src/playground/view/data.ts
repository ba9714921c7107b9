// The data: how they come in, and what the analysis will make of their columns.
import { h, nextTick, type Ref, type VNode } from "vue";
import { labelOf, readingFields } from "../form.js";
import type { Workbench } from "../workbench.js";
import { fieldGroup } from "./fields.js";
import { alert, button, download, fileButton, focus, folded, heading } from "./parts.js";
import { noteList, tableView, warningList } from "./parts.js";

function pasteBox(bench: Workbench, pasting: Ref<boolean>): VNode {
  function onSubmit(event: Event): void {
    event.preventDefault();
    pasting.value = false;
    focus("data");
    void bench.paste((event.target as HTMLElement).querySelector("textarea")!.value);
  }
  return h("form", { class: "paste", onSubmit }, [
    h("label", { for: "cells" }, "Cells from a spreadsheet, with the row of names"),
    h("textarea", { id: "cells", rows: 6, required: true, wrap: "off", spellcheck: false }),
    h("button", { type: "submit" }, "Use these cells"),
  ]);
}

function fileList({ state: { files, origin, analysis }, reopen }: Workbench): VNode {
  const chips = files.map((file) => {
    const others = files.filter((other) => other !== file);
    const named = (verb: string) => ({ "aria-label": `${verb} ${file.name}` });
    return h("span", { class: "chip" }, [
      h("strong", file.name),
      origin && button("Save", () => download(file), named("Save")),
      button("Close", () => (focus("data"), reopen(others)), named("Close")),
    ]);
  });
  const add = (more: File[]) => reopen([...files, ...more]);
  return h("div", { class: "row" }, [
    chips,
    analysis.input?.many && fileButton("Add a file", add, { multiple: true }),
  ]);
}

function contentsView({ catalog, state, reopen }: Workbench): VNode {
  const { files, reading, contents, origin, roles, unreadable } = state;
  const { columns = {}, notes = [] } = roles && "columns" in roles ? roles : {};
  const problem = roles && "problem" in roles && roles.problem !== state.error && roles.problem;
  const rolesOf = (column: string) =>
    Object.keys(columns)
      .filter((role) => columns[role].includes(column))
      .map((role) => labelOf(role).toLowerCase());
  const described =
    contents && `${files.length > 1 ? "One holds" : "It holds"} ${contents.description}.`;
  const preview = contents?.preview;
  const options = fieldGroup("Reading options", readingFields(catalog), reading, {
    change: (change) => reopen(files, change),
    when: "onChange",
    error: unreadable,
  });
  return h("div", [
    alert(unreadable),
    noteList([[described, typeof origin === "object" && origin.credit].filter(Boolean).join(" ")]),
    preview &&
      (contents.isTable ? tableView(preview, rolesOf) : folded("Contents", tableView(preview))),
    noteList([...(contents?.notes ?? []), ...notes]),
    warningList([...(contents?.warnings ?? []), ...(problem ? [problem] : [])]),
    contents?.isTable !== false && options,
  ]);
}

export function dataView(bench: Workbench, pasting: Ref<boolean>): VNode {
  async function togglePaste(): Promise<void> {
    pasting.value = !pasting.value;
    await nextTick();
    focus("cells");
  }
  return h("section", { class: "data", "aria-labelledby": "data" }, [
    heading("data", "Data"),
    h("div", { class: "row chooser" }, [
      fileButton("Choose files", bench.open, { multiple: true }),
      button("Paste cells", togglePaste, { "aria-expanded": pasting.value }),
      h("span", { class: "note" }, "or drop files here. They stay in your browser."),
    ]),
    pasting.value && pasteBox(bench, pasting),
    bench.state.files.length > 0 && h("div", [fileList(bench), contentsView(bench)]),
  ]);
}
