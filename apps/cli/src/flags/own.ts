// The flags that belong to the command line: where the result goes, and where the work is done.
import type { AnalysisTraits } from "@incerta/analysis";
import { Option } from "commander";
import type { Described } from "./flags.js";

const file = { type: "text", value: "file" } as const;
const seconds = { type: "number", value: "seconds" } as const;

const under = (group: string, options: Described): Described =>
  Object.fromEntries(Object.entries(options).map(([name, each]) => [name, { ...each, group }]));

export const pictureFlags = {
  plot: { ...file, help: "draw the main chart, as .svg, .png, .html or Vega-Lite .json" },
  report: { ...file, help: "write the finding, charts and tables as one .html file" },
} as const;

export const json = { type: "switch", help: "print one JSON object" } as const;

export const outputFlags = ({ stores }: Partial<AnalysisTraits>): Described => ({
  json,
  out: { ...file, help: "write the table to a .csv, .xlsx or .json file" },
  ...(stores && { [stores.flag]: { ...file, help: stores.help } }),
  ...pictureFlags,
});

export const SHARING = "On many threads or machines";

/** The URL is read from the environment only when it is needed, so that no help or usage error shows it. */
export const redisFlag = (purpose: string) =>
  new Option(
    "--redis [url]",
    `${purpose}: redis://[USER:PASSWORD@]HOST:PORT[/DATABASE], or rediss:// for TLS (default: $INCERTA_REDIS_URL)`,
  );

const redisTimeout = { ...seconds, help: "how long Redis may stop answering" } as const;

export const usesRedis = ({ shares }: Partial<AnalysisTraits>) =>
  shares === "replicates" || shares === "files";

const threads = {
  type: "number",
  value: "count",
  usual: "all cores, for work over a second",
  help: "threads to use here; the result is the same",
} as const;

export function sharingFlags({ shares }: Partial<AnalysisTraits>): Described {
  if (!shares) return {};
  if (!usesRedis({ shares })) return under(SHARING, { threads });
  return under(SHARING, {
    workerTimeout: { ...seconds, usual: "30", help: "how long to wait with no worker" },
    redisTimeout: { ...redisTimeout, usual: "30" },
    attempts: {
      type: "number",
      value: "count",
      usual: "3",
      help: "how often a failing task is tried",
    },
    threads,
    ...(shares === "files" && {
      root: {
        type: "text",
        value: "folder",
        help: "where the workers' root is on this machine, if its path differs",
      },
    }),
  });
}

export const workerFlags: Described = {
  root: {
    type: "text",
    value: "folder",
    usual: "none",
    help: "the folder under which it may read files",
  },
  taskTimeout: { ...seconds, usual: "no limit", help: "fail a task that takes longer" },
  stallTimeout: {
    ...seconds,
    usual: "10",
    help: "the silence after which its task goes to another worker",
  },
  redisTimeout: { ...redisTimeout, usual: "300" },
};
