import { expect, test } from "vitest";
import { deadLinks } from "./anchors.js";

test("finds links to missing pages and headings, and passes the others", () => {
  const links = [
    "#top",
    "#gone",
    "../b.html#é",
    "../b.html#top",
    "/c.html",
    "./",
    "https://x.y/#z",
  ];
  const pages = new Map([
    ["/a/index.html", `<h1 id="top">${links.map((to) => `<a href="${encodeURI(to)}">`).join("")}`],
    ["/b.html", '<h2 class="x" id="é">'],
  ]);
  expect(deadLinks(pages)).toEqual([
    "/a/index.html: #gone",
    "/a/index.html: ../b.html#top",
    "/a/index.html: /c.html",
  ]);
});
