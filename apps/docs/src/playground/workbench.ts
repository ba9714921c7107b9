// The playground's state, and what the user can do to it.
import { shallowReactive } from "vue";
import type { Example } from "./examples.js";
import { valuesOf } from "./forms/field.js";
import { fieldsOf } from "./forms/fields.js";
import type {
  Analysis,
  Contents,
  Picture,
  Progress,
  Question,
  Result,
  Settings,
  Source,
  Tasks,
} from "./protocol.js";
import type { WorkerClient } from "./worker-client.js";

interface State {
  source?: Source;
  contents?: Contents;
  credit?: string;
  analysis: Analysis;
  typed: Readonly<Record<Analysis, Settings>>;
  question: Question;
  /** Set while the worker is at work. */
  progress?: Progress;
  cancelled: boolean;
  result?: Result;
  /** Whether the form has changed since the result was asked for. */
  stale: boolean;
  error?: string;
}

export type Workbench = ReturnType<typeof workbench>;

const blankForms = () => ({
  typed: { fit: {}, bootstrap: {}, query: {} },
  question: { targets: [], given: [] },
});

export function workbench(client: WorkerClient) {
  const state = shallowReactive<State>({
    analysis: "fit",
    ...blankForms(),
    cancelled: false,
    stale: false,
  });
  let [sources, tasks] = [0, 0];

  /** Gives `undefined` if the task fails, is cancelled or is overtaken by another. */
  async function perform<Task extends keyof Tasks>(
    task: Task,
    input: Tasks[Task]["input"],
    stage: string,
  ) {
    const turn = ++tasks;
    Object.assign(state, { progress: { stage }, cancelled: false, error: undefined });
    try {
      return await client.run(task, input, (progress) => (state.progress = progress));
    } catch (error) {
      state.error = (error as Error).message;
      return undefined;
    } finally {
      if (turn === tasks) state.progress = undefined;
    }
  }

  /** Gives whether the file was read. */
  async function read(file: File, reading: Settings): Promise<boolean> {
    const source = { id: ++sources, file, reading };
    Object.assign(state, { source, contents: undefined, result: undefined, ...blankForms() });
    const contents = await perform("open", source, "Reading");
    if (!contents) return false;
    state.contents = contents;
    if (contents.kind === "network") state.analysis = "query";
    return true;
  }

  function form() {
    const typed = state.typed[state.analysis];
    const fields = state.contents ? fieldsOf(state.analysis, state.contents, typed) : [];
    return { fields, settings: valuesOf(fields, typed) };
  }

  async function run(): Promise<void> {
    const { source, analysis, question } = state;
    if (!source) return;
    Object.assign(state, { result: undefined, stale: false });
    const input = { source, analysis, question, settings: form().settings };
    const result = await perform("analyse", input, "Starting");
    if (result) state.result = result;
  }

  function edit(change: Partial<State>): void {
    Object.assign(state, change, { stale: true });
  }

  function set(settings: Settings): void {
    const { typed, analysis } = state;
    edit({ typed: { ...typed, [analysis]: { ...typed[analysis], ...settings } } });
  }

  return {
    state: state as Readonly<State>,
    form,
    run,
    set,
    ask: (question: Question) => edit({ question }),
    choose: (analysis: Analysis) => edit({ analysis }),
    async open(file: File): Promise<void> {
      state.credit = undefined;
      await read(file, {});
    },
    async reread(change: Settings): Promise<void> {
      if (state.source) await read(state.source.file, { ...state.source.reading, ...change });
    },
    async show({ name, text, credit, analysis, settings = {}, question }: Example): Promise<void> {
      state.credit = credit;
      if (!(await read(new File([text], name), {}))) return;
      edit({ analysis, question: question ?? state.question });
      set(settings);
      await run();
    },
    png: ({ spec }: Picture) => perform("png", spec, "Drawing"),
    cancel(): void {
      client.stop();
      state.cancelled = true;
    },
  };
}
