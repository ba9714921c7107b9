import { h, type VNode } from "vue";
import type { Analysis } from "../protocol.js";
import type { Workbench } from "../workbench.js";
import { fieldGrid, folded } from "./parts.js";
import { questionView } from "./question.js";

const labels: Record<Analysis, string> = { fit: "Fit", bootstrap: "Bootstrap", query: "Query" };

export function analysisForm(bench: Workbench): VNode | undefined {
  const { contents, analysis, question } = bench.state;
  if (!contents) return undefined;
  const { fields, settings } = bench.form();
  const [usual, more] = [
    fields.filter((field) => !field.more),
    fields.filter((field) => field.more),
  ];
  const choices = (Object.keys(labels) as Analysis[]).map((value) =>
    h("label", { class: "tick" }, [
      h("input", {
        type: "radio",
        name: "analysis",
        checked: value === analysis,
        disabled: contents.kind === "network" && value !== "query",
        onChange: () => bench.choose(value),
      }),
      labels[value],
    ]),
  );
  function onSubmit(event: Event): void {
    event.preventDefault();
    void bench.run();
  }
  return h("form", { "aria-label": "Analysis", onSubmit }, [
    h(
      "div",
      { class: "row analyses", role: "radiogroup", "aria-label": "Kind of analysis" },
      choices,
    ),
    analysis === "query" && questionView(contents, question, bench.ask),
    usual.length > 0 && fieldGrid(usual, settings, bench.set),
    more.length > 0 && folded("More columns, and dates", fieldGrid(more, settings, bench.set)),
    h("button", { type: "submit" }, "Run"),
  ]);
}
