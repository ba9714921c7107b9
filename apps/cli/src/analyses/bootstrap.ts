import {
  bootstrap,
  type IntervalMethod,
  type Method,
  type StatisticName,
} from "@incerta/bootstrap";
import { numberColumn, withFileLocation } from "@incerta/io";
import { readTable } from "@incerta/io/node";
import type { Outcome } from "../output/outcome.js";
import { figure, percent } from "../output/text.js";

export interface BootstrapFlags {
  readonly column: readonly string[];
  readonly statistic: StatisticName;
  readonly method?: Method;
  readonly interval?: IntervalMethod;
  readonly level?: number;
  readonly replicates?: number;
  readonly seed?: number | string;
}

export async function runBootstrap(file: string, flags: BootstrapFlags): Promise<Outcome> {
  const table = await readTable(file);
  const columns = flags.column.map((name) => numberColumn(table, name));
  const result = withFileLocation(table, () =>
    bootstrap(columns, flags.statistic, {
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
  const warnings = [...result.warnings, ...doubts];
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
    ],
    warnings,
  };
}
