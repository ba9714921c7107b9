// The choice of an analysis, and its form.
import { h, type VNode } from "vue";
import { labelOf } from "../form.js";
import type { Workbench } from "../workbench.js";
import { fieldGroup } from "./fields.js";
import { heading, noteList, sentence } from "./parts.js";
import { showFinding } from "./result.js";

function analysisChoice({ catalog, state, canRun, choose }: Workbench): VNode {
  const choices = catalog.map((each) =>
    h("label", { title: each.summary, class: { unsuited: state.contents && !canRun(each) } }, [
      h("input", {
        type: "radio",
        name: "analysis",
        checked: each === state.analysis,
        onChange: () => choose(each),
      }),
      labelOf(each.name),
    ]),
  );
  return h("div", { class: "analyses", role: "radiogroup", "aria-label": "Analysis" }, choices);
}

/** What the analysis lacks, or passes over. */
function needOf({ state, canRun, takesFiles }: Workbench): string | undefined {
  const { analysis, files, contents } = state;
  if (!analysis.input) return files[0] && "It reads no file.";
  if (takesFiles() || (files[0] && !contents)) return undefined;
  if (canRun()) return `It takes ${analysis.input.help}, or can do without.`;
  if (contents?.analyses.includes(analysis.name)) return "It takes one file. Close the others.";
  return `It needs ${analysis.input.help}.`;
}

export function questionView(bench: Workbench): VNode {
  const { contents, analysis, roles, progress } = bench.state;
  const { fields, values } = bench.form();
  const found = roles && "columns" in roles ? roles.columns : {};
  const error = bench.state.error ?? (roles && "problem" in roles ? roles.problem : undefined);
  const titles = new Set([undefined, "More options", ...fields.map(({ group }) => group)]);
  const groups = [...titles].map((title) => {
    const own = fields.filter(({ group }) => group === title);
    const group =
      own[0] && fieldGroup(title, own, values, { change: bench.set, contents, found, error });
    return h("div", { key: `${analysis.name} ${title}` }, [group]);
  });
  function onSubmit(event: Event): void {
    event.preventDefault();
    showFinding();
    void bench.run();
  }
  const isReading = progress !== undefined && !contents && bench.state.files.length > 0;
  return h("form", { id: "form", class: "question", "aria-labelledby": "question", onSubmit }, [
    heading("question", "Question"),
    analysisChoice(bench),
    h("p", { class: "summary" }, sentence(analysis.summary)),
    noteList([needOf(bench)]),
    bench.canRun() &&
      !isReading && [
        groups,
        h("div", { class: "run" }, h("button", { id: "run", type: "submit" }, "Run")),
      ],
  ]);
}
