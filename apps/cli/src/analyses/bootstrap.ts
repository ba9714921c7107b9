import {
  bootstrap,
  type IntervalMethod,
  type BootstrapMethod,
  type BuiltInStatistic,
} from "@incerta/bootstrap";
import { withFileLocation } from "@incerta/io";
import type { Outcome } from "../output/outcome.js";
import { figure, percent } from "../output/text.js";
import { loadColumns, type ReadingFlags } from "./input.js";

export interface BootstrapFlags extends ReadingFlags {
  readonly column: readonly string[];
  readonly statistic: BuiltInStatistic & string;
  readonly method?: BootstrapMethod;
  readonly interval?: IntervalMethod;
  readonly level?: number;
  readonly replicates?: number;
  readonly seed?: number | string;
}

export async function runBootstrap(file: string, flags: BootstrapFlags): Promise<Outcome> {
  const { table, numbers, ...input } = await loadColumns(file, flags, { numbers: flags.column });
  const result = withFileLocation(table, () =>
    bootstrap(numbers, flags.statistic, {
      method: flags.method,
      replicates: flags.replicates,
      seed: flags.seed,
    }),
  );
  const { warnings: doubts, ...interval } = result.interval({
    method: flags.interval,
    level: flags.level,
  });
  const { estimate, standardError, bias, method, seed } = result;
  const replicates = result.replicates.length;
  const warnings = [...input.warnings, ...result.warnings, ...doubts];
  return {
    json: {
      statistic: flags.statistic,
      method,
      estimate,
      standardError,
      bias,
      interval,
      replicates,
      seed,
      warnings,
    },
    finding: `The ${flags.statistic} of ${flags.column.join(" and ")} is ${figure(estimate, 6)}, with a ${percent(interval.level)} interval from ${figure(interval.low, 6)} to ${figure(interval.high, 6)}.`,
    tables: [
      {
        header: ["estimate", "standard error", "bias", "low", "high"],
        rows: [[estimate, standardError, bias, interval.low, interval.high]],
      },
    ],
    notes: [
      `${table.rowCount} rows, ${replicates} ${method} replicates, ${interval.method} interval, seed ${seed}.`,
      ...input.notes,
    ],
    warnings,
  };
}
