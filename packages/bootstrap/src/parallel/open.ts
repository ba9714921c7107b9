import { openJob } from "./bootstrap-job.js";
import type { Job, RunTask } from "./job.js";
import { importModule, loadExport, type ModuleExport } from "./modules.js";

/**
 * Prepares a job on one of this program's own threads. Only they run jobs of the kind `"module"`: `openJob` also
 * serves other machines' jobs, and must not import what those name.
 */
export async function openTasks(job: Job): Promise<RunTask> {
  if (job.kind !== "module") return openJob(job);
  const {
    input,
    module,
    export: name = "default",
  } = job.shared as Partial<ModuleExport> & { input: unknown };
  const open = await loadExport("threadExecutor", { module: module!, export: name }, importModule);
  return (open as (input: unknown) => RunTask | Promise<RunTask>)(input);
}
