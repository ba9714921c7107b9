import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

/** What the compiler has against a file, under the project's options, each with its line. `text` stands for its contents. */
export function typeErrors(url: URL, text?: string): string[] {
  const config = fileURLToPath(new URL("../../tsconfig.json", import.meta.url));
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(config, ts.sys.readFile).config,
    ts.sys,
    dirname(config),
  );
  const path = fileURLToPath(url);
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? text : undefined) ?? ts.sys.readFile(name);
  const program = ts.createProgram([path], { ...options, types: [] }, host);
  return ts.getPreEmitDiagnostics(program, program.getSourceFile(path)).map((problem) => {
    const line = problem.file?.getLineAndCharacterOfPosition(problem.start ?? 0).line ?? -1;
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}`;
  });
}
