import { Option, type Command } from "commander";
import type { FitFlags } from "../analyses/fit.js";
import { analysis } from "./analysis.js";
import {
  atOption,
  levelOption,
  listFlag,
  numbersFlag,
  sideOption,
  valuesFlag,
  weightOption,
} from "./flags.js";
import { addLifetimeFlags, DATA_FILE } from "./input.js";

/** Adds the flags of `ModelFlags`, which `fit` and `compare` share. */
export function addModelFlags(command: Command): Command {
  return command
    .option(
      "--method <name>",
      "mle, or rank regression: rrx, rry, or ls for the better (default: mle)",
    )
    .addOption(weightOption())
    .option(
      "--stress <columns>",
      "one or two stresses of an accelerated test; temperatures in kelvin",
      listFlag,
    )
    .option("--use-stress <values>", "the stress in service", numbersFlag);
}

export function addFit(program: Command): void {
  const command = program
    .command("fit")
    .description("fit a lifetime distribution to failure records")
    .argument("<file>", DATA_FILE)
    .option(
      "--family <name>",
      "exponential, weibull, gamma, lognormal, normal, logLogistic, gompertz, gumbel, beta, weibullMixture, weibullCompetingRisks, weibullDefective, weibullZeroInflated, weibullDefectiveZeroInflated, or cox",
      "weibull",
    )
    .option("--threshold", "add a failure-free period")
    .option("--fix <name=value>", "hold a parameter at a known value", valuesFlag);
  addModelFlags(command)
    .option(
      "--life-stress <name>",
      "exponential, eyring, power, dualExponential, powerExponential or dualPower",
    )
    .addOption(
      new Option("--covariate <columns>", "columns on which life depends")
        .argParser(listFlag)
        .conflicts("stress"),
    )
    .option(
      "--regression <type>",
      "aft (covariates stretch life) or ph (they scale the hazard) (default: aft)",
    )
    .option("--ties <method>", "for cox: efron or breslow (default: efron)")
    .addOption(atOption("the covariates at which to give B-lives"))
    .option("--b-life <percents>", "the B-lives to give (default: 1,5,10,50,90)", numbersFlag)
    .addOption(levelOption())
    .addOption(sideOption())
    .option("--bounds <method>", "fisher or profile (default: fisher)")
    .option("--save <file>", "store the fit, with its records, as JSON");
  addLifetimeFlags(command);
  analysis(command, "incerta fit generator-fans.csv", async (file: string, flags: FitFlags) =>
    (await import("../analyses/fit.js")).runFit(file, flags),
  );
}
