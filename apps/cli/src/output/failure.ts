import type { Command } from "commander";
import { errorWithFlags } from "./flags.js";

const inputFaults = ["BAD_DATA", "IMPOSSIBLE_EVIDENCE", "NO_ESTIMATE", "LIMIT_EXCEEDED"];

/** Control characters from a user's file would break the line, or drive the terminal. */
export function plainText(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

/** One line for the user, and the exit code: 2 for bad usage or input, 1 for anything else. */
export function describeFailure(
  error: unknown,
  command?: Command,
): { message: string; exitCode: number } {
  if (!(error instanceof Error)) return { message: plainText(String(error)), exitCode: 1 };
  // The libraries begin a refusal of an argument with the function's name; the engine's own errors do not.
  const badArgument =
    (error instanceof RangeError || error instanceof TypeError) && /^[\w.-]+: /.test(error.message);
  const badInput = inputFaults.includes((error as { code?: string }).code ?? "");
  return {
    message: plainText(errorWithFlags(error.message, command, badArgument)),
    exitCode: badArgument || badInput ? 2 : 1,
  };
}
