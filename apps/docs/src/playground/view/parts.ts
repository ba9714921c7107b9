import { h, type VNode } from "vue";
import { figure } from "../figures.js";
import type { Choice, Field } from "../forms/field.js";
import type { Listing, Settings } from "../protocol.js";

export const inputOf = (event: Event) => event.target as HTMLInputElement;

export const button = (label: string, onClick: () => unknown) =>
  h("button", { type: "button", onClick }, label);

export const options = (choices: readonly Choice[], chosen: string) =>
  choices.map(([value, label]) => h("option", { value, selected: value === chosen }, label));

/** Labelled controls. `when` says whether typing counts at each key, or only when it is finished. */
export function fieldGrid(
  fields: readonly Field[],
  values: Settings,
  set: (change: Settings) => unknown,
  when: "onInput" | "onChange" = "onInput",
): VNode {
  const controls = fields.map(({ name, label, choices, tick, placeholder }) => {
    const [id, value] = [`field-${name}`, values[name]];
    const caption = h("label", { for: id }, label);
    if (tick) {
      const onChange = (event: Event) => set({ [name]: inputOf(event).checked ? "yes" : "" });
      const box = h("input", { id, type: "checkbox", checked: value !== "", onChange });
      return h("div", { key: name, class: "tick" }, [box, caption]);
    }
    const update = (event: Event) => set({ [name]: inputOf(event).value });
    const control = choices
      ? h("select", { id, onChange: update }, options(choices, value))
      : h("input", { id, type: "text", value, placeholder, autocomplete: "off", [when]: update });
    return h("div", { key: name }, [caption, control]);
  });
  return h("div", { class: "fields" }, controls);
}

export function tableView({ header, rows, rowCount }: Listing): VNode {
  const cell = (value: string | number) =>
    h("td", typeof value === "number" ? figure(value) : value);
  return h("div", [
    // It scrolls sideways on a narrow screen, so the keyboard must be able to reach it.
    h("table", { tabindex: 0 }, [
      h(
        "thead",
        h(
          "tr",
          header.map((name) => h("th", { scope: "col" }, name)),
        ),
      ),
      h(
        "tbody",
        rows.map((row) => h("tr", row.map(cell))),
      ),
    ]),
    rows.length < rowCount && noteList([`The first ${rows.length} rows of ${rowCount}.`]),
  ]);
}

export const noteList = (notes: readonly string[]) =>
  h(
    "div",
    notes.map((note) => h("p", { class: "note" }, note)),
  );

export const warningList = (warnings: readonly string[]) =>
  warnings.length > 0 &&
  h(
    "ul",
    { class: "warnings", "aria-label": "Warnings" },
    warnings.map((warning) => h("li", warning)),
  );

export const folded = (title: string, content: VNode) =>
  h("details", [h("summary", title), content]);
