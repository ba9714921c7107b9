import type { Command } from "commander";
import type { PolicyFlags } from "../analyses/policy.js";
import { analysis } from "./analysis.js";
import {
  atOption,
  levelOption,
  numberFlag,
  replicatesOption,
  seedOption,
  weightOption,
} from "./flags.js";
import { addLifetimeFlags } from "./input.js";

export function addPolicy(program: Command): void {
  const command = program
    .command("policy")
    .description("find the age at which to replace an asset, and what that saves")
    .argument("[file]", "failure records or a saved fit, or - for standard input")
    .option("--model <family:params>", "in place of a file, such as weibull:shape=2,scale=10")
    .requiredOption("--failure-cost <amount>", "the whole cost of a failure", numberFlag)
    .requiredOption("--preventive-cost <amount>", "the cost of a planned replacement", numberFlag)
    .option("--discount-rate <rate>", "per year, such as 0.04 (default: 0)", numberFlag)
    .option("--current-age <age>", "the age of the asset now (default: 0)", numberFlag)
    .option("--replacement-age <age>", "price this age instead of finding the best", numberFlag)
    .option("--one-cycle", "count the first replacement only")
    .option("--family <name>", "the family to fit to the records (default: weibull)")
    .addOption(weightOption())
    .addOption(atOption("the covariates or stresses, for a saved fit that has them"))
    .option("--fleet <file>", "assets by age, and perhaps count, failureCost and preventiveCost")
    .option("--years <count>", "the length of the fleet's yearly table (default: 20)", numberFlag)
    .option("--uncertainty", "Bayesian bootstrap intervals for the age and the cost")
    .addOption(levelOption())
    .addOption(replicatesOption("2000"))
    .addOption(seedOption());
  addLifetimeFlags(command);
  analysis(
    command,
    "incerta policy --model weibull:shape=3,scale=40 --failure-cost 10 --preventive-cost 2",
    async (file: string | undefined, flags: PolicyFlags) =>
      (await import("../analyses/policy.js")).runPolicy(file, flags),
  );
}
