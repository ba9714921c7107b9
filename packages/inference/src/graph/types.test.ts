import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { chance, constant, dice, die, fold, ifElse, joint, oneOf, P, sum } from "../index.js";

test.each([
  () => die(6).eq("3"),
  () => die(6).ne("3"),
  () => die(6).isIn([1, "2"]),
  () => die(6).eq(3n),
  () => die(6).eq([3]),
  () => die(6).eq(oneOf(["1", "2"])),
  () => die(6).switch([["1", 1]], { default: 0 }),
  () => chance(0.5).eq(1),
  () => die(6).gt(3).eq("true"),
  () => sum(dice(2, 6)).add(1).given(true).independent().eq("3"),
  () => ifElse(chance(0.5), "a", "b").eq(1),
  () => joint(dice(2, 6)).eq("1,2"),
  () =>
    P(
      die(6)
        .map((x) => 2 * x)
        .eq("4"),
    ),
  () =>
    P(
      die(6)
        .map((x) => x > 3)
        .isIn([1]),
    ),
])("a comparison that can never hold is refused: %#", (ask) => {
  expect(ask).toThrow(
    expect.objectContaining({ name: "TypeError", message: expect.stringMatching(/never equal/) }),
  );
});

test("mixed types, missing values and values that are not reached can be compared", () => {
  expectClose(P(oneOf([3, "3", null]).eq("3")), 1 / 3);
  expectClose(
    P(
      die(2)
        .map((x) => (x === 1 ? 3 : "3"))
        .eq("3"),
    ),
    1 / 2,
  );
  expect(P(die(6).eq(null))).toBe(0);
  expect(P(die(6).eq(7))).toBe(0);
  expect(P(constant(0).eq("bust"))).toBe(0);
  const hand = fold(dice(2, 6), (total, face) => (total + face > 21 ? "bust" : total + face));
  expect(P(hand.eq("bust"))).toBe(0);
  const absent = chance(0.5);
  expect(P(ifElse(absent, "none", die(6)).eq("none").given(absent.not()))).toBe(0);
});
