// The playground's state, and what the user can do to it.
import type { AnalysisDescription, Progress } from "@incerta/analysis";
import { shallowReactive } from "vue";
import type { Example } from "./examples.js";
import { changed, filledIn, formOf, keptFor, readingFields, reads } from "./form.js";
import type { Contents, Download, Evidence, Form, Input, Look } from "./protocol.js";
import type { Output, Picture, Result, Roles, Tasks } from "./protocol.js";
import type { WorkerClient } from "./worker-client.js";

interface State {
  files: readonly File[];
  /** Where the files came from, if not from the user's disk. */
  origin?: Example | "pasted";
  /** How they are read. */
  reading: Form;
  /** Of the first file, or of the first that an analysis takes together with others. */
  contents?: Contents;
  /** Why they could not be read. */
  unreadable?: string;
  /** The columns that the analysis would take, or why it cannot tell. */
  roles?: Roles | { readonly problem: string };
  analysis: AnalysisDescription;
  /** What has been typed in each analysis's form. */
  typed: Readonly<Record<string, Form>>;
  /** Set while the worker is at work. */
  progress?: Progress;
  cancelled: boolean;
  result?: Result;
  pictures: readonly Picture[];
  /** Whether the form has changed since the result was asked for. */
  stale: boolean;
  error?: string;
}

type Ask = <Task extends keyof Tasks>(task: Task, input: Input<Task>) => Promise<Output<Task>>;

const NO_RESULT = { result: undefined, pictures: [], error: undefined, cancelled: false };

export type Workbench = ReturnType<typeof workbench>;

