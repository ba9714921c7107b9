// Collects the licences of the works that a build copies into its output.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const HEADING =
  "This package includes the works below, each under the licence that follows its name.";
const RULE = `\n\n${"=".repeat(100)}\n\n`;

/** The folders of the third-party packages that esbuild read, from its metafile. */
export function bundledFolders({ inputs }) {
  return Object.keys(inputs).flatMap(
    (input) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [],
  );
}

function termsOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((entry) => /^(licen[cs]e|notice)/i.test(entry))
    .sort()
    .map((entry) => readFileSync(join(folder, entry), "utf8").trim());
  const text = texts.join("\n\n") || `Under ${license}. Its source is named in its package on npm.`;
  return { names: [`${name} ${version}`], text };
}

function readNotices(path) {
  const sections = readFileSync(path, "utf8").trim().split(RULE).slice(1);
  return sections.map((section) => {
    const gap = section.indexOf("\n\n");
    return { names: section.slice(0, gap).split("\n"), text: section.slice(gap + 2) };
  });
}

/**
 * Writes the notices of the packages in `folders`, and those of earlier steps from the files in
 * `inherited`. Works under one text share it. With nothing to say, it writes nothing.
 */
export function writeNotices(path, folders, inherited = []) {
  const works = new Map();
  const terms = [
    ...[...new Set(folders)].map(termsOf),
    ...inherited.filter((file) => existsSync(file)).flatMap(readNotices),
  ];
  for (const { names, text } of terms) works.set(text, [...(works.get(text) ?? []), ...names]);
  if (works.size === 0) return;
  const sections = [...works].map(
    ([text, names]) => `${[...new Set(names)].sort().join("\n")}\n\n${text}`,
  );
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${[HEADING, ...sections.sort()].join(RULE)}\n`);
}

/** An esbuild plugin that writes dist/NOTICES.txt. */
export function noticesPlugin(inherited = ["src/generated/NOTICES.txt"]) {
  return {
    name: "notices",
    setup: ({ onEnd }) =>
      onEnd(({ metafile }) => {
        if (metafile) writeNotices("dist/NOTICES.txt", bundledFolders(metafile), inherited);
      }),
  };
}
