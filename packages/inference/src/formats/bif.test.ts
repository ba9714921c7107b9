import { ImpossibleEvidenceError } from "@incerta/core";
import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { parseNetwork } from "./bif.js";

const lawn = `network lawn { }
variable rain { type discrete [ 2 ] { yes, no }; } // a comment
variable wet { type discrete [ 3 ] { yes, no, <0 }; }
probability ( rain ) { table 0.2, 0.8; }
probability ( wet | rain ) {
  (no) 0.1, 0.9, 0;
  default 0.9, 0.1, 0;
}`;

test("a query follows Bayes' rule", () => {
  // P(wet) = 0.2 * 0.9 + 0.8 * 0.1 = 0.26, of which rain accounts for 0.18.
  expectClose(parseNetwork(lawn).query({ given: { wet: "yes" } }), {
    posteriors: { rain: { yes: 9 / 13, no: 4 / 13 } },
    logEvidence: Math.log(0.26),
  });
});

test("impossible evidence and unknown names are refused", () => {
  const network = parseNetwork(lawn);
  expect(() => network.query({ given: { wet: "<0" } })).toThrow(ImpossibleEvidenceError);
  expect(() => network.query({ targets: ["rian"] })).toThrow('Did you mean "rain"?');
});

test.each([
  ["(no) 0.1, 0.9, 0;", "(no) 0.1, 0.9;", "line 6: expected 3 probabilities"],
  ["(no) 0.1", "(maybe) 0.1", "line 6: (maybe) are not states of rain"],
  ["default 0.9, 0.1, 0;", "", "lacks a row"],
  ["table 0.2, 0.8", "table 0.2, 0.2", "line 4: the probabilities must sum to 1"],
  ["( rain ) { table", "( rain | wet ) { default", "cycle"],
])("changing %j to %j is refused", (from, to, message) => {
  expect(() => parseNetwork(lawn.replace(from, to))).toThrow(message);
});