/** `look` says how charts are to be drawn at the time. */
export function workbench(
  catalog: readonly AnalysisDescription[],
  client: WorkerClient,
  look: () => Look,
) {
  const state = shallowReactive<State>({
    ...{ files: [], reading: {}, analysis: catalog[0], typed: {}, stale: false },
    ...NO_RESULT,
  });
  const update = (change: Partial<State>) => void Object.assign(state, change);
  let [turn, rolesAsked] = [0, ""];

  /** The worker's finding goes with it, so the page's does too. */
  function stop(): void {
    turn++;
    client.stop();
    update({ ...NO_RESULT, progress: undefined });
  }

  /** Shows the progress of some work, which ends any before it. Work that is ended gets no answers. */
  async function busy(
    stage: string,
    work: (ask: Ask) => Promise<unknown>,
    failed: (message: string) => Partial<State>,
  ): Promise<void> {
    if (state.progress) stop();
    const mine = ++turn;
    const ask: Ask = async (task, input) => {
      const output = await client.run(task, input, (progress) => update({ progress }));
      if (mine !== turn) throw new Error("Overtaken.");
      return output!;
    };
    update({ progress: { stage }, cancelled: false, error: undefined });
    try {
      await work(ask);
    } catch (error) {
      if (mine === turn) update(failed((error as Error).message));
    }
    if (mine === turn) update({ progress: undefined });
  }

  const takesFiles = (analysis = state.analysis) =>
    reads(analysis, state.contents, state.files.length);
  const canRun = (analysis = state.analysis) =>
    takesFiles(analysis) || !analysis.input || (!!analysis.input.optional && !state.files[0]);
  /** A network is asked again at each change of its evidence. */
  const isLive = () => takesFiles() && !!state.analysis.graph && !state.contents!.isTable;

  const form = () =>
    formOf(
      state.analysis,
      takesFiles() ? state.contents : undefined,
      state.typed[state.analysis.name] ?? {},
    );
  const reading = () => filledIn(readingFields(catalog), state.reading);

  async function findRoles(): Promise<void> {
    if (!takesFiles() || !state.contents!.isTable) return update({ roles: void (rolesAsked = "") });
    const { fields, values } = form();
    // A number that is half typed has no bearing on them.
    const options = filledIn(
      fields.filter(({ type }) => type !== "number"),
      values,
    );
    const asked = { file: state.files[0], reading: reading(), analysis: state.analysis.name };
    const key = JSON.stringify([asked, options]);
    if (key === rolesAsked) return;
    rolesAsked = key;
    const roles = await client
      .run("roles", { ...asked, options })
      .catch((error: Error) => ({ problem: error.message }));
    if (key === rolesAsked) update({ roles });
    if (!roles) rolesAsked = "";
  }

  /** The analysis stays the same if it reads the new files, and its form as far as it still applies. */
  async function load(files: readonly File[], how: Partial<State> = {}): Promise<void> {
    if (state.progress) stop();
    rolesAsked = "";
    const unread = { contents: undefined, unreadable: undefined, roles: undefined };
    const afresh = typeof state.origin === "object" ? { typed: {} } : {};
    update({ ...NO_RESULT, ...unread, ...afresh, files, origin: undefined, reading: {}, ...how });
    if (files.length === 0) return;
    await busy(
      "Reading",
      async (ask) => {
        const readersOf = (contents: Contents) =>
          [state.analysis, ...catalog].filter((each) => reads(each, contents, files.length));
        let contents!: Contents;
        for (const file of files) {
          contents = await ask("open", { file, reading: reading() });
          if (readersOf(contents).length > 0) break;
        }
        const typed = catalog.map((each) => [
          each.name,
          keptFor(each, contents, state.typed[each.name] ?? {}),
        ]);
        const [analysis = state.analysis] = readersOf(contents);
        update({ contents, analysis, typed: Object.fromEntries(typed) as State["typed"] });
      },
      (unreadable) => ({ unreadable }),
    );
    void findRoles();
  }

  async function run(): Promise<void> {
    if (!canRun()) return;
    const { fields, values } = form();
    const [files, contents] = takesFiles() ? [state.files, state.contents] : [[]];
    const options = { ...filledIn(fields, values), ...(contents?.isTable && reading()) };
    const question = {
      analysis: state.analysis.name,
      files,
      options,
      rowCount: contents?.rowCount,
    };
    update({ stale: false });
    await busy(
      "Starting",
      async (ask) => {
        const result = await ask("analyse", question);
        update({ progress: { stage: "Drawing" } });
        let [pictures, drawn]: [Picture[], string?] = [[]];
        while (drawn !== JSON.stringify(look())) {
          drawn = JSON.stringify(look());
          pictures = await ask("draw", look());
        }
        update({ result, pictures });
      },
      // A network's graph stays, so that impossible evidence can be taken back in it.
      (error) => (isLive() ? { error, stale: true } : { ...NO_RESULT, error }),
    );
    void findRoles();
  }

  let following = false;
  /** Runs until the result is of the form as it stands, without ending the worker at each click. */
  async function follow(): Promise<void> {
    if (following) return;
    following = true;
    for (let asked; asked !== state.typed && isLive() && !(asked && state.cancelled);) {
      asked = state.typed;
      await run();
    }
    following = false;
  }

  function set(change: Form): void {
    update({ typed: changed(catalog, state.typed, state.analysis, change), stale: true });
    void findRoles();
    if (isLive() && "given" in change) void follow();
  }

  async function open(files: readonly File[], how?: Partial<State>): Promise<void> {
    await load(files, how);
    if (isLive()) await follow();
  }

  return {
    catalog,
    state: state as Readonly<State>,
    ...{ form, canRun, takesFiles, isLive, run, set, open },
    /** Changes the files or how they are read, and keeps the rest. */
    reopen: (files: readonly File[], change: Form = {}) =>
      open(files, {
        reading: files.length > 0 ? { ...state.reading, ...change } : {},
        ...(files === state.files && { origin: state.origin, typed: state.typed }),
      }),
    paste: (text: string) =>
      open([new File([text], text.includes("\t") ? "pasted.tsv" : "pasted.txt")], {
        origin: "pasted",
      }),
    choose(analysis: AnalysisDescription): void {
      if (state.progress && state.contents === undefined && state.files[0])
        return update({ analysis });
      if (state.progress) stop();
      update({ ...NO_RESULT, analysis });
      void findRoles();
    },
    async show(example: Example): Promise<void> {
      const files = example.files.map(({ name, text }) => new File([text], name));
      const analysis = catalog.find(({ name }) => name === example.analysis)!;
      const typed = changed(catalog, {}, analysis, example.form);
      await load(files, { origin: example, analysis, typed });
      if (state.origin === example && !state.cancelled) await run();
    },
    /** Observes a state, or takes it back if it is the one observed. */
    toggle(node: string, seen: string): void {
      const given = new Map(Object.entries((form().values.given || {}) as Evidence));
      if (given.get(node) === seen) given.delete(node);
      else given.set(node, seen);
      set({ given: Object.fromEntries(given) });
    },
    async redraw(): Promise<void> {
      const { result } = state;
      const pictures = result && !state.progress && (await client.run("draw", look()));
      if (pictures && result === state.result) update({ pictures });
    },
    save: (download: Download) =>
      client.run("save", download).catch((error: Error) => update({ error: error.message })),
    cancel(): void {
      stop();
      update({ cancelled: true });
    },
  };
}
