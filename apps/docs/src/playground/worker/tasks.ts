import { analyses, describeAnalyses, describeData, parseOptions } from "@incerta/analysis";
import type { Analysis, DataContents, Finding, NameOption } from "@incerta/analysis";
import { threadExecutor } from "@incerta/bootstrap";
import { formatTable } from "@incerta/io";
import type { ReportTable } from "@incerta/plot";
import { labelOf } from "../form.js";
import type { Download, Form, Picture, Source, Tasks } from "../protocol.js";
import { codeOf } from "./code.js";

/** Even receiving a longer table would hold up the page. */
const MOST_ROWS = 200;

/** The resampled values from which further workers repay the time that they take to start. */
const WORTH_THREADS = 5e8;

function cut(table: ReportTable): ReportTable {
  const { caption = "", rows } = table;
  if (rows.length <= MOST_ROWS) return table;
  const part = `These are the first ${MOST_ROWS} rows of ${rows.length.toLocaleString("en")}.`;
  return { ...table, caption: `${caption} ${part}`.trim(), rows: rows.slice(0, MOST_ROWS) };
}

const nameOption: NameOption = (name, value) =>
  `“${labelOf(name)}${value === undefined ? "" : `: ${value || "none"}`}”`;

/** Reads typed text by the declarations of an analysis, or of any that reads a table. */
async function parsed(form: Form, name?: string) {
  const all = await describeAnalyses();
  const described = all.find((each) => each.name === name) ?? all[0];
  return { described, options: parseOptions(described.options, form, nameOption) };
}

interface Answer {
  readonly finding: Finding;
  /** What the names of its downloads start with. */
  readonly stem: string;
  readonly provenance: Readonly<Record<string, string | number>>;
}

async function fileOf({ finding, stem, provenance }: Answer, download: Download): Promise<File> {
  const file = (end: string, contents: unknown) => new File([contents as BlobPart], stem + end);
  switch (download.what) {
    case "report":
      return file(".html", await finding.toHtml({ provenance }));
    case "json":
      return file("-finding.json", `${JSON.stringify(finding, null, 2)}\n`);
    case "table":
      return file(".csv", await formatTable(finding.mainTable!, { format: "csv" }));
    case "stored":
      return file(".json", `${JSON.stringify(finding.stored)}\n`);
    default: {
      const end = `-${download.chart + 1}.${download.what}`;
      return file(end, await finding.charts[download.chart].contentsFor(end));
    }
  }
}

/** `windows` says which shell the commands are for. */
export function createTasks(windows = false): Tasks {
  let opened: { key: string; contents: DataContents } | undefined;
  let answer: Answer | undefined;

  // A file arrives as a new object in each message.
  const keyOf = ({ file, reading }: Source) =>
    JSON.stringify([file.name, file.size, file.lastModified, reading]);

  async function read(source: Source): Promise<DataContents> {
    opened = undefined;
    const { options } = await parsed(source.reading);
    const contents = await describeData(source.file, options, { nameOption });
    opened = { key: keyOf(source), contents };
    return contents;
  }

  return {
    async open(source) {
      const { roles: _roles, preview, ...contents } = await read(source);
      return { ...contents, preview: preview && cut(preview) };
    },

    async roles({ analysis, options, ...source }) {
      const { roles } = opened?.key === keyOf(source) ? opened.contents : await read(source);
      return roles?.(analysis, (await parsed(options, analysis)).options);
    },

    async analyse({ analysis, files, options: form, rowCount = 0 }, onProgress) {
      const { described, options } = await parsed(form, analysis);
      const isLong = rowCount * Number(options.replicates ?? 10_000) >= WORTH_THREADS;
      const host = { onProgress, nameOption, executor: isLong ? threadExecutor() : undefined };
      const ask = (analyses as unknown as Record<string, Analysis>)[analysis];
      const finding = await ask(files.length > 1 ? files : files[0], options, host);

      const { seed } = finding;
      const repeating = seed !== undefined && "seed" in described.options ? { seed } : {};
      const code = codeOf(described, files, { ...repeating, ...options }, windows);
      const { charts: _charts, tables, ...section } = finding.toSection();
      const stem = [files[0]?.name.replace(/(\.\w+)?(\.gz)?$/, ""), analysis].filter(Boolean);
      const provenance = { Command: code.command, ...(seed !== undefined && { Seed: seed }) };
      answer = { finding, stem: stem.join("-"), provenance };
      const downloads = [
        ...(tables.length > 0 ? (["table"] as const) : []),
        ...(finding.stored ? (["stored"] as const) : []),
      ];
      return { ...section, ...code, tables: tables.map(cut), downloads };
    },

    // A chart that cannot be drawn does not cost the others.
    async draw(look) {
      const charts = answer?.finding.charts ?? [];
      const pictures: Picture[] = [];
      for (const i of charts.keys()) {
        try {
          const svg = await charts[i].with(look).toSvg({ tooltips: true });
          pictures.push({ title: charts[i].title, svg });
        } catch (error) {
          pictures.push({ error: `A chart is left out. ${(error as Error).message}` });
        }
      }
      return pictures;
    },

    save: (download) => fileOf(answer!, download),
  };
}
