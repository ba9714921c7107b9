import { expect, test } from "vitest";
import { incerta } from "../testing/run.js";

test.each([
  ["hist - --column x --range 0,1 --bins 1", "x\n0.5\n", "1 row of standard input fills 1 bin,"],
  ["info - --column x", "x\na\n", "from 1 observation."],
  ["fit - --family exponential", "time\n5\n", "1 unit with 1 failure:"],
  ["compare - --family weibull", "time\n5\n7\n", "Of 1 fit to"],
  ["query -", "x,y\na,1\n", "in 1 row."],
])("%s has one thing in the singular", async (line, input, text) => {
  expect((await incerta(line, input)).stdout).toContain(text);
});
