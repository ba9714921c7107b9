// What the page and its worker say to each other. All of it is plain data.
import type { ChartSpec, ReportTable } from "@incerta/plot";

/** A form's fields by name, as they were typed. An empty one is left to its default. */
export type Settings = Readonly<Record<string, string>>;

/** A file, and how to read it. The worker keeps the last one open, and knows it by `id`. */
export interface Source {
  readonly id: number;
  readonly file: File;
  readonly reading: Settings;
}

/** A table's column or a network's node. A column's `states` are only some of its values. */
export interface Variable {
  readonly name: string;
  readonly states: readonly string[];
  readonly numeric: boolean;
}

/** The first rows of a table that has `rowCount` in all. */
export interface Listing extends ReportTable {
  readonly rowCount: number;
}

/** What a file holds. */
export interface Contents {
  readonly kind: "table" | "network";
  readonly description: string;
  readonly variables: readonly Variable[];
  readonly preview: Listing;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** What is asked of a network or a table, by name. No targets means all that are not given. */
export interface Question {
  readonly targets: readonly string[];
  readonly given: readonly (readonly [name: string, state: string])[];
}

export type Analysis = "fit" | "bootstrap" | "query";

export interface Picture {
  readonly title: string;
  readonly svg: string;
  readonly spec: ChartSpec;
}

export interface Result {
  readonly finding: string;
  readonly tables: readonly Listing[];
  readonly pictures: readonly Picture[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** What the worker can be asked to do, with what each task takes and gives. */
export interface Tasks {
  open: { input: Source; output: Contents };
  analyse: {
    input: { source: Source; analysis: Analysis; settings: Settings; question: Question };
    output: Result;
  };
  png: { input: ChartSpec; output: Uint8Array };
}

export type Request = {
  [Task in keyof Tasks]: { task: Task; input: Tasks[Task]["input"] };
}[keyof Tasks];

/** `fraction` is left out where a stage cannot tell how far it is. */
export interface Progress {
  readonly stage: string;
  readonly fraction?: number;
}

export type Reply =
  | { readonly kind: "progress"; readonly progress: Progress }
  | { readonly kind: "done"; readonly output: Tasks[keyof Tasks]["output"] }
  | { readonly kind: "failed"; readonly message: string };
