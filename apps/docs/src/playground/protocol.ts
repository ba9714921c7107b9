// What the page and its worker say to each other. All of it is plain data.
import type { DataContents, Finding, Progress } from "@incerta/analysis";

/** The state that was observed, by node or column. */
export type Evidence = Readonly<Record<string, string>>;

/** What a control holds: text as it was typed, a tick, some choices, evidence, or a file. */
export type Value = string | boolean | readonly string[] | Evidence | File;

/** A form's values, by the names of their options. */
export type Form = Readonly<Record<string, Value>>;

export type Contents = Omit<DataContents, "roles">;
export type Roles = Awaited<ReturnType<NonNullable<DataContents["roles"]>>>;

/** A file, and how to read it. */
export interface Source {
  readonly file: File;
  readonly reading: Form;
}

export interface Question {
  readonly analysis: string;
  readonly files: readonly File[];
  readonly options: Form;
  readonly rowCount?: number;
}

/** A finding with its numbers written out, and the code that repeats it. */
export interface Result extends Omit<ReturnType<Finding["toSection"]>, "charts"> {
  readonly command: string;
  readonly typescript: string;
  /** Those besides the report and the JSON, which every finding has. */
  readonly downloads: readonly ("table" | "stored")[];
}

/** A chart as SVG with tooltips, or why it could not be drawn. */
export type Picture = { readonly title: string; readonly svg: string } | { readonly error: string };

export interface Look {
  readonly theme: "light" | "dark";
  readonly maxWidth: number;
}

export type Download =
  | { readonly what: "report" | "json" | "table" | "stored" }
  | { readonly what: "svg" | "png"; readonly chart: number };

/** What the worker can be asked to do. It draws and saves the last finding that it made. */
export interface Tasks {
  open(source: Source): Promise<Contents>;
  roles(asked: Source & Pick<Question, "analysis" | "options">): Promise<Roles | undefined>;
  analyse(question: Question, onProgress: (progress: Progress) => void): Promise<Result>;
  draw(look: Look): Promise<Picture[]>;
  save(download: Download): Promise<File>;
}

export type Input<Task extends keyof Tasks> = Parameters<Tasks[Task]>[0];
export type Output<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;

export interface Request {
  readonly id: number;
  readonly task: keyof Tasks;
  readonly input: unknown;
}

export type Reply = { readonly id: number } & (
  { readonly progress: Progress } | { readonly output: unknown } | { readonly error: string }
);
