import type { BootstrapByGroup } from "@incerta/bootstrap";
import { capitalized, formatPercent, intervalWords, listed, show } from "@incerta/core/internal";
import type { Outcome, Plot, Table } from "../../finding/types.js";
import { contrastsOf, figuresOf, type Contrast, type Figures } from "./figures.js";
import { contrastSentence, estimateSentence, firstSentences, spreadSentence } from "./headline.js";
import type { Question, Settings } from "./statistic.js";
import { beside, bounded, percent, pValue, within, type Writing } from "../../finding/figures.js";

/** The results for one question: a lone group, or with `by` each group and the contrasts. */
export type Answer = { readonly question: Question } & (
  BootstrapByGroup | Pick<BootstrapByGroup, "groups" | "seed">
);

/** A line of a table or a chart. `names` are its statistic and its group, where there are several. */
type Named<Part> = Part & { readonly names: readonly string[] };

const NO_FIGURES = { estimate: null, standardError: null, bias: null, interval: null };

function describeAnswer(answer: Answer, settings: Settings, prefix: readonly string[]) {
  const { by, contrast: kind = "difference" } = settings;
  const { subject } = answer.question;
  const found = "contrasts" in answer ? answer : undefined;
  const groups = answer.groups.map(({ label, n, result }) => ({
    ...figuresOf(result, settings),
    ...{ label, n, names: by ? [...prefix, label] : prefix },
  }));
  const contrasts = (found ? contrastsOf(found, settings) : []).map((one) => ({
    ...one,
    names: [...prefix, one.name],
  }));
  const pairName = groups.map(({ label }) => label).join(kind === "ratio" ? " / " : " - ");
  const pair =
    found?.contrast && contrasts.length > 0
      ? { ...figuresOf(found.contrast, settings), names: [...prefix, pairName] }
      : undefined;
  const sizes = new Set(groups.map(({ n }) => n));
  const unequal =
    answer.question.statistic.name === "sum" && contrasts.length > 0 && sizes.size > 1
      ? [
          `The groups differ in size (${Math.min(...sizes)} to ${Math.max(...sizes)}), and a total grows with that. \`statistic: "mean"\` compares like with like.`,
        ]
      : [];
  const main = pair ?? (groups.length === 1 ? groups[0] : undefined);
  return {
    ...{ subject, groups, contrasts, pair, warnings: [...(found?.warnings ?? []), ...unequal] },
    json: {
      ...(main?.json ?? NO_FIGURES),
      contrast: pair && pairName,
      groups: by && groups.map(({ label, n, json }) => ({ group: label, n, ...json })),
      contrasts: by && contrasts.map(({ json }) => json),
    },
    headline:
      contrasts.length > 0
        ? contrastSentence(subject, contrasts, kind, settings)
        : main
          ? estimateSentence(subject, main.shown, settings)
          : spreadSentence(
              subject,
              by!,
              groups.map(({ json }) => json.estimate),
              settings,
            ),
  };
}

function estimatesTable(
  lines: readonly Named<Figures>[],
  header: readonly string[],
  which: "json" | "shown",
  writing: Writing,
): Table {
  const tested = lines[0].json.pValue === undefined ? [] : ["p-value"];
  return {
    caption:
      "Each estimate, with its interval. The bias is how far the replicates' mean lies from it.",
    header: [...header, "estimate", "standard error", "bias", "low", "high", ...tested],
    rows: lines.map(
      ({ names, [which]: { estimate, standardError, bias, interval, pValue: p } }) => {
        const [value, ...ends] = bounded({ ...interval, estimate }, writing);
        const errors = [
          within(standardError, standardError, writing),
          beside(bias, standardError, writing),
        ];
        return [
          ...names,
          value,
          ...errors,
          ...ends,
          ...(p === undefined ? [] : [pValue(p, writing)]),
        ];
      },
    ),
  };
}

function contrastsTable(
  lines: readonly Named<Contrast>[],
  header: readonly string[],
  kind: string,
  writing: Writing,
): Table {
  const several = new Set(lines.map(({ name }) => name)).size > 1;
  const together = several ? ["adjusted p", "joint low", "joint high"] : [];
  return {
    caption: `Each ${kind} against the baseline, with its interval.`,
    header: [...header, kind, "change", "low", "high", "p-value", ...together],
    rows: lines.map(({ names, shown }) => {
      const { estimate, relativeChange: change } = shown;
      const [[value, ...ends], [, ...joint]] = [shown.interval, shown.simultaneousInterval].map(
        (interval) => bounded({ ...interval, estimate }, writing),
      );
      return [
        ...[
          ...names,
          value,
          change === undefined ? "" : percent(change, { digits: writing.digits ?? 2 }),
        ],
        ...[...ends, pValue(shown.pValue, writing)],
        ...(several ? [pValue(shown.adjustedPValue, writing), ...joint] : []),
      ];
    }),
  };
}

const forestRows = (lines: readonly Named<Figures | Contrast>[]) =>
  lines.map(({ names, shown }) => ({
    label: names.join(": "),
    estimate: shown.estimate,
    ...shown.interval,
  }));

