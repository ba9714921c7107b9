import { Option, type Command } from "commander";
import { addGroup, numeric } from "./flags.js";

/** The URL is read from the environment by the analysis, so that no help or usage error shows it. */
export const REDIS_URL = "redis://[USER:PASSWORD@]HOST:PORT[/DATABASE], or rediss:// for TLS";

export const redisTimeoutOption = (usual: number) =>
  numeric("--redis-timeout <seconds>", `how long Redis may stop answering (default: ${usual})`);

/** Adds the flags of `ClusterFlags`, which send an analysis to workers, and any of its `own`. */
export function addClusterFlags(command: Command, ...own: Option[]): void {
  const options = [
    new Option("--redis [url]", `run on workers: ${REDIS_URL} (default: $INCERTA_REDIS_URL)`),
    new Option("--no-redis", "run here, even if INCERTA_REDIS_URL is set"),
    ...own,
    numeric("--worker-timeout <seconds>", "how long to wait with no worker (default: 30)"),
    redisTimeoutOption(30),
    numeric("--attempts <count>", "how often a failing task is tried (default: 3)"),
  ];
  addGroup(command, "On many machines:", options);
}
