import { expectClose } from "@incerta/testing";
import { test } from "vitest";
import * as special from "./index.js";

// From mpmath at 50 digits.
test.each([
  ["logGamma", [1e-300], 690.7755278982137],
  ["logGamma", [0.3], 1.0957979948180756],
  ["logGamma", [1.000000001], -5.772157118381039e-10],
  ["logGamma", [1.46], -0.12148500100400743],
  ["logGamma", [1.9999999], -4.2278430309861296e-8],
  ["logGamma", [7.7], 7.926541356269005],
  ["logGamma", [14.99], 25.164481163825506],
  ["logGamma", [15], 25.19122118273868],
  ["logGamma", [171.5], 709.1431630309282],
  ["logGamma", [1000000000000000.0], 3.3538776394910668e16],
  ["logBeta", [1e-9, 2.0], 20.72326583594641],
  ["logBeta", [0.5, 1000000000000.0], -13.243145615039449],
  ["logBeta", [300.0, 450.0], -506.4359382974577],
  ["exponentialIntegral", [1e-12], 27.053805451028015],
  ["exponentialIntegral", [0.9], 0.26018393932599965],
  ["exponentialIntegral", [1.1], 0.18599090453604014],
  ["exponentialIntegral", [600.0], 4.409989794509838e-264],
  ["digamma", [0.2], -5.289039896592188],
  ["trigamma", [30], 0.033895060357739946],
  ["erfc", [20], 5.395865611607901e-176],
  ["normalCdf", [-6], 9.86587645037698e-10],
  ["normalQuantile", [1e-250], -33.79958617269484],
  ["lowerIncompleteGamma", [1000, 950], 0.05505468623073803],
  ["upperIncompleteGamma", [700, 800], 0.00014405015382104583],
  ["incompleteBeta", [30, 4.5, 0.6], 0.00017419334083163617],
  ["logSumExp", [[-1000, -1001]], -999.6867383124818],
])("%s(%j)", (name, args, expected) => {
  expectClose(special[name](...args), expected, { relative: 2e-14 });
});
