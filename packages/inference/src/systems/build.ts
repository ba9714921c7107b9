import type { Continuous } from "@incerta/core";
import {
  isPlainRecord,
  readAdvice,
  requireChoice,
  requireOptions,
  show,
  suggest,
} from "@incerta/core/internal";
import { readBudget } from "../budget.js";
import { addGroup, GROUP_MODELS } from "./model/common-causes.js";
import { eventOf, type BasicEvent } from "./model/events.js";
import { findTop, operandFault, type Formula, type SystemModel } from "./model/model.js";
import { bottomUp } from "./model/walk.js";
import { modelOf, treeOf } from "./tree.js";
import type {
  EventNames,
  NamedParts,
  FaultTree,
  FaultTreeDefinition,
  FaultTreeOptions,
  GateNode,
} from "./types.js";

const OPERATORS = ["and", "or", "not", "nand", "nor", "xor", "iff", "imply", "atLeast"] as const;

function readFormula(
  given: unknown,
  fault: (reason: string) => Error,
  known: Set<string>,
): Formula {
  function operatorOf(formula: unknown): GateNode["operator"] {
    const keys = isPlainRecord(formula) ? Object.keys(formula) : [];
    const operator = OPERATORS.find((name) => keys.includes(name));
    const allowed: unknown[] = operator === "atLeast" ? [operator, "atMost", "of"] : [operator];
    const stray = keys.find((key) => !allowed.includes(key));
    if (operator && stray === undefined) return operator;
    if (stray === undefined)
      throw fault(`expected a name or a formula such as { or: ["a", "b"] }, got ${show(formula)}.`);
    throw fault(
      operator
        ? `${show(stray)} cannot stand beside ${operator}.`
        : `there is no operator ${show(stray)}. ${suggest(stray, OPERATORS)}`,
    );
  }
  const isAtom = (formula: unknown) => typeof formula === "string" || typeof formula === "boolean";
  function operandsOf(formula: unknown): readonly unknown[] {
    if (isAtom(formula)) return [];
    const operator = operatorOf(formula);
    const key = operator === "atLeast" ? "of" : operator;
    const operands = (formula as Record<string, unknown>)[key];
    if (Array.isArray(operands)) return Array.from(operands);
    if (operator === "not") return [operands];
    throw fault(`${key} must be an array, got ${show(operands)}.`);
  }
  function read(formula: unknown, operands: Formula[]): Formula {
    if (typeof formula === "string" && !known.has(formula))
      throw fault(`there is no gate or event ${show(formula)}. ${suggest(formula, known)}`);
    if (isAtom(formula)) return formula;
    const { atLeast: min, atMost: max } = formula as { atLeast?: number; atMost?: number };
    const operator = operatorOf(formula);
    const node = { operator, operands, ...(operator === "atLeast" && { min: min ?? NaN, max }) };
    const wrong = operandFault(node);
    if (wrong) throw fault(wrong);
    return node;
  }
  return bottomUp(given, operandsOf, read, () => fault("the formula contains itself."));
}

/** Makes a tree a gate of another. Its parts are copies of their own, named `name.part`. */
function include(model: SystemModel, name: string, inner: SystemModel, tree: FaultTree): void {
  const within = (own: string) => (own === tree.top ? name : `${name}.${own}`);
  function define<T>(map: Map<string, T>, own: string, value: T): void {
    if (model.gates.has(within(own)) || model.events.has(within(own)))
      throw model.fault(`${show(within(own))} is defined twice.`);
    map.set(within(own), value);
  }
  const operandsOf = (formula: Formula) => (typeof formula === "object" ? formula.operands : []);
  const renamed = (formula: Formula, operands: Formula[]) =>
    typeof formula === "object"
      ? { ...formula, operands }
      : typeof formula === "string"
        ? within(formula)
        : formula;
  for (const [own, formula] of Object.entries(tree.gates))
    define(model.gates, own, bottomUp(formula, operandsOf, renamed));
  for (const [own, event] of inner.events) define(model.events, own, event);
  for (const [own, causes] of inner.causes) model.causes.set(within(own), causes.map(within));
}

