import { SingleBar } from "cli-progress";

/** Work that ends sooner than this, in milliseconds, shows no bar. */
const PATIENCE = 1000;

/**
 * Runs `work`, with a bar on standard error once it has proved long. `report` takes the share that
 * is done. Where standard error is a file or a pipe, it gets a line every five seconds.
 */
export async function withProgress<Result>(
  label: string,
  work: (report: (share: number) => void) => Promise<Result>,
): Promise<Result> {
  const begun = performance.now();
  let bar: SingleBar | undefined;
  try {
    return await work((share) => {
      if (bar) return bar.update(Math.floor(100 * share));
      if (share >= 1 || performance.now() - begun < PATIENCE) return;
      bar = new SingleBar({
        format: `${label} [{bar}] {percentage}%`,
        stream: process.stderr,
        clearOnComplete: true,
        // Wrapping is then left as it is, so an interrupted run leaves the terminal in order.
        linewrap: true,
        noTTYOutput: true,
        notTTYSchedule: 5000,
      });
      bar.start(100, Math.floor(100 * share));
    });
  } finally {
    bar?.stop();
  }
}
