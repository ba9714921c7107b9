#!/usr/bin/env node
import { runProgram } from "./program.js";

// A reader such as `head` may close its pipe early. That ends the printing, and the files are still written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") process.exitCode = 1;
  });
}

const status = await runProgram(new URL("thread.js", import.meta.url));
process.exitCode ||= status;
