// A control for each type of option.
import { defineComponent, h, nextTick, ref, type VNode } from "vue";
import { isFilled, labelOf, type Field } from "../form.js";
import type { Contents, Evidence, Form, Roles, Value } from "../protocol.js";
import { button, fileButton, folded, inputOf } from "./parts.js";

type Change = (value: Value) => unknown;

interface Surroundings {
  readonly change: (change: Form) => unknown;
  /** Whether typing counts at each key, or only when it is finished. */
  readonly when?: "onInput" | "onChange";
  readonly contents?: Contents;
  /** The columns that are taken if none is named. */
  readonly found?: Roles["columns"];
  /** The fields that it names are unfolded. */
  readonly error?: string;
}

/** The choices that turn an option off, and that ask for text. No column has these names. */
const [OFF, OTHER] = ["\0", "\0other"];

interface Menu {
  readonly attributes: object;
  /** What stands for no choice. */
  readonly empty: string;
  readonly choices: readonly string[];
  readonly chosen: string;
  readonly set: (choice: string) => unknown;
}

function select({ attributes, empty, choices, chosen, set }: Menu): VNode {
  const words = new Map([
    ["", empty],
    [OFF, "none"],
    [OTHER, "other…"],
  ]);
  const options = ["", ...choices].map((value) =>
    h("option", { value, selected: value === chosen }, words.get(value) ?? value),
  );
  const onChange = (event: Event) => set(inputOf(event).value);
  return h("select", { ...attributes, class: { unset: !chosen }, onChange }, options);
}

/** A menu whose choices are only suggestions, with a box for any other text. */
const OpenMenu = defineComponent(
  (props: { menu: Menu; label: string }) => {
    const [typing, box] = [ref(false), ref<HTMLElement>()];
    return () => {
      const { menu, label } = props;
      const isOther = typing.value || !["", ...menu.choices].includes(menu.chosen);
      function set(choice: string): void {
        typing.value = choice === OTHER;
        if (typing.value) void nextTick(() => box.value?.focus());
        else menu.set(choice);
      }
      const onChange = (event: Event) => menu.set(inputOf(event).value);
      const choices = [...menu.choices, OTHER];
      return [
        select({ ...menu, choices, chosen: isOther ? OTHER : menu.chosen, set }),
        isOther &&
          h("input", {
            ref: box,
            type: "text",
            "aria-label": `Other ${label}`,
            "^value": menu.chosen,
            onChange,
          }),
      ];
    };
  },
  { props: ["menu", "label"] },
);

/** A control for each node or column. A column's states are only some of its values, so any text will do. */
function evidenceGrid({ variables, isTable }: Contents, evidence: Evidence, change: Change): VNode {
  const given = new Map(Object.entries(evidence));
  const rows = variables.map(({ name, states }, i) => {
    const set = (state: string) =>
      change(Object.fromEntries([...new Map(given).set(name, state)].filter(([, seen]) => seen)));
    const [chosen, list, empty] = [given.get(name) ?? "", `states-${i}`, "not observed"];
    const attributes = { "aria-label": `Observed ${name}` };
    const onInput = (event: Event) => set(inputOf(event).value);
    const suggestions = states.slice(0, 30).map((value) => h("option", { value }));
    const controls = isTable
      ? [
          h("input", {
            ...attributes,
            type: "text",
            value: chosen,
            list,
            placeholder: empty,
            onInput,
          }),
          h("datalist", { id: list }, suggestions),
        ]
      : [select({ attributes, empty, choices: states, chosen, set })];
    return h("label", { key: name }, [name, ...controls]);
  });
  return h("div", { class: "fields evidence" }, rows);
}

function controls(field: Field, value: Value, set: Change, around: Surroundings): VNode[] {
  const { name, type, many, choices, off, pattern, required } = field;
  const attributes = { id: `field-${name}`, "aria-describedby": `help-${name}` };
  const found = !isFilled(value) && around.found?.[name];
  const usual = found ? `${found.join(", ")} (found)` : String(field.usual ?? field.default ?? "");
  if (type === "switch") {
    const onChange = (event: Event) => set(inputOf(event).checked || "");
    return [h("input", { ...attributes, type: "checkbox", checked: value === true, onChange })];
  }
  if (type === "data") {
    const named = { ...attributes, "aria-label": labelOf(name) };
    const chooser = fileButton(
      (value as File).name ?? "Choose a file",
      ([file]) => set(file),
      named,
    );
    const close = button("Close", () => set(""), { "aria-label": `Close ${name}` });
    return [h("div", { class: "row" }, [chooser, value && close])];
  }
  if (!choices || many === "named") {
    const placeholder = usual || (many ? field.value : undefined);
    const update = (event: Event) => set(inputOf(event).value.trim() && inputOf(event).value);
    const box = { type: "text", value, placeholder, required, autocomplete: "off" };
    const plain = { spellcheck: false, autocapitalize: "off" };
    return [h("input", { ...attributes, ...box, ...plain, [around.when ?? "onInput"]: update })];
  }
  const menu = (menu: Menu) =>
    type === "text" || pattern
      ? h(OpenMenu, { menu, label: labelOf(name).toLowerCase() })
      : select(menu);
  if (!many) {
    const others = choices.filter((choice) => choice !== field.default);
    return [
      menu({
        ...{ attributes, empty: usual, choices: off ? [...others, OFF] : others },
        chosen: value === false ? OFF : (value as string),
        set: (choice) => set(choice !== OFF && choice),
      }),
    ];
  }
  // A list keeps its order, so it has a control for each item and one for the next.
  const items = [...((value || []) as string[]), ""];
  return items.map((chosen, i) =>
    menu({
      attributes: i === 0 ? attributes : { "aria-label": `${labelOf(name)} ${i + 1}` },
      empty: chosen ? "remove" : i === 0 ? usual : "add another",
      ...{ choices, chosen },
      set: (choice) => set(items.map((other, j) => (j === i ? choice : other)).filter(Boolean)),
    }),
  );
}

function fieldView(field: Field, value: Value, around: Surroundings): VNode {
  const { name, type, help, required } = field;
  const set = (value: Value) => around.change({ [name]: value });
  const hint = h("small", { id: `help-${name}` }, required ? `${help} (required)` : help);
  if (type === "evidence") {
    const grid = evidenceGrid(around.contents!, (value || {}) as Evidence, set);
    return h("fieldset", { key: name }, [h("legend", labelOf(name)), hint, grid]);
  }
  const label = h("label", { for: `field-${name}` }, labelOf(name));
  const own = controls(field, value, set, around);
  const parts =
    type === "switch" ? [h("div", { class: "tick" }, [...own, label])] : [label, ...own];
  const wide = type === "switch" || type === "data" || field.value?.includes(":");
  return h("div", { key: name, class: { wide } }, [...parts, hint]);
}

/** Labelled controls, folded away if they have a title. */
export function fieldGroup(
  title: string | undefined,
  fields: readonly Field[],
  values: Form,
  around: Surroundings,
): VNode {
  const cells = fields.map((field) => fieldView(field, values[field.name] ?? "", around));
  const grid = h("div", { class: "fields" }, cells);
  if (!title) return grid;
  const count = fields.filter(({ name }) => isFilled(values[name])).length;
  const named = (around.error?.match(/(?<=“)[^”:]+/g) ?? []) as string[];
  return folded(
    [title, count > 0 && [" ", h("span", { class: "role" }, `${count} set`)]],
    grid,
    fields.some(({ name }) => named.includes(labelOf(name))),
  );
}
