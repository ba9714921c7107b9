import { DataError } from "@incerta/core";
import { listed, requireOptions, show, suggest } from "@incerta/core/internal";
import { readBudget, type Budget } from "../../budget.js";
import { addGroup, GROUP_MODELS } from "../model/common-causes.js";
import { Trial, type BasicEvent } from "../model/events.js";
import { operandFault, type Formula, type SystemModel } from "../model/model.js";
import { bottomUp } from "../model/walk.js";
import { treeOf } from "../tree.js";
import type { FaultTree, FaultTreeOptions, GateNode } from "../types.js";
import {
  attribute,
  booleanValue,
  childrenOf,
  definitionsIn,
  faultAt,
  Names,
  numberAttribute,
  onlyChild,
  refusal,
  tagOf,
  type Place,
} from "./document.js";
import { expressionReader } from "./expressions.js";

/** Options of {@link parseFaultTree}. */
export interface ParseFaultTreeOptions extends FaultTreeOptions {
  /** The gate to analyse. Default: the one that no other uses. */
  readonly top?: string;
  /** What errors call the text, or each of the texts. */
  readonly source?: string | readonly string[];
}

const KINDS = ["gate", "basic-event", "house-event"] as const;
type Events = Names<(typeof KINDS)[number]>;

const CONNECTIVES: readonly string[] = ["and", "or", "not", "nand", "nor", "xor", "iff", "imply"];
const VOTES: readonly string[] = ["atleast", "cardinality"];

/** A year in hours, the format's customary mission. */
const DEFAULT_TIME = 8760;

/** A reference to what is not defined goes in `missing`. */
function readFormula(root: Place, names: Events, missing: Map<string, Place>): Formula {
  const operandsOf = (place: Place) =>
    CONNECTIVES.includes(tagOf(place)) || VOTES.includes(tagOf(place)) ? childrenOf(place) : [];
  return bottomUp<Place, Formula>(root, operandsOf, (place, operands) => {
    const tag = tagOf(place);
    if (tag === "constant") return booleanValue(place);
    if (tag === "event" || KINDS.some((kind) => kind === tag)) {
      const [found, name] = [names.find(place), attribute(place, "name")];
      const kind = tag === "event" ? place.element.attributes.type : tag;
      if (found && kind !== undefined && found.kind !== kind)
        throw faultAt(
          place,
          `${show(name)} is used as a ${kind}, and is defined as a ${found.kind}.`,
        );
      if (!found && !missing.has(name)) missing.set(name, place);
      return found?.name ?? name;
    }
    if (!CONNECTIVES.includes(tag) && !VOTES.includes(tag)) throw refusal(place, "a formula");
    const node: GateNode = CONNECTIVES.includes(tag)
      ? { operator: tag as GateNode["operator"], operands }
      : {
          operator: "atLeast",
          operands,
          min: numberAttribute(place, "min"),
          ...(tag === "cardinality" && { max: numberAttribute(place, "max") }),
        };
    const wrong = operandFault(node);
    if (wrong) throw faultAt(place, wrong);
    return node;
  });
}

function partOf(group: Place, tag: string): Place {
  const found = childrenOf(group).filter((child) => tagOf(child) === tag);
  if (found.length === 1) return found[0];
  throw faultAt(group, `a common-cause group needs one <${tag}>, and has ${found.length}.`);
}

function readGroup(
  model: SystemModel,
  group: Place,
  members: string[],
  read: (place: Place) => BasicEvent,
  budget: Budget,
): void {
  const given = attribute(group, "model");
  const kind = GROUP_MODELS.find((known) => known === given);
  if (!kind)
    throw faultAt(
      group,
      `the common-cause model ${show(given)} is not supported. Choose from ${listed(GROUP_MODELS)}.`,
    );
  const listedFactors = childrenOf(group)
    .filter((child) => !["members", "distribution"].includes(tagOf(child)))
    .flatMap((child) => (tagOf(child) === "factors" ? childrenOf(child) : [child]));
  const first = { "beta-factor": members.length, MGL: 2, "alpha-factor": 1 }[kind];
  const levelled = listedFactors.map((place, i) => {
    if (tagOf(place) !== "factor") throw refusal(place, "<factor>");
    const hasLevel = kind !== "beta-factor" && "level" in place.element.attributes;
    return { place, level: hasLevel ? numberAttribute(place, "level") : first + i };
  });
  const factors = levelled
    .sort((a, b) => a.level - b.level)
    .map(({ place, level }, i) => {
      if (level !== first + i)
        throw faultAt(place, `expected the factor of level ${first + i}, got level ${level}.`);
      return readProbability(place, "factor", read);
    });
  const total = readProbability(partOf(group, "distribution"), "probability", read);
  addGroup(model, { model: kind, members, total, factors }, budget, (reason) =>
    faultAt(group, reason),
  );
}

function readProbability(
  place: Place,
  what: string,
  read: (place: Place) => BasicEvent,
): BasicEvent {
  const event = read(onlyChild(place, what));
  const [p] = event.timed ? [0] : event.at(0, new Trial());
  if (p >= 0 && p <= 1) return event;
  const { name } = place.element.attributes;
  throw faultAt(
    place,
    `the ${what}${name ? ` of ${show(name)}` : ""} must be from 0 to 1, got ${p}.`,
  );
}

