// The yearly table of a fleet.
import { findColumn, repeatRows, wholeCounts } from "@incerta/core/internal";
import { selectColumns, withFileLocation, type FileTable } from "@incerta/io";
import type { FleetPolicy } from "@incerta/reliability";
import type { Outcome } from "../../finding/types.js";
import type { Settings } from "./model.js";
import { requireRoomForRows } from "../../finding/size.js";
import { exact, inMoney, money, plain } from "../../finding/figures.js";

type FleetColumns = Partial<
  Record<"currentAge" | "failureCost" | "preventiveCost" | "discountRate", Float64Array>
>;

export function describeFleet(
  file: FileTable,
  decide: (columns: FleetColumns) => FleetPolicy,
  settings: Settings,
): Outcome {
  const { count: counting, dropMissing, maxRows, maxEntries, years, discountRate } = settings;
  const rough = (value: number) => plain(value, settings, "number", 3);
  requireRoomForRows("policy", years, maxEntries);
  const ownRates = findColumn(file, "discountRate");
  const found = Object.entries({
    currentAge: findColumn(file, "currentAge") ?? findColumn(file, "age") ?? "age",
    failureCost: findColumn(file, "failureCost"),
    preventiveCost: findColumn(file, "preventiveCost"),
    discountRate: discountRate === 0 ? ownRates : undefined,
    count: counting === false ? undefined : findColumn(file, "count"),
  }).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const names = found.map(([, name]) => name);
  const { numbers, table, warnings } = selectColumns(file, { numbers: names, dropMissing });
  const { count, ...given } = Object.fromEntries(found.map(([role], j) => [role, numbers[j]]));
  const rows =
    count &&
    withFileLocation(table, () =>
      repeatRows("policy", wholeCounts("policy", "count", count), maxRows),
    );
  const rowOf = (asset: number) => (rows ? rows[asset] : asset);
  const columns = Object.entries(given).map(([role, values]) => [
    role,
    rows ? Float64Array.from(rows, (row) => values[row]) : values,
  ]);
  const policy = withFileLocation({ ...table, locate: (asset) => table.locate(rowOf(asset)) }, () =>
    decide(Object.fromEntries(columns)),
  );

  const forecast = policy.yearly({ years });
  const yearly = Array.from(forecast.year, (_, j) =>
    Object.fromEntries(Object.entries(forecast).map(([key, values]) => [key, values[j]])),
  );
  const shown = ["year", "replacements", "failures", "preventiveReplacements", "spending"];
  const [annualCost, runToFailureAnnualCost] = [
    policy.annualCost(),
    policy.runToFailureAnnualCost(),
  ];
  return {
    json: { fleet: { assets: policy.size, annualCost, runToFailureAnnualCost, yearly } },
    headline: `The fleet of ${exact(policy.size)} costs ${money(rough(annualCost), settings)} a year, against ${money(rough(runToFailureAnnualCost), settings)} if run to failure${annualCost < runToFailureAnnualCost ? `: a saving of ${money(rough(runToFailureAnnualCost - annualCost), settings)}` : ""}.`,
    tables: [
      {
        caption: "What to expect of the fleet in each year.",
        header: ["year", "replacements", "failures", "planned", inMoney("spending", settings)],
        rows: yearly.map((row) => shown.map((key) => rough(row[key]))),
      },
    ],
    charts: ({ plotYearly }) => [
      ["The replacements to expect in each year.", () => plotYearly(forecast)],
      [
        "The spending to expect in each year.",
        () =>
          plotYearly(forecast, {
            quantity: "spending",
            yLabel: settings.currency && `Spending in the year (${settings.currency})`,
          }),
      ],
    ],
    method: "The fleet's years follow from each asset's renewal equation.",
    assumptions: [],
    notes: [
      `Fleet columns used: ${names.join(", ")}.${ownRates && discountRate !== 0 ? " For each asset's own rate, leave out `discountRate`." : ""}`,
    ],
    warnings: [...warnings, ...policy.warnings],
  };
}
