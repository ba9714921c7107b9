import type { AccumulatorOptions, Axis, Executor, Histogram } from "@incerta/bootstrap";
import type { Plan } from "@incerta/core/internal";
import type { FillHistogramOptions, ReadOptions } from "@incerta/io";
import type { Files, Input } from "../input/input.js";

/** How far an analysis has come. */
export interface Progress {
  /** What it is doing, such as "Resampling". */
  readonly stage: string;
  /** The share of that stage that is done, where it can tell. */
  readonly fraction?: number;
}

/** Says what to call an option, or an option with a value, in a message. */
export type NameOption = (name: string, value?: string | false) => string;

/** What an analysis is handed by the program that runs it. */
export interface Host {
  /** Called at each stage, and often within a long one. */
  readonly onProgress?: (progress: Progress) => void;
  /** Cancels the work at its next report of progress. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Makes data that are text a file's path, and not its contents. */
  readonly files?: Files;
  /** Where replicates are drawn: on threads, or on many machines. Default: on the calling thread. */
  readonly executor?: Executor;
  /**
   * With an `executor` of threads: the URL of a module whose default export calls {@link openAnalysisParts}.
   * `compare`, `policy`, `info` and `hist` then use those threads too.
   */
  readonly threadModule?: URL | string;
  /** Fills a histogram from `files` elsewhere, as the function of this name in `@incerta/cluster` does. */
  readonly histogramFromFiles?: (
    paths: readonly string[],
    axes: readonly Axis[],
    options: Omit<AccumulatorOptions, "stream"> &
      Omit<FillHistogramOptions, "maxRows"> & {
        readonly read: ReadOptions;
        readonly onProgress: (done: { readonly completed: number; readonly total: number }) => void;
        readonly signal?: AbortSignal;
      },
  ) => Promise<{
    readonly histogram: Histogram;
    readonly rowCount: number;
    readonly notes: readonly string[];
    readonly warnings: readonly string[];
  }>;
  /** `false` leaves out the charts and any graph, and so never loads their code. */
  readonly charts?: boolean;
  /** `false` says that only the JSON is wanted, which spares the work on intervals that only a headline has. */
  readonly readable?: boolean;
  /** What messages call the options. Default: as in code, between backticks. */
  readonly nameOption?: NameOption;
}

/** What an analysis has at hand as it runs. */
export interface Context<Name extends string = string> {
  readonly host: Host;
  /** Reports progress, lets other work have a turn, and throws if the analysis has been cancelled. */
  progress(stage: string, fraction?: number): Promise<void>;
  /** The options by which a library's long work does the same. */
  watch(stage: string): {
    signal?: AbortSignal;
    onProgress(done: { readonly completed: number; readonly total: number }): void;
  };
  /** Carries out a plan, with progress. Threads can help if it is what the analysis's `planOf` makes of `input`. */
  share<Result, Part>(stage: string, plan: Plan<Result, Part>, input: unknown): Promise<Result>;
  /** Refuses any of these options that was given, and would be ignored. `reason` completes "It ...". */
  refuse(names: readonly Name[], reason: string): void;
  /** Opens the value of an option of the type `data`. */
  open(data: unknown): Input;
}
