// The finding, and the ways to take it along. Until there is one, the examples stand in its place.
import { defineComponent, h, ref, watch, type VNode } from "vue";
import type { Example } from "../examples.js";
import { labelOf } from "../form.js";
import type { Download, Picture, Result } from "../protocol.js";
import type { Workbench } from "../workbench.js";
import { ChartView } from "./chart.js";
import { alert, button, download, focus, folded, heading, noteList } from "./parts.js";
import { tableView, warningList } from "./parts.js";

/** Scrolls to the finding, unless its start is in the upper part of the window. */
export function showFinding(): void {
  const start = document.getElementById("finding")!;
  const { top } = start.getBoundingClientRect();
  if (top < 64 || top > innerHeight * 0.6) start.scrollIntoView();
}

function statusView({ state, cancel, canRun }: Workbench): VNode {
  const { progress, cancelled, result, stale } = state;
  const outcome = stale ? "The form has changed since this finding." : "Done.";
  const idle = cancelled ? "Cancelled." : result ? outcome : "";
  // The form's own button may be out of view.
  const isDue = !progress && canRun() && (result ? stale : state.contents !== undefined);
  const submit = { key: "run", type: "submit", form: "form", onClick: () => focus("finding") };
  return h("div", { class: "row status" }, [
    heading("finding", "Finding"),
    h("span", { role: "status" }, progress ? `${progress.stage}…` : idle),
    progress &&
      h("progress", {
        // Only a new element goes back to having no value.
        key: progress.stage,
        "aria-label": progress.stage,
        ...(progress.fraction !== undefined && { value: progress.fraction }),
      }),
    progress && button("Cancel", () => (cancel(), focus("run")), { key: "cancel" }),
    isDue && h("button", submit, `Run ${labelOf(state.analysis.name)}`),
  ]);
}

const saver = (bench: Workbench, label: string, what: Download, attributes = {}) =>
  button(label, async () => download(await bench.save(what)), attributes);

/** What is copied is also shown, for a browser that refuses its clipboard. */
const Takeaways = defineComponent(
  (props: { bench: Workbench; result: Result }) => {
    const copied = ref<{ code: string; said: string }>();
    watch(
      () => props.result,
      () => (copied.value = undefined),
    );
    async function copy(code: string): Promise<void> {
      const where = props.bench.takesFiles() ? " Run it in the folder that holds the data." : "";
      const unsaved = where && props.bench.state.origin ? " Save them first, under Data." : "";
      try {
        await navigator.clipboard.writeText(code);
        copied.value = { code, said: `Copied.${where}${unsaved}` };
      } catch {
        copied.value = { code, said: `The browser would not copy it. Select it here.${where}` };
      }
    }
    return () => {
      const { bench, result } = props;
      const names = { table: "CSV", stored: "Save for reuse" };
      return h("div", [
        h("div", { class: "row takeaways" }, [
          saver(bench, "Download the report", { what: "report" }, { class: "primary" }),
          button("Copy as a command", () => copy(result.command)),
          button("Copy as TypeScript", () => copy(result.typescript)),
          h("span", { class: "lesser" }, [
            saver(bench, "JSON", { what: "json" }),
            result.downloads.map((what) => saver(bench, names[what], { what })),
          ]),
        ]),
        h("div", { "aria-live": "polite" }, noteList([copied.value?.said])),
        copied.value && h("pre", copied.value.code),
      ]);
    };
  },
  { props: ["bench", "result"] },
);

function pictureView(bench: Workbench, picture: Picture, chart: number, caption: string) {
  if ("error" in picture) return warningList([picture.error]);
  const saves = (["svg", "png"] as const).map((what) => {
    const label = `Save ${what.toUpperCase()}`;
    return saver(bench, label, { what, chart }, { "aria-label": `${label} of chart ${chart + 1}` });
  });
  return h("figure", [
    h(ChartView, { ...picture, toggle: bench.isLive() ? bench.toggle : undefined }),
    h("figcaption", { class: "caption" }, [caption, " ", saves]),
  ]);
}

function resultView(bench: Workbench, result: Result): VNode {
  const { finding, warnings, captions, tables, notes, method, assumptions, data } = result;
  const { pictures, stale, progress } = bench.state;
  const figures = pictures.map((picture, i) => pictureView(bench, picture, i, captions[i]));
  const answer = h("div", { key: "answer" }, [
    h("p", { class: "headline" }, finding),
    warningList(warnings),
    h(Takeaways, { bench, result }),
  ]);
  const [main, rest] = [h("div", { key: "main" }, figures.slice(0, 1)), figures.slice(1)];
  const assumed = h(
    "ul",
    assumptions.map((each) => h("li", each)),
  );
  return h("div", { class: ["result", { stale }], "aria-busy": progress !== undefined }, [
    // A graph that is being clicked must not move as the sentence above it grows.
    bench.isLive() ? [main, answer] : [answer, main],
    tables.map((table) => tableView(table)),
    rest,
    noteList(notes),
    folded("Method and assumptions", [h("p", method), assumed, data && tableView(data)]),
  ]);
}

function exampleCards(bench: Workbench, examples: readonly Example[]): VNode {
  const cards = examples.map((example) => {
    const { title, analysis, files } = example;
    const about = [labelOf(analysis), ...files.slice(0, 1).map(({ name }) => name)].join(" · ");
    const show = () => (focus("finding"), bench.show(example).then(showFinding));
    const chosen = analysis === bench.state.analysis.name;
    return button([h("strong", title), " ", h("small", about)], show, { class: { chosen } });
  });
  return h("div", { class: "examples", role: "group", "aria-label": "Examples" }, cards);
}

export function findingView(bench: Workbench, examples: readonly Example[]): VNode {
  const { result, error, progress, files, origin } = bench.state;
  // An example would take the place of the user's own data.
  const isOwn = files.length > 0 && typeof origin !== "object";
  const idle = !result && !progress && error === undefined;
  const cards = !isOwn && exampleCards(bench, examples);
  const hint = isOwn
    ? "Choose a question, and run it."
    : "Open your own data, or start from an example.";
  const failure = alert(error);
  const below = bench.isLive() && result;
  return h("section", { class: "finding", "aria-labelledby": "finding" }, [
    statusView(bench),
    h("div", { class: { floating: below } }, [failure]),
    result && resultView(bench, result),
    idle
      ? h("div", [noteList([hint]), cards])
      : cards && !progress && folded("More examples", cards),
  ]);
}
