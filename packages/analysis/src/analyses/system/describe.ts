import type { Continuous } from "@incerta/core";
import { formatCount, formatNumber, formatPercent, listed } from "@incerta/core/internal";
import type { CutSets, FaultTree, Importance, SystemUncertainty } from "@incerta/inference";
import type { Outcome } from "../../finding/types.js";

export interface Results {
  readonly tree: FaultTree;
  /** Where the answer depends on one. */
  readonly missionTime?: number;
  readonly timeUnit?: string;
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
  const sizes = byOrder.flatMap((sets, order) => (sets > 0 ? `${sets} of order ${order}` : []));
  const limit = maxOrder === undefined ? "" : ` of up to ${formatCount(maxOrder, "event")}`;
  const listed = [...sizes.slice(0, 8), ...(sizes.length > 8 ? ["and larger ones"] : [])];
  return `${formatCount(count, "minimal cut set")}${limit}${count > 0 ? `: ${listed.join(", ")}` : ""}.`;
}

export function describeSystem(results: Results): Outcome {
  const { tree, missionTime, timeUnit, probability, importance, cutSets, uncertainty, life } =
    results;
  const ranked = Object.entries(importance).sort(([, a], [, b]) => b.criticality - a.criticality);
  const measures = Object.keys(COLUMNS) as (keyof Importance)[];
  const all = {
    header: ["event", ...Object.values(COLUMNS)],
    rows: ranked.map(([name, own]) => [name, ...measures.map((measure) => own[measure])]),
  };
  const lives = life && {
    mean: life.mean(),
    bLives: B_LIVES.map((percent) => ({ percent, estimate: life.bLife(percent) })),
  };
  const tables = [
    { ...all, rows: all.rows.slice(0, SHOWN) },
    {
      header: ["likeliest cut sets", "probability"],
      rows: (cutSets?.likeliest ?? []).map((set) => [
        set.events.join(", ") || "(no event)",
        set.probability,
      ]),
    },
    {
      header: ["life without repair", timeUnit ?? "time"],
      rows: lives
        ? [...lives.bLives.map((b) => [`B${b.percent}`, b.estimate]), ["mean", lives.mean]]
        : [],
    },
  ];

  const [rounded, unit] = [(x: number) => formatNumber(x, 4), timeUnit ? ` ${timeUnit}` : ""];
  const when =
    missionTime === undefined
      ? ""
      : ` at ${timeUnit ? "" : "the time "}${formatNumber(missionTime, 7)}${unit}`;
  const interval = uncertainty
    ? ` (${formatPercent(uncertainty.level)} interval ${rounded(uncertainty.low)} to ${rounded(uncertainty.high)}, mean ${rounded(uncertainty.mean)})`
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
    headline: `The probability of ${tree.top}${when} is ${formatNumber(probability, 6)}${interval}.${leader}`,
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
        ...(probability > 0 && ranked.length > 0 ? [() => plotImportance(importance)] : []),
        ...(missionTime ? [overTime] : []),
        () => plotFaultTree(tree, { importance }),
      ];
    },
    seed: uncertainty?.seed,
    notes: [
      `${formatCount(Object.keys(tree.gates).length, "gate")} and ${formatCount(ranked.length, "basic event")}${ranked.length > SHOWN ? `, of which the ${SHOWN} most critical are shown` : ""}.`,
      ...(cutSets ? [cutSetNote(cutSets, results.maxOrder)] : []),
      ...(uncertainty
        ? [
            `${formatCount(uncertainty.samples, "draw")} of the parameters, seed ${uncertainty.seed}.`,
          ]
        : []),
      ...(tree.uncertain && !uncertainty
        ? ["Uncertain parameters stand at their means. `uncertainty` gives an interval."]
        : []),
    ],
    warnings: results.warnings,
  };
}
