// Open-PSA's numerical expressions, and the basic events that they define.
import { exponential, shifted, weibull } from "@incerta/core";
import { lawOf, lazy, show, suggest, type Law } from "@incerta/core/internal";
import type { Element } from "../../networks/formats/xml.js";
import { nowOrNever, withComplement, type BasicEvent, type Trial } from "../model/events.js";
import { bottomUp, describeCycle } from "../model/walk.js";
import {
  attribute,
  booleanValue,
  childrenOf,
  faultAt,
  numberAttribute,
  onlyChild,
  refusal,
  tagOf,
  type Names,
  type Place,
} from "./document.js";
import { operators, type Operator } from "./operators.js";

interface Expression {
  readonly tag: string;
  readonly operands: readonly Expression[];
  readonly operator?: Operator;
  readonly timed: boolean;
  readonly uncertain: boolean;
  /** Its value with each deviate at its mean, if it is not timed. */
  readonly point: number;
}

const leaf = (tag: string, point: number, timed = false): Expression => ({
  tag,
  operands: [],
  timed,
  uncertain: false,
  point,
});
const MISSION_TIME = /* @__PURE__ */ leaf("system-mission-time", NaN, true);

function evaluate(root: Expression, time: number, trial: Trial): number {
  const { random } = trial;
  const varies = ({ timed, uncertain }: Expression) => timed || (uncertain && random !== undefined);
  function valueOf(expression: Expression, args: number[]): number {
    const { operator, point } = expression;
    if (!varies(expression)) return point;
    if (!operator) return time;
    if (!random || !operator.draw) return operator.value(args);
    return trial.once(expression, () => operator.draw!(args, random));
  }
  // The events of one trial and time share what they have worked out.
  const memory = trial.once(MISSION_TIME, () => ({ time, values: new Map<Expression, number>() }));
  if (memory.time !== time) Object.assign(memory, { time, values: new Map() });
  const operandsOf = (expression: Expression) => (varies(expression) ? expression.operands : []);
  return bottomUp(root, operandsOf, valueOf, undefined, memory.values);
}

function lifeOf({ tag, operands }: Expression): Law | string {
  if (tag === "glm" || tag === "periodic-test")
    return `is repaired (${tag === "glm" ? "GLM" : tag})`;
  const parameters = operands.slice(0, -1);
  const isLife = (tag === "exponential" || tag === "weibull") && operands.at(-1) === MISSION_TIME;
  if (!isLife || parameters.some(({ timed }) => timed))
    return "is not an exponential or a Weibull of the mission time";
  const [first, shape, threshold] = parameters.map(({ point }) => point);
  if (first === 0) return nowOrNever([0, 1]);
  const life =
    tag === "weibull"
      ? shifted(weibull({ scale: first, shape }), { threshold })
      : exponential({ rate: first });
  return lawOf("lifetime", "a part", life);
}

/** Gives the function that reads an expression as an event. A parameter is one expression for all its users. */
export function expressionReader(parameters: Names<"parameter">): (place: Place) => BasicEvent {
  const places = new Map<Element, Place>();
  const known = new Map<Element, Expression>();
  const register = (place: Place) => (places.set(place.element, place), place.element);

  function argumentsOf(place: Place): Place[] {
    const tag = tagOf(place);
    if (tag === "define-parameter") return [onlyChild(place, "value")];
    if (tag === "parameter") {
      const name = attribute(place, "name");
      const found = parameters.find(place);
      if (found) return [found.place];
      throw faultAt(
        place,
        `the parameter ${show(name)} is not defined. ${suggest(name, parameters.all.keys())}`,
      );
    }
    const isLeaf = ["float", "int", "bool", MISSION_TIME.tag].includes(tag);
    if (!isLeaf && !operators().has(tag)) throw refusal(place, "an expression");
    const children = childrenOf(place);
    if (tag !== "switch") return children;
    const isCase = (child: Place) => tagOf(child) === "case" && childrenOf(child).length === 2;
    if (children.slice(0, -1).every(isCase))
      return [...children.slice(0, -1).flatMap(childrenOf), ...children.slice(-1)];
    throw faultAt(place, "<switch> takes cases, each of a test and a value, and then a default.");
  }

  function expressionOf(element: Element, operands: Expression[]): Expression {
    const place = places.get(element)!;
    const tag = tagOf(place);
    if (tag.endsWith("parameter")) return operands[0];
    const operator = operators().get(tag);
    const [fewest, most] = operator?.takes ?? [0, 0];
    const count = operands.length;
    if (tag === "periodic-test" && count === 11)
      throw faultAt(place, "the periodic-test of 11 arguments is not supported.");
    if (count < fewest || count > most)
      throw faultAt(
        place,
        `<${tag}> takes ${fewest}${most === fewest ? "" : ` or ${most === Infinity ? "more" : most}`} arguments, got ${count}.`,
      );
    if (tag === MISSION_TIME.tag) return MISSION_TIME;
    if (!operator)
      return leaf(
        tag,
        tag === "bool" ? Number(booleanValue(place)) : numberAttribute(place, "value"),
      );
    const timed = operands.some((operand) => operand.timed);
    const uncertain = operator.draw !== undefined || operands.some((operand) => operand.uncertain);
    const args = operands.map(({ point }) => point);
    const point = timed ? NaN : operator.value(args);
    if (operator.draw && !timed && Number.isNaN(point))
      throw faultAt(place, `the arguments of <${tag}> are out of range: ${args.join(", ")}.`);
    return { tag, operands, operator, timed, uncertain, point };
  }

  function cycle(path: Element[]): Error {
    const named = path.filter(({ name }) => name === "DEFINE-PARAMETER");
    return faultAt(
      places.get(named[0])!,
      describeCycle(named.map(({ attributes }) => attributes.name)),
    );
  }

  return (place) => {
    const operandsOf = (element: Element) => argumentsOf(places.get(element)!).map(register);
    const root = bottomUp(register(place), operandsOf, expressionOf, cycle, known);
    const { timed, uncertain } = root;
    const life = lazy(() => lifeOf(root));
    function at(time: number, trial: Trial) {
      const p = timed || uncertain ? evaluate(root, time, trial) : root.point;
      // Near 1, the complement has its digits only from the life itself.
      const law = timed && p > 0.5 && !(uncertain && trial.random) && life();
      return typeof law === "object" ? ([p, law.sf(time)] as const) : withComplement(p);
    }
    return { timed, uncertain, at, life };
  };
}
