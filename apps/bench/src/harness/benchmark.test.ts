import { expect, test } from "vitest";
import { compare, Skipped } from "./benchmark.js";
import { interpreterFor } from "./peers.js";

const rule = { peer: "peer", target: 5, tolerance: { relative: 1e-3 } };

test("a ratio is given only for answers that agree", () => {
  expect(compare({ seconds: 1, answer: [2] }, { seconds: 4, answer: [2.001] }, rule)).toMatchObject(
    { met: false },
  );
  for (const answer of [[2.1], [NaN], []]) {
    expect(() => compare({ seconds: 1, answer }, { seconds: 9, answer: [2] }, rule)).toThrow(
      "answers differ",
    );
  }
});

test("a missing peer is named", () => {
  const look = () => interpreterFor({ script: "peer.py", needs: ["no_such_module"] });
  expect(look).toThrow(Skipped);
  expect(look).toThrow("no_such_module");
});