export function buildTree(
  caller: string,
  definition: FaultTreeDefinition,
  options: FaultTreeOptions,
): FaultTree {
  requireOptions(caller, definition, ["gates", "events", "commonCauses", "top"]);
  requireOptions(caller, options, ["maxEntries"]);
  const { gates, events, commonCauses = [] } = definition;
  for (const [name, value] of Object.entries({ gates, events }))
    if (!isPlainRecord(value))
      throw new TypeError(
        `${caller}: ${name} must be an object, with a key for each name, got ${show(value)}.`,
      );
  const budget = readBudget(caller, options.maxEntries);
  const fault = (reason: string) => new RangeError(`${caller}: ${reason}`);
  const model: SystemModel = {
    gates: new Map(),
    events: new Map(),
    causes: new Map(),
    warnings: [],
    fault,
  };

  const known = new Set([...Object.keys(gates), ...Object.keys(events)]);
  for (const [name, formula] of Object.entries(gates))
    model.gates.set(
      name,
      readFormula(formula, (reason) => fault(`in the gate ${show(name)}, ${reason}`), known),
    );
  const top = findTop(model, definition.top);
  const heard = new Set<unknown>();
  for (const [name, part] of Object.entries(events)) {
    if (model.gates.has(name) || model.events.has(name))
      throw fault(`${show(name)} is defined twice.`);
    const inner = modelOf(part);
    if (inner) include(model, name, inner, part as FaultTree);
    else model.events.set(name, typeof part === "boolean" ? part : eventOf(caller, name, part));
    // A fit's doubts are the system's too, but for the advice to use its posterior, as the draws do.
    const { warnings } = Object(part) as { warnings?: unknown };
    if (Array.isArray(warnings) && !heard.has(part))
      for (const warning of warnings as string[])
        if (readAdvice(warning).method !== "posterior")
          model.warnings.push(`Of ${show(name)}: ${warning}`);
    const [least, most] = (Object(part) as Partial<Continuous>).support?.() ?? [];
    if (least === 0 && most === 1 && !heard.has(part))
      model.warnings.push(
        `${show(name)} is taken as a life that ends by the age 1. If it is an uncertain probability, give it as { probability: ... }.`,
      );
    heard.add(part);
  }

  if (!Array.isArray(commonCauses))
    throw new TypeError(`${caller}: commonCauses must be an array, got ${show(commonCauses)}.`);
  for (const group of commonCauses as NonNullable<FaultTreeDefinition["commonCauses"]>) {
    requireOptions(caller, group, ["members", "model", "factors"]);
    const { members, factors } = group;
    if (
      !Array.isArray(members) ||
      !Array.isArray(factors) ||
      factors.some((x) => typeof x !== "number")
    )
      throw new TypeError(
        `${caller}: a common-cause group needs an array of members, and one of numbers as its factors.`,
      );
    for (const member of members) {
      if (typeof model.events.get(member) !== "object")
        throw fault(
          `the member ${show(member)} is not a basic event. ${suggest(String(member), model.events.keys())}`,
        );
      if (events[member] !== events[members[0]])
        throw fault(
          `${show(members[0])} and ${show(member)} have a common cause, so give both the same part.`,
        );
    }
    const total = model.events.get(members[0]) as BasicEvent;
    const read = {
      members,
      model: requireChoice(caller, "a group's model", group.model, GROUP_MODELS),
      total,
      byHazard: total.timed,
      factors: factors.map((factor, i) => eventOf(caller, `factor ${i + 1}`, factor)),
    };
    addGroup(model, read, budget, fault);
  }
  return treeOf(model, top, budget);
}

/**
 * A fault tree, from its gates and its events. Written as a literal, it knows their names, so a misspelt
 * one does not compile.
 *
 * @throws RangeError for a cycle, a name that is undefined or defined twice, or a probability outside 0 to 1.
 * @example
 * const tree = faultTree({
 *   gates: { top: { or: ["tank", { atLeast: 2, of: ["a", "b", "c"] }] } },
 *   events: { tank: 0.001, a: 0.1, b: 0.1, c: 0.1 },
 * });
 * tree.probability(); // => 0.028972
 * tree.importance().tank.birnbaum; // => 0.972
 * tree.cutSets().byOrder; // => [0, 1, 3]
 */
export function faultTree<Gate extends string, Events extends NamedParts>(
  definition: FaultTreeDefinition<Gate, Events>,
  options: FaultTreeOptions = {},
): FaultTree<EventNames<Events>> {
  return buildTree("faultTree", definition, options);
}
