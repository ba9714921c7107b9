// Makes the pages mean on the site what they mean on a git host.
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import type { PackagePage } from "./reference.js";

/** A heading's anchor, as git hosts and TypeDoc write it. */
export const slugify = (heading: string) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

const REPEATED_HEADING =
  /^(Call Signature|(Type )?Parameters|Type Declaration|Returns|Throws|Examples?|Extends|Extended by|Inherited from|Overrides|Implement(s|ation of))$/;

/** Turns the headings that TypeDoc repeats under every name into labels, which search does not list. */
function labelRepeatedHeadings(md: MarkdownRenderer): void {
  md.core.ruler.after("block", "repeated-headings", ({ tokens, env }) => {
    if (!env.relativePath?.startsWith("reference/")) return;
    tokens.forEach((open, i) => {
      if (open.type !== "heading_open" || !REPEATED_HEADING.test(tokens[i + 1].content)) return;
      Object.assign(open, { type: "paragraph_open", tag: "p", attrs: [["class", "label"]] });
      Object.assign(tokens[i + 2], { type: "paragraph_close", tag: "p" });
    });
  });
}

/** Keeps Vue from reading double braces in inline code. A line may break within a path, but not within a flag. */
function keepCodeLiteral(md: MarkdownRenderer): void {
  md.renderer.rules.code_inline = (tokens, i) => {
    const { content } = tokens[i];
    const literal = content.includes("{{") ? " v-pre" : "";
    const flag = /^--[\w-]+$/.test(content) ? ' class="flag"' : "";
    return `<code${literal}${flag}>${md.utils.escapeHtml(content).replaceAll("/", "/<wbr>")}</code>`;
  };
}

/** Links the manual's names of exports to their pages. One in lower case, as `count`, may as well be an option. */
function linkExports(md: MarkdownRenderer, packages: readonly PackagePage[]): void {
  const pages = new Map(packages.flatMap(({ exports }) => [...exports]));
  md.core.ruler.after("inline", "link-exports", ({ tokens, env, Token }) => {
    if (env.relativePath?.startsWith("reference/")) return;
    tokens.forEach((block, i) => {
      if (!block.children || tokens[i - 1].type === "heading_open") return;
      let inLink = 0;
      block.children = block.children.flatMap((token) => {
        if (token.type.startsWith("link_")) inLink += token.nesting;
        const page =
          token.type === "code_inline" && /[A-Z]/.test(token.content) && pages.get(token.content);
        if (!page || inLink) return token;
        const open = Object.assign(new Token("link_open", "a", 1), { attrs: [["href", page]] });
        return [open, token, new Token("link_close", "a", -1)];
      });
    });
  });
}

/** A guide's picture has a twin that is laid out for a phone. */
function offerNarrowPictures(md: MarkdownRenderer): void {
  const image = md.renderer.rules.image!;
  md.renderer.rules.image = (tokens, i, ...rest) => {
    const name = /charts\/guide-[\w-]+/.exec(tokens[i].attrGet("src")!)?.[0];
    const wide = image(tokens, i, ...rest);
    if (!name) return wide;
    return `<picture><source media="(max-width: 520px)" srcset="./${name}-narrow.svg">${wide}</picture>`;
  };
}

export const markdown = (packages: readonly PackagePage[]): MarkdownOptions => ({
  anchor: { slugify },
  attrs: { disable: true },
  config: (md) =>
    md
      .use(labelRepeatedHeadings)
      .use(keepCodeLiteral)
      .use(offerNarrowPictures)
      .use(linkExports, packages),
});
