import { h, type VNode } from "vue";
import { choicesOf } from "../forms/field.js";
import type { Contents, Question } from "../protocol.js";
import { inputOf, noteList, options } from "./parts.js";

/** A row for each node or column: whether it is a target, and what was observed of it. */
export function questionView(
  { kind, variables }: Contents,
  question: Question,
  ask: (question: Question) => void,
): VNode {
  const [targets, given] = [new Set(question.targets), new Map(question.given)];
  const names = variables.map(({ name }) => name);
  const update = () =>
    ask({
      targets: names.filter((name) => targets.has(name)),
      given: names.flatMap((name) => (given.get(name) ? [[name, given.get(name)!] as const] : [])),
    });

  const rows = variables.map(({ name, states }, i) => {
    function aim(event: Event): void {
      targets[inputOf(event).checked ? "add" : "delete"](name);
      update();
    }
    function observe(event: Event): void {
      given.set(name, inputOf(event).value);
      update();
    }
    const [value, list, label] = [
      given.get(name) ?? "",
      `states-${i}`,
      { "aria-label": `Observed ${name}` },
    ];
    const evidence =
      kind === "network"
        ? [
            h(
              "select",
              { ...label, onChange: observe },
              options(choicesOf(states, "not observed"), value),
            ),
          ]
        : [
            h("input", {
              ...label,
              type: "text",
              value,
              list,
              placeholder: "not observed",
              onInput: observe,
            }),
            h(
              "datalist",
              { id: list },
              states.map((state) => h("option", { value: state })),
            ),
          ];
    const box = h("input", {
      type: "checkbox",
      "aria-label": `Target ${name}`,
      checked: targets.has(name),
      onChange: aim,
    });
    return h("div", { key: name }, [h("label", { class: "tick" }, [box, name]), ...evidence]);
  });
  return h("div", [
    noteList([
      "Tick the targets, and give what was observed. With no tick, all the others are targets.",
    ]),
    h("div", { class: "fields question" }, rows),
  ]);
}
