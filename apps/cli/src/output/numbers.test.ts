import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";
import { figuresAmong, percent } from "./numbers.js";

test.each([
  [[1 / 3, 2 / 3, Infinity], "0.3333333 0.6666667 Infinity"],
  [[1e9 + 0.25, 1 / 3, 1e9 + 0.75], "1000000000.25 0.3333333 1000000000.75"],
  [[-1.00000001, -1.00000002], "-1.00000001 -1.00000002"],
  [[1234567890.4, 1e20 / 3], "1234567890 3.333333e+19"],
  [[2722101853027260, -5.706e20, 123456789012345], "2.722102e+15 -5.706e+20 123456789012345"],
  [[0.1 + 0.2, 0.3, 0], "0.3 0.3 0"],
])("%j are written as %s", (values, text) => {
  expect(values.map(figuresAmong(values)).join(" ")).toBe(text);
});

test("only the whole is 100%", () => {
  const shares = [0.999996, 1, 1 - 2 ** -53, 0.4567];
  expect(shares.map((share) => percent(share, 3))).toEqual(["99.9996%", "100%", "100%", "45.7%"]);
});

test.each([
  ["hist - --column x --range 0,1 --bins 1", "x\n0.5\n", "1 row of standard input fills 1 bin,"],
  ["info - --column x", "x\na\nb\n", "is 1 bit,"],
  ["fit - --family exponential", "time\n5\n", "1 unit with 1 failure:"],
  ["compare - --family weibull", "time\n5\n7\n", "Of 1 fit to"],
  ["query -", "x,y\na,1\n", "in 1 row."],
])("%s has one thing in the singular", async (line, input, text) => {
  expect((await incerta(line, input)).stdout).toContain(text);
});