/** `across` compares the columns of the answers. `intervals` names the methods that are shown. */
export function describeBootstrap(
  answers: readonly Answer[],
  settings: Settings,
  across?: BootstrapByGroup,
): Omit<Outcome, "method" | "assumptions"> & { intervals: string } {
  const { by, contrast: kind = "difference" } = settings;
  const level = formatPercent(settings.level);
  const several = answers.length > 1;
  const columnOf = ({ question }: Answer) => question.columns.map(({ name }) => name).join(",");
  const nameOf = (answer: Answer) =>
    answers.every((other) => columnOf(other) === columnOf(answer)) ||
    answer.question.statistic.name === "regression"
      ? answer.question.label
      : `${answer.question.label} of ${answer.question.columns.at(-1)!.name}`;
  const parts = answers.map((answer) =>
    describeAnswer(answer, settings, several ? [nameOf(answer)] : []),
  );
  const paired = (across ? contrastsOf(across, settings) : []).map((one) => ({
    ...one,
    names: [one.name],
  }));
  const compared =
    paired.length > 0
      ? [{ subject: answers[0].question.label.replace("auc", "AUC"), contrasts: paired }]
      : parts;
  const groups = parts.flatMap((part) => part.groups);
  const withPairs = parts.flatMap(({ groups, pair }) => (pair ? [...groups, pair] : groups));
  const contrasts = compared.flatMap((part) => part.contrasts);
  const header = [...(several ? ["statistic"] : []), ...(by ? [by] : [])];
  // The first of two groups less the second is shown only for its own test, as it repeats the contrast.
  const estimates = settings.nullValue === undefined ? groups : withPairs;
  const lines = [...estimates, ...contrasts];
  const replaced = lines.filter(({ json }) => json.autoInterval);
  const ends = ({ json: { estimate, interval } }: (typeof lines)[number]) =>
    bounded({ ...interval, estimate }, settings)
      .slice(1)
      .join(" to ");

  function charts({ plotBootstrap, plotIntervals }: Plot) {
    const forest = (rows: typeof lines, options: Parameters<typeof plotIntervals>[1]) =>
      [
        options?.reference === undefined
          ? "Each point is an estimate, and its line the interval."
          : `A ${kind} is clear where its interval leaves out ${options.reference}.`,
        () => plotIntervals(forestRows(rows), { showValues: true, ...options }),
      ] as const;
    const reference = kind === "ratio" ? 1 : 0;
    const replicates = ({ result, shown }: Figures | Contrast, xLabel: string) =>
      [
        "How the figure varies from one resample to another.",
        () => plotBootstrap(result, { interval: shown.interval, xLabel: capitalized(xLabel) }),
      ] as const;
    return [
      ...(contrasts.length > 0
        ? [
            forest(contrasts, {
              title: `Each contrast, with its ${level} interval`,
              reference,
              xLabel: capitalized(
                compared.length > 1 ? kind : `${kind} in the ${compared[0].subject}`,
              ),
            }),
          ]
        : []),
      ...(several && !by
        ? [forest(groups, { title: `Each statistic, with its ${level} interval` })]
        : []),
      ...parts.flatMap(({ subject, groups, contrasts }) => [
        ...(by
          ? [
              forest(groups, {
                title: `Each group, with its ${level} interval`,
                xLabel: capitalized(subject),
                yLabel: by,
              }),
            ]
          : []),
        ...(groups.length === 1 ? [replicates(groups[0], subject)] : []),
        ...(contrasts.length === 1
          ? [replicates(contrasts[0], `${subject}, ${contrasts[0].name}`)]
          : []),
      ]),
    ];
  }

  return {
    json: several
      ? {
          ...NO_FIGURES,
          statistics: parts.map(({ json }, i) => ({
            statistic: answers[i].question.label,
            column: columnOf(answers[i]),
            ...json,
          })),
          contrasts: across && paired.map(({ json }) => json),
        }
      : parts[0].json,
    headline:
      paired.length > 0
        ? contrastSentence(compared[0].subject, paired, kind, settings)
        : firstSentences(parts.map(({ headline }) => headline)),
    tables: [
      estimatesTable(estimates, header, "shown", settings),
      ...(contrasts.length > 0
        ? [contrastsTable(contrasts, across ? ["columns"] : header, kind, settings)]
        : []),
    ],
    mainTable: () => estimatesTable(withPairs, header, "json", settings),
    charts,
    intervals: methodsOf(lines),
    notes: [
      ...(contrasts.length > 0 && settings.baseline === undefined
        ? [`The baseline is ${show(contrasts[0].shown.baseline)}. \`baseline\` chooses another.`]
        : []),
      ...(compared.some((part) => part.contrasts.length > 1)
        ? [
            `Adjusted p-values (Holm's) and joint intervals allow for making ${compared[0].contrasts.length} comparisons.`,
          ]
        : []),
      ...(replaced.length > 0
        ? [
            `Where \`interval: "auto"\` is shown, the JSON also has the default, BCa${replaced.length === 1 ? `, ${ends(replaced[0])}` : ""}.`,
          ]
        : []),
    ],
    warnings: [...parts.flatMap(({ warnings }) => warnings), ...labelledWarnings(lines)],
  };
}

/** The intervals' method, or each with the lines that have it. */
function methodsOf(lines: readonly Named<Figures | Contrast>[]): string {
  const byMethod = new Map<string, string[]>();
  for (const {
    names,
    shown: { interval },
  } of lines) {
    const words = intervalWords(interval.method);
    byMethod.set(words, [...(byMethod.get(words) ?? []), names.join(" ")]);
  }
  if (byMethod.size === 1) return `${[...byMethod.keys()][0]} interval`;
  return `intervals by ${Array.from(byMethod, ([method, names]) => `${method} (${listed(names, 4)})`).join(" and ")}`;
}

/** Each warning once, after the names of the lines that have it. */
function labelledWarnings(lines: readonly Named<Figures | Contrast>[]): string[] {
  const texts = new Set(lines.flatMap(({ json }) => json.warnings));
  return Array.from(texts, (text) => {
    const names = lines
      .filter(({ json }) => json.warnings.includes(text))
      .map((line) => line.names.join(" "));
    return names[0] ? `${names.join(", ")}: ${text}` : text;
  });
}
