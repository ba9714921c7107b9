// The questions that a fault tree answers.
import { empirical, LimitError } from "@incerta/core";
import {
  continuous,
  formatCount,
  lazy,
  linearQuantile,
  printable,
  requireCount,
  requireNonNegative,
  requireOptions,
  show,
} from "@incerta/core/internal";
import type { Budget } from "../budget.js";
import { buildDiagram } from "../engines/diagrams/build.js";
import { propagate } from "../engines/diagrams/probability.js";
import { cutSetsOf } from "./measures/cut-sets.js";
import { importanceOf } from "./measures/importance.js";
import { systemLaw } from "./measures/lifetime.js";
import { sampleEdge, SAMPLING_OPTIONS, type Moment } from "./measures/sampling.js";
import { nowOrNever, Trial, type BasicEvent } from "./model/events.js";
import { findTop, structureOf, type SystemModel } from "./model/model.js";
import type { FaultTree, MissionOptions } from "./types.js";

const models = /* @__PURE__ */ new WeakMap<object, SystemModel>();

/** The model behind a value, if that is a tree. */
export const modelOf = (value: unknown): SystemModel | undefined => models.get(value as object);

/** Runs work on a diagram, and words its refusal for a tree. */
function limited<T>(subject: string, remedy: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const reason = `${subject} more than the limit of ${error.details.limit} entries allows. ${remedy}`;
    throw new LimitError(reason, error.details);
  }
}

const centralInterval = (sorted: Float64Array, level: number) => ({
  low: linearQuantile(sorted, (1 - level) / 2),
  high: linearQuantile(sorted, (1 + level) / 2),
});

export function treeOf(model: SystemModel, asked: string | undefined, budget: Budget): FaultTree {
  const top = findTop(model, asked);
  const structure = structureOf(model, top);
  const { events: names, coherent } = structure;
  const events = names.map((name) => model.events.get(name) as BasicEvent);
  const timed = events.some((event) => event.timed);
  const diagram = lazy(() =>
    limited(
      "The tree is too large: its decision diagram needs",
      "Raise maxEntries, or take a lower gate as `top`.",
      () => buildDiagram(structure, budget),
    ),
  );
  const system = () => ({ diagram: diagram(), events, budget });

  function momentAt(age: number): Moment {
    const [trial, chances] = [new Trial(), new Float64Array(2 * events.length + 2)];
    events.forEach((event, i) => {
      const [p, q] = event.at(age, trial);
      if (!(p >= 0 && p <= 1))
        throw model.fault(
          `the probability of ${show(names[i])} must be from 0 to 1, got ${p}${event.timed ? ` at the time ${age}` : ""}.`,
          names[i],
        );
      chances.set([p, q], 2 * i + 2);
    });
    return { age, chances };
  }
  function mission(
    caller: string,
    options: MissionOptions,
    others: readonly string[] = [],
  ): Moment {
    requireOptions(caller, options, ["missionTime", ...others]);
    const age = options.missionTime ?? (timed ? model.defaultTime : 0);
    if (age === undefined)
      throw new RangeError(
        `${caller}: some parts have lives, so give the age of interest as \`missionTime\`.`,
      );
    return momentAt(requireNonNegative(caller, "missionTime", age));
  }
  function edgesAt({ chances }: Moment): Float64Array {
    const edges = new Float64Array(2 * diagram().test.length);
    edges.set(chances);
    return propagate(diagram(), edges);
  }
  const chanceOf = (moment: Moment, sign: number) =>
    Math.min(1, edgesAt(moment)[diagram().outputs[0] ^ sign]);
  // A probability that is wrong at every age is refused at once.
  if (!timed) momentAt(0);

  const tree: FaultTree = {
    top,
    gates: Object.freeze(Object.fromEntries([...structure.gates].reverse())),
    events: Object.freeze([...names]),
    coherent,
    timed,
    uncertain: events.some((event) => event.uncertain),
    warnings: Object.freeze([...model.warnings]),
    probability: (options = {}) => chanceOf(mission("probability", options), 0),
    importance(options = {}) {
      const edges = edgesAt(mission("importance", options));
      return Object.fromEntries(importanceOf(diagram(), edges).map((own, i) => [names[i], own]));
    },
    cutSets(options = {}) {
      const edges = edgesAt(mission("cutSets", options, ["maxOrder"]));
      const { maxOrder = Infinity } = options;
      if (maxOrder !== Infinity) requireCount("cutSets", "maxOrder", maxOrder);
      const found = limited(
        "The cut sets need",
        "Limit their size with `maxOrder`, or raise maxEntries.",
        () => cutSetsOf(diagram(), edges, names, maxOrder, budget),
      );
      const negated =
        "The tree has negation, so a cut set fails the system only while all else works. The cut sets overstate failure; the probability is exact.";
      return { ...found, warnings: coherent ? [] : [negated] };
    },
    uncertainty(options = {}) {
      const moment = mission("uncertainty", options, SAMPLING_OPTIONS);
      const [output] = diagram().outputs;
      const { draws, sampling } = sampleEdge("uncertainty", system(), output, [moment], options);
      const distribution = empirical(draws[0]);
      const certain = tree.uncertain
        ? []
        : [
            "No part is a fit, a posterior or an uncertain probability, so the interval has no width.",
          ];
      return {
        estimate: chanceOf(moment, 0),
        mean: distribution.mean(),
        ...centralInterval(draws[0], sampling.level),
        distribution,
        ...sampling,
        warnings: [...certain, ...sampling.warnings],
      };
    },
    reliability(ages, options = {}) {
      requireOptions("reliability", options, SAMPLING_OPTIONS);
      const listed = typeof ages === "object" ? Array.from(ages) : [ages];
      const moments = listed.map((age) =>
        momentAt(requireNonNegative("reliability", "an age", age)),
      );
      const works = diagram().outputs[0] ^ 1;
      const { draws, sampling } = sampleEdge("reliability", system(), works, moments, options);
      const points = moments.map((moment, m) => ({
        age: moment.age,
        estimate: chanceOf(moment, 1),
        ...centralInterval(draws[m], sampling.level),
      }));
      return { points, ...sampling };
    },
    lifetime: lazy(() => {
      if (!coherent)
        throw new RangeError(
          "lifetime: the tree has negation, so a failure may mend it and it has no life. Ask for its probability at each time.",
        );
      const { chances } = momentAt(0);
      const laws = events.map((event, i) => {
        const law = event.timed
          ? event.life!()
          : nowOrNever([chances[2 * i + 2], chances[2 * i + 3]]);
        if (typeof law !== "string") return law;
        throw new RangeError(
          `lifetime: ${show(names[i])} ${law}, so the system has no life. Ask for its probability at each time.`,
        );
      });
      return continuous("system", { top }, systemLaw(diagram(), laws));
    }),
  };
  models.set(tree, model);
  const sizes = `${formatCount(structure.gates.size, "gate")} and ${formatCount(names.length, "event")}`;
  return printable(tree, () => `Fault tree ${show(top)}, of ${sizes}`);
}
