import type { Continuous } from "@incerta/core";
import { formatPercent, listed } from "@incerta/core/internal";
import type { CutSets, FaultTree, Importance, SystemUncertainty } from "@incerta/inference";
import type { Outcome } from "../../finding/types.js";
import { aged, bounded, chance, counted, exact, plain, type Kind } from "../../finding/figures.js";

export interface Results {
  readonly tree: FaultTree;
  /** Where the answer depends on one. */
  readonly missionTime?: number;
  readonly timeUnit?: string;
  readonly digits?: number;
  readonly probability: number;
  readonly importance: Record<string, Importance>;
  readonly maxOrder?: number;
  /** Left out if they passed the budget. */
  readonly cutSets?: CutSets;
  readonly uncertainty?: SystemUncertainty;
  readonly life?: Continuous;
  readonly warnings: readonly string[];
}

const SHOWN = 15;
const B_LIVES = [1, 10, 50];
/** A band on a chart needs fewer draws than a figure does, and has many ages. */
const BAND_SAMPLES = 1000;

const COLUMNS: Readonly<Record<keyof Importance, string>> = {
  probability: "probability",
  criticality: "criticality",
  birnbaum: "Birnbaum",
  fussellVesely: "Fussell-Vesely",
  riskAchievementWorth: "achievement worth",
  riskReductionWorth: "reduction worth",
};

function cutSetNote({ count, byOrder }: CutSets, maxOrder: number | undefined): string {
  const sizes = byOrder.flatMap((sets, order) =>
    sets > 0 ? `${exact(sets)} of order ${order}` : [],
  );
  const limit = maxOrder === undefined ? "" : ` of up to ${counted(maxOrder, "event")}`;
  const listed = [...sizes.slice(0, 8), ...(sizes.length > 8 ? ["and larger ones"] : [])];
  return `${counted(count, "minimal cut set")}${limit}${count > 0 ? `: ${listed.join(", ")}` : ""}.`;
}

export function describeSystem(results: Results): Outcome {
  const { tree, missionTime, timeUnit, probability, importance, cutSets, uncertainty, life } =
    results;
  const ranked = Object.entries(importance).sort(([, a], [, b]) => b.criticality - a.criticality);
  const measures = Object.keys(COLUMNS) as (keyof Importance)[];
  const rough = (value: number, kind?: Kind) => plain(value, results, kind, 3);
  const all = {
    caption:
      "How much each event matters. Criticality is the share of the risk that a perfect part would remove.",
    header: ["event", ...Object.values(COLUMNS)],
    rows: ranked.map(([name, own]) => [name, ...measures.map((measure) => rough(own[measure]))]),
  };
  const lives = life && {
    mean: life.mean(),
    bLives: B_LIVES.map((percent) => ({ percent, estimate: life.bLife(percent) })),
  };
  const tables = [
    { ...all, rows: all.rows.slice(0, SHOWN) },
    {
      caption:
        "The likeliest ways to fail. Each set of events is enough, and needs all its members.",
      header: ["likeliest cut sets", "probability"],
      rows: (cutSets?.likeliest ?? []).map((set) => [
        set.events.join(", ") || "(no event)",
        rough(set.probability),
      ]),
    },
    {
      caption: "The system's life. B10 is the age by which 10% of such systems fail.",
      header: ["life without repair", timeUnit ?? "time"],
      rows: lives
        ? [
            ...lives.bLives.map((b) => [`B${b.percent}`, rough(b.estimate, "age")]),
            ["mean", rough(lives.mean)],
          ]
        : [],
    },
  ];

  const when =
    missionTime === undefined
      ? ""
      : ` at ${timeUnit ? "" : "the time "}${aged(exact(missionTime), results)}`;
  // The mean of the draws may lie far from the point value, so each is rounded by its own place in the interval.
  const about = (estimate: number) => bounded({ ...uncertainty!, estimate }, results);
  const [value, low, high] = uncertainty ? about(probability) : [chance(probability, results)];
  const interval = uncertainty
    ? ` (${formatPercent(uncertainty.level)} interval ${low} to ${high}, mean ${about(uncertainty.mean)[0]})`
    : "";
  const most = ranked[0]?.[1].criticality;
  const leaders = ranked
    .filter(([, own]) => own.criticality > most * (1 - 1e-9))
    .map(([name]) => name);
  const leader =
    leaders.length > 1
      ? ` The most critical events tie: ${listed(leaders)}.`
      : leaders.length > 0
        ? ` The most critical event is ${leaders[0]}.`
        : "";
  const { distribution: _draws, warnings: _doubts, ...sampled } = uncertainty ?? {};
  return {
    headline: `The probability of ${tree.top}${when} is ${value}${interval}.${leader}`,
    json: {
      ...{ top: tree.top, missionTime, timeUnit, probability, coherent: tree.coherent, importance },
      cutSets: cutSets
        ? { count: cutSets.count, byOrder: cutSets.byOrder, likeliest: cutSets.likeliest }
        : null,
      uncertainty: uncertainty && sampled,
      lifetime: lives,
    },
    tables: tables.filter(({ rows }) => rows.length > 0),
    mainTable: () => all,
    charts({ plotFaultTree, plotImportance, plotReliability }) {
      const band = uncertainty && {
        level: uncertainty.level,
        seed: uncertainty.seed,
        samples: Math.min(uncertainty.samples, BAND_SAMPLES),
      };
      const overTime = () =>
        plotReliability(tree, {
          ...(band ?? { bounds: false }),
          xRange: [0, 2 * missionTime!],
          xLabel: timeUnit && `Time (${timeUnit})`,
          ...(!life && { title: "Availability over time", yLabel: "Availability" }),
        });
      return [
        ...(probability > 0 && ranked.length > 0
          ? [["The events that matter most.", () => plotImportance(importance)] as const]
          : []),
        ...(missionTime
          ? [["The chance that the system works at each time.", overTime] as const]
          : []),
        ["How the events combine to fail the system.", () => plotFaultTree(tree, { importance })],
      ];
    },
    method: `The probability is exact, from a binary decision diagram.${uncertainty ? " Its interval is from draws of the uncertain parameters." : ""}`,
    assumptions: ["Events occur independently, but for any common causes that the tree names."],
    seed: uncertainty?.seed,
    notes: [
      `${counted(Object.keys(tree.gates).length, "gate")} and ${counted(ranked.length, "basic event")}${ranked.length > SHOWN ? `, of which the ${SHOWN} most critical are shown` : ""}.`,
      ...(cutSets ? [cutSetNote(cutSets, results.maxOrder)] : []),
      ...(uncertainty
        ? [`${counted(uncertainty.samples, "draw")} of the parameters, seed ${uncertainty.seed}.`]
        : []),
      ...(tree.uncertain && !uncertainty
        ? ["Uncertain parameters stand at their means. `uncertainty` gives an interval."]
        : []),
    ],
    warnings: results.warnings,
  };
}
