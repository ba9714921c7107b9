// Compiles each file at the top of assembly/ to its own WebAssembly module and embeds it in
// src/generated/. Separate modules let a user's bundler drop the ones that are not called.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { writeNotices } from "../../tools/build/notices.mjs";

const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];
const ownFlags = { "contraction.ts": ["--importMemory"] };

rmSync("src/generated", { recursive: true, force: true });
mkdirSync("src/generated");

for (const file of readdirSync("assembly").filter((name) => name.endsWith(".ts"))) {
  let binary;
  const args = [`assembly/${file}`, "-o", "module.wasm", ...flags, ...(ownFlags[file] ?? [])];
  const { error, stderr } = await asc.main(args, {
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`assembly/${file} did not compile:\n${stderr.toString()}`);
  const text = Buffer.from(binary).toString("base64");
  writeFileSync(`src/generated/${file}`, `export const binary: string = "${text}";\n`);
}

// The compiler links parts of its standard library into each module.
writeNotices("src/generated/NOTICES.txt", ["node_modules/assemblyscript"]);
