// Puts Vega, the rasteriser and the font into src/generated/ as plain JavaScript. They name no file,
// no native module and none of Node's, so they survive any bundler and load by require too.
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { bundledFolders, writeNotices } from "../../tools/build/notices.mjs";

const FONT = "node_modules/dejavu-fonts-ttf";
const font = readFileSync(`${FONT}/ttf/DejaVuSans.ttf`);
const bundled = [FONT];

async function bundle(name, contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: "." },
    outfile: `src/generated/${name}.js`,
    bundle: true,
    minify: true,
    metafile: true,
    format: "esm",
    platform: "browser",
    // This lowers class fields, which tsup's conversion to CommonJS breaks in minified code.
    target: "es2021",
    logLevel: "error",
  });
  bundled.push(...bundledFolders(metafile));
}

/** The advance of each of the first characters, in hundredths of an em, from a TrueType file. */
function advances(count) {
  const tables = {};
  for (let i = 0; i < font.readUInt16BE(4); i++)
    tables[font.toString("latin1", 12 + 16 * i, 16 + 16 * i)] = font.readUInt32BE(20 + 16 * i);
  const { cmap, head, hhea, hmtx } = tables;
  const map = Array.from(
    { length: font.readUInt16BE(cmap + 2) },
    (_, i) => cmap + font.readUInt32BE(cmap + 8 + 8 * i),
  ).find((at) => font.readUInt16BE(at) === 12);
  const widths = Array(count).fill(100);
  for (let group = 0; group < font.readUInt32BE(map + 12); group++) {
    const [first, last, glyph] = [16, 20, 24].map((at) => font.readUInt32BE(map + at + 12 * group));
    for (let code = first; code <= Math.min(last, count - 1); code++) {
      const metric = Math.min(glyph + code - first, font.readUInt16BE(hhea + 34) - 1);
      const em = font.readUInt16BE(hmtx + 4 * metric) / font.readUInt16BE(head + 18);
      widths[code] = Math.round(100 * em);
    }
  }
  return widths;
}

const packed = (bytes) => JSON.stringify(gzipSync(bytes).toString("base64"));

await bundle(
  "vega",
  `export { parse, textMetrics, View } from "vega";
   export { compile } from "vega-lite";
   export { expressionInterpreter } from "vega-interpreter";`,
);
await bundle(
  "raster",
  `export { initWasm, Resvg } from "@resvg/resvg-wasm";
   export const packedWasm = ${packed(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"))};
   export const packedFont = ${packed(font)};`,
);
// Latin, Greek and Cyrillic.
writeFileSync("src/generated/advances.js", `export const advances = "${advances(0x460)}";\n`);
writeNotices("src/generated/NOTICES.txt", bundled);