/**
 * Reads a fault tree in the Open-PSA Model Exchange Format. Several texts, in any order, are one model.
 * Includes and entities are never followed.
 *
 * | Part | What is read |
 * | --- | --- |
 * | Formulas | All connectives, `atleast`, `cardinality` and constants. A house event with no value is false. |
 * | Names | Fault trees, components and roles. A private name is reported by its full path, as `feed.A.pump`. |
 * | Expressions | Parameters, arithmetic, comparisons, `ite` and `switch`. Units are passed over, and nothing is converted. |
 * | Failures | `exponential`, `Weibull`, `GLM`, and `periodic-test` of 4 or 5 arguments, which at a test has its value just before |
 * | Deviates | Uniform, normal, gamma, beta and lognormal. A lognormal takes its mean, error factor and one-sided level, or μ and σ. |
 * | Common causes | `beta-factor`, `MGL` and `alpha-factor`. They always apply. |
 *
 * The mission time defaults to 8,760. A deviate stands at its mean, except in `uncertainty`, which
 * draws each parameter once for all its users and clips probabilities to 0 and 1. `lifetime()`
 * needs each event that changes to be an `exponential` or a `Weibull` of the mission time.
 *
 * Event trees, substitutions, alignments, external functions, `phi-factor`, `histogram` and the
 * `periodic-test` of 11 arguments are refused by name and line.
 *
 * A group with a common cause is defined by its probability alone. One that grows with time draws a
 * warning above 0.1, and has no `lifetime()`.
 *
 * @throws DataError, with the line, for a fault in the model or a part of the format that is not supported.
 * @example
 * const tree = parseFaultTree(`<opsa-mef><define-fault-tree name="plant">
 *   <define-gate name="top"><and><event name="a"/><event name="b"/></and></define-gate>
 *   <define-basic-event name="a"><float value="0.1"/></define-basic-event>
 *   <define-basic-event name="b"><float value="0.2"/></define-basic-event>
 * </define-fault-tree></opsa-mef>`);
 * tree.probability(); // => 0.02
 */
export function parseFaultTree(
  text: string | readonly string[],
  options: ParseFaultTreeOptions = {},
): FaultTree {
  requireOptions("parseFaultTree", options, ["top", "source", "maxEntries"]);
  const texts = [text].flat();
  if (texts.length === 0 || texts.some((one) => typeof one !== "string"))
    throw new TypeError(
      `parseFaultTree: expected a file's text, or an array of them, got ${show(text)}.`,
    );
  const budget = readBudget("parseFaultTree", options.maxEntries);
  const given = [options.source ?? []].flat();
  const sources = texts.map(
    (_, i) => given[i] ?? (texts.length > 1 ? `text ${i + 1}` : "the model"),
  );
  const [names, parameters]: [Events, Names<"parameter">] = [new Names(), new Names()];
  const model: SystemModel = {
    gates: new Map(),
    events: new Map(),
    causes: new Map(),
    warnings: [],
    defaultTime: DEFAULT_TIME,
    fault(reason, name) {
      const place = names.all.get(name!)?.place;
      return place ? faultAt(place, reason) : new DataError(reason, { source: sources.join(", ") });
    },
  };

  const groups = new Map<Place, string[]>();
  for (const place of texts.flatMap((one, i) => definitionsIn(one, sources[i], model.warnings))) {
    const tag = tagOf(place);
    const kind = KINDS.find((known) => tag === `define-${known}`);
    if (kind) names.define(kind, place);
    else if (tag === "define-parameter") parameters.define("parameter", place);
    else if (tag !== "define-ccf-group") throw refusal(place, "a definition");
    else
      groups.set(
        place,
        childrenOf(partOf(place, "members")).map((member) => names.define("basic-event", member)),
      );
  }

  const read = expressionReader(parameters);
  for (const { place } of parameters.all.values()) read(place);
  for (const [group, members] of groups) readGroup(model, group, members, read, budget);
  const missing = new Map<string, Place>();
  for (const { name, kind, place } of names.all.values()) {
    if (kind === "gate")
      model.gates.set(name, readFormula(onlyChild(place, "formula"), names, missing));
    else if (kind === "house-event")
      model.events.set(
        name,
        childrenOf(place).length > 0 && booleanValue(onlyChild(place, "value")),
      );
    else if (!model.causes.has(name))
      model.events.set(name, readProbability(place, "probability", read));
  }
  for (const [name, place] of missing) {
    const near = missing.size === 1 ? suggest(name, names.all.keys()) : "";
    const remedy = near.startsWith("Did")
      ? near
      : "If another file has the definitions, give it as well.";
    const subject =
      missing.size === 1
        ? `the event ${show(name)} is`
        : `the events ${listed([...missing.keys()], 10)} are`;
    throw faultAt(place, [`${subject} undefined.`, remedy, ...model.warnings].join(" "));
  }
  return treeOf(model, options.top, budget);
}
