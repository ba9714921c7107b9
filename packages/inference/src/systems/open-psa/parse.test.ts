import { DataError } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { parseFaultTree } from "../../index.js";

const model = (body) => `<opsa-mef>\n${body}\n</opsa-mef>`;
const floats = (...values) =>
  values.map((value) => (typeof value === "number" ? `<float value="${value}"/>` : value)).join("");
const call = (tag, ...values) => `<${tag}>${floats(...values)}</${tag}>`;
const TIME = "<system-mission-time/>";
const TOP = '<define-gate name="top"><event name="a"/></define-gate>';
const event = (expression) => `<define-basic-event name="a">${expression}</define-basic-event>`;
const treeOf = (expression) => parseFaultTree(model(TOP + event(expression)));

test.each([
  [call("sub", 1, 0.5, 0.25), 0.25],
  [call("exponential", 1e-20, TIME), 1e-18],
  [call("Weibull", 10, 2, 200, TIME), 0],
  [call("GLM", 0.3, 0, 0, TIME), 0.3],
  [call("periodic-test", 0.001, 30, 10, TIME), -Math.expm1(-0.03)],
  // One test, at 60, and then the limit at μ = λ.
  [
    call("periodic-test", 0.01, 0.01, 500, 60, TIME),
    1 - Math.exp(-1) - 0.4 * Math.exp(-0.4) * (1 - Math.exp(-0.6)),
  ],
  [call("lognormal-deviate", -3, 1), Math.exp(-2.5)],
  [
    call(
      "switch",
      call("case", call("lt", TIME, 50), 0.1),
      call("case", '<bool value="true"/>', 0.2),
      0.3,
    ),
    0.2,
  ],
])("%s at the time 100", (expression, expected) => {
  expectClose(treeOf(expression).probability({ missionTime: 100 }), expected);
});

test("lives give a lifetime, and repair does not", () => {
  expectClose(
    treeOf(call("Weibull", 10, 1, 5, TIME))
      .lifetime()
      .mean(),
    15,
    { relative: 1e-9 },
  );
  expect(() => treeOf(call("GLM", 0, 1, 1, TIME)).lifetime()).toThrow(/"a" is repaired \(GLM\)/);
});

test("draws outside 0 to 1 are clipped, with a warning", () => {
  const { low, warnings } = treeOf(call("normal-deviate", 0.1, 0.1)).uncertainty({ seed: 1 });
  expect([low, warnings]).toEqual([0, [expect.stringMatching(/In 1\d{3} of .*clipped/)]]);
});

test.each([
  ['<define-event-tree name="x"/>', /event trees/],
  ['<define-substitution name="x"/>', /substitutions/],
  ['<define-alignment name="x"/>', /alignments/],
  ['<define-extern-library name="x"/>', /external functions/],
  ["<define-wish/>", /<define-wish>/],
  [event("<histogram/>"), /histograms/],
  [event(call("periodic-test", ...Array(11).fill(1))), /11 arguments/],
  [event(""), /"a" has no probability/],
  [event(floats(1.5)), /of "a" must be from 0 to 1, got 1.5/],
  [event('<float value="0,5"/>'), /must be a number/],
  [event(floats(0.5)).repeat(2), /"a" is defined twice/],
  [
    '<define-gate name="a"><or><event name="b"/><event name="c"/></or></define-gate>',
    /"b", "c" are undefined/,
  ],
  ['<define-gate name="a"><gate name="a"/></define-gate>', /cycle: a -> a/],
  ['<define-parameter name="p"><parameter name="p"/></define-parameter>', /cycle: p -> p/],
  [
    '<define-CCF-group name="g" model="phi-factor"><members/></define-CCF-group>',
    /"phi-factor" is not supported/,
  ],
])("%s is refused by name and line", (body, message) => {
  const parse = () => parseFaultTree(model(`${TOP}\n${body}`), { source: "plant.xml" });
  expect(parse).toThrow(DataError);
  expect(parse).toThrow(message);
  expect(parse).toThrow(/^plant.xml: line 3: /);
});

test("includes and entities are not followed, and their files are asked for", () => {
  const logic = `<!DOCTYPE opsa-mef [\n<!ENTITY more SYSTEM "more.xml">\n]>${model(`${TOP}&more;<xi:include href="data.xml"/>`)}`;
  expect(() => parseFaultTree(logic)).toThrow(/"a" is undefined.*"data.xml" is never followed/);
  const tree = parseFaultTree([model(event(floats(0.5))), logic]);
  expect([tree.probability(), tree.warnings.length]).toEqual([0.5, 2]);
});

test("formulas and expressions nest 10,000 deep", () => {
  const nested = (tag, inner) => `<${tag}>`.repeat(1e4) + inner + `</${tag}>`.repeat(1e4);
  const gate = `<define-gate name="top">${nested("not", '<event name="a"/>')}</define-gate>`;
  expect(
    parseFaultTree(model(gate + event(nested("neg", TIME)))).probability({ missionTime: 0.25 }),
  ).toBe(0.25);
});

test("a test's instant has the value just before it, however the times round", () => {
  const tree = treeOf(call("periodic-test", 0.1, 0.3, 0.3, TIME));
  for (const missionTime of [0.6, 0.9, 1.2, 2.4])
    expectClose(tree.probability({ missionTime }), -Math.expm1(-0.03), { relative: 1e-12 });
});

test("a life's far tail keeps its digits", () => {
  const [{ estimate }] = treeOf(call("exponential", 1e-4, TIME)).reliability(4e5).points;
  expectClose(estimate, Math.exp(-40), { relative: 1e-12 });
});
