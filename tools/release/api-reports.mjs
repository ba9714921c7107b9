// Compares each public entry point with its committed report in api/, or with --update rewrites it.
import { mkdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { publicEntries, root } from "./packages.mjs";

const update = process.argv.includes("--update");
const declarations = ({ folder, file }) => join(folder, "dist", `${file}.d.ts`);
const { compilerOptions } = JSON.parse(
  readFileSync(join(root, "tools/build/tsconfig.base.json"), "utf8"),
);
const quiet = { default: { logLevel: "none" } };

function configure(entry) {
  const reportFolder = join(entry.folder, "api");
  mkdirSync(reportFolder, { recursive: true });
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(entry.folder, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: entry.folder,
      mainEntryPointFilePath: declarations(entry),
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: publicEntries.map(declarations) } },
      apiReport: {
        enabled: true,
        reportFileName: entry.file,
        reportFolder,
        reportTempFolder: join(root, "node_modules/.cache/api", entry.library),
        // A type that users can reach is part of the API, whether or not it has an exported name.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
}

const configs = publicEntries.map(configure);
const compilerState = CompilerState.create(configs[0]);
const changed = configs.filter(
  (config) =>
    Extractor.invoke(config, {
      compilerState,
      localBuild: update,
      printApiReportDiff: !update,
      messageCallback(message) {
        message.handled = message.messageId !== "console-api-report-diff";
      },
    }).apiReportChanged,
);

for (const { reportFolder, reportConfigs } of changed) {
  const path = relative(root, join(reportFolder, reportConfigs[0].fileName));
  console.error(update ? `Rewrote ${path}` : `The public API no longer matches ${path}`);
}
if (changed.length > 0 && !update) {
  console.error("If that is meant, run `npm run api`, and commit the reports with a changeset.");
  process.exit(1);
}
