import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitepress";
import { checkAnchors } from "./anchors.js";
import { homePage } from "./home.js";
import { markdown } from "./markdown.js";
import { readReference } from "./reference.js";
import { manualSidebar, referenceSidebars } from "./sidebar.js";

const root = fileURLToPath(new URL("../../../../", import.meta.url));
const srcDir = `${root}docs`;
const reference = readReference(srcDir);

/** Each page becomes a module that imports Vue, and docs/ has no node_modules of its own. */
const vueForPages: Plugin = {
  name: "vue-for-pages",
  // For the same reason VitePress's own dependencies cannot be pre-bundled, which they do not need.
  configResolved({ optimizeDeps }) {
    optimizeDeps.include = optimizeDeps.include?.filter((id) => !id.startsWith("vitepress >"));
  },
  resolveId(id, importer, { ssr }) {
    if (!/^vue($|\/)/.test(id)) return;
    if (ssr) return { id, external: true };
    if (!importer?.includes(".md")) return;
    return this.resolve(id, `${root}apps/docs/package.json`);
  },
};

export default defineConfig({
  title: "incerta",
  description: "Reasoning under uncertainty in TypeScript",
  srcDir,
  outDir: "dist",
  cacheDir: "node_modules/.vitepress",
  metaChunk: true,
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: markdown(reference),
  themeConfig: {
    nav: [
      { text: "Getting started", link: "/getting-started" },
      { text: "Guides", link: "/lifetimes" },
      { text: "Gallery", link: "/gallery" },
      { text: "Playground", link: "/playground" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
    ],
    sidebar: { ...referenceSidebars(reference), "/": manualSidebar(srcDir) },
    outline: [2, 3],
    search: {
      provider: "local",
      options: {
        miniSearch: {
          // The reference repeats inherited members, which would crowd out the guides.
          searchOptions: { boostDocument: (id: string) => (id.includes("/reference/") ? 0.5 : 1) },
        },
      },
    },
  },
  // Set here, because a git host would show front matter as a table.
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === "index.md") Object.assign(frontmatter, homePage);
    if (relativePath === "playground.md")
      Object.assign(frontmatter, { aside: false, sidebar: false, pageClass: "workbench" });
    if (relativePath.startsWith("reference/")) frontmatter.pageClass = "reference";
  },
  buildEnd: ({ outDir, site }) => checkAnchors(outDir, site.base),
  vite: {
    plugins: [vueForPages],
    server: { fs: { allow: [root] } },
    // A dependency that the server found late would reload the page, and lose the user's file.
    optimizeDeps: { entries: [`${root}apps/docs/src/playground/worker/main.ts`] },
    worker: { format: "es" },
    // The largest chunks are Vega and the rasteriser, which load on demand.
    build: { target: "es2022", chunkSizeWarningLimit: 5000, reportCompressedSize: false },
  },
});
