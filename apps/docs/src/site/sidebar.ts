import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { DefaultTheme } from "vitepress";
import { slugify } from "./markdown.js";
import type { PackagePage } from "./reference.js";

/** The order of the manual. A page that is not named here joins the last group. */
const groups = {
  "Start here": ["getting-started", "installing", "playground", "gallery", "recipes"],
  "Lifetimes and decisions": [
    "lifetimes",
    "field-data",
    "forecasts",
    "policies",
    "systems",
    "windows",
  ],
  "Estimates from data": ["bootstrap", "histograms", "information"],
  "Probability models": ["distributions", "inference", "networks"],
  "In and out": ["data", "files", "analyses", "charts", "cli", "cluster"],
  "Look up": [
    "flags",
    "intervals",
    "methods",
    "coming-from",
    "limits",
    "engines",
    "performance",
    "architecture",
  ],
};

const pagesIn = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".md") && name !== "index.md")
    .map((name) => name.slice(0, -".md".length))
    .sort();

function item(docs: string, page: string): DefaultTheme.SidebarItem {
  const title = /^# (.+)$/m.exec(readFileSync(join(docs, `${page}.md`), "utf8"));
  return { text: title?.[1] ?? page, link: `/${page}` };
}

export function manualSidebar(docs: string): DefaultTheme.SidebarItem[] {
  const placed = Object.values(groups).flat();
  const others = pagesIn(docs).filter((page) => !placed.includes(page));
  return Object.entries(groups).map(([text, pages], i, { length }) => ({
    text,
    items: [...pages, ...(i === length - 1 ? others : [])].map((page) => item(docs, page)),
  }));
}

/** Beside a package's pages stand all the packages, and that one's subjects. */
export function referenceSidebars(packages: readonly PackagePage[]): DefaultTheme.SidebarMulti {
  const sidebar = (open?: PackagePage) => [
    {
      text: "Reference",
      link: "/reference/",
      items: packages.map(({ name, path, subjects }) => ({
        text: name,
        link: path,
        items: (path === open?.path ? subjects : []).map((text) => ({
          text,
          link: `${path}#${slugify(text)}`,
        })),
      })),
    },
  ];
  return Object.fromEntries([
    ["/reference/", sidebar()],
    ...packages.map((each) => [each.path, sidebar(each)]),
  ]);
}
