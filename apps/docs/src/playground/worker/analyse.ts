import type { Chart, ReportTable } from "@incerta/plot";
import type { Picture, Progress, Result, Tasks } from "../protocol.js";
import { runBootstrap } from "./bootstrap.js";
import { runFit } from "./fit.js";
import { listingOf } from "./listing.js";
import type { Opened } from "./open.js";
import { runQuery } from "./query.js";

/** A result whose charts are yet to be drawn. */
export interface Outcome extends Omit<Result, "pictures" | "tables"> {
  readonly tables: readonly ReportTable[];
  readonly charts: readonly (() => Chart)[];
}

export type Report = (progress: Progress) => void;

type Asked = Omit<Tasks["analyse"]["input"], "source">;

function run(opened: Opened, { analysis, settings, question }: Asked, report: Report) {
  if (analysis === "query") {
    report({ stage: "Querying" });
    return runQuery(opened, question, settings);
  }
  if (opened.kind === "network") throw new TypeError("A network can only be queried.");
  if (analysis === "bootstrap") return runBootstrap(opened.table, settings, report);
  report({ stage: "Fitting" });
  return runFit(opened.table, settings);
}

/** Runs an analysis and draws its charts. A chart that cannot be drawn does not cost the figures. */
export async function analyse(opened: Opened, asked: Asked, report: Report): Promise<Result> {
  const { charts, ...outcome } = await run(opened, asked, report);
  const [pictures, warnings] = [[] as Picture[], [...outcome.warnings]];
  report({ stage: "Drawing" });
  for (const draw of charts) {
    try {
      const chart = draw();
      pictures.push({ title: chart.title, svg: await chart.toSvg(), spec: chart.toSpec() });
    } catch (error) {
      warnings.push(`A chart is left out. ${(error as Error).message}`);
    }
  }
  return {
    ...outcome,
    tables: outcome.tables.map(listingOf),
    pictures,
    warnings: [...new Set(warnings)],
  };
}
