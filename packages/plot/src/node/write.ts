import { rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { requireMembers } from "../chart/options.js";
import type { Chart } from "../chart/types.js";

/**
 * Writes a chart in the format that the path's extension names: `.svg`, `.png`, `.html`, or `.json`
 * for its Vega-Lite specification. The file is written under a temporary name and then renamed.
 *
 * @throws RangeError for any other extension.
 * @example
 * await writeChart("density.png", plotDistribution(weibull({ shape: 2, scale: 1000 })));
 */
export async function writeChart(path: string, chart: Chart): Promise<void> {
  requireMembers("writeChart", chart, ["contentsFor"], "a chart after the path");
  const contents = await chart.contentsFor(path);
  const temporary = join(dirname(path), `.chart.${crypto.randomUUID()}.tmp`);
  try {
    await writeFile(temporary, contents, { flag: "wx" });
    await rename(temporary, path);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const { code } = cause as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "its folder does not exist" : code;
    throw new Error(`writeChart: cannot write ${JSON.stringify(path)}: ${reason}.`, { cause });
  }
}
