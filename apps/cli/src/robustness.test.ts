// What can go wrong round the work: pipes, disks, signals, odd names and sizes.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test, vi } from "vitest";
import { incerta, main } from "./testing/run.js";

const cwd = mkdtempSync(join(tmpdir(), "incerta-robust-"));
afterAll(() => rmSync(cwd, { recursive: true }));
writeFileSync(join(cwd, "x.csv"), "x,y\n1,4\n2,9\n5,3\n7,8\n3,1\n");
const hist = "hist x.csv --column x --range 0,9";

const shell = (line) =>
  spawnSync("sh", ["-c", line.replace("incerta", `"${process.execPath}" "${main}"`)], {
    cwd,
    encoding: "utf8",
  });
const started = (line) => spawn(process.execPath, [main, ...line.split(" ")], { cwd });

test("a closed pipe ends the printing, and the files are still written", () => {
  shell(`incerta ${hist} --bins 4000 --replicates 2 --json --out piped.json | head -1`);
  expect(JSON.parse(readFileSync(join(cwd, "piped.json"), "utf8")).format).toBe(
    "incerta.histogram",
  );
});

test.each([
  ["--json > short.json", "all of standard output"],
  ["--out short.csv > /dev/null", "short.csv: there is no room"],
])("with no room for %s, the error names what was not written", (flags, message) => {
  const { status, stderr } = shell(`trap '' XFSZ; ulimit -f 1; incerta ${hist} ${flags}`);
  expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
});

test.each(["SIGINT", "SIGTERM"])(
  "%s in the middle of a write leaves no temporary file",
  async (signal) => {
    const folder = mkdtempSync(join(cwd, "signal-"));
    // This write is held open, so that the signal cannot miss it.
    const script = `import { writeOutput } from "@incerta/io/node";
    async function* endless() { for (;;) yield await new Promise((go) => setTimeout(go, 20, "x")); }
    const { open } = await import("node:fs/promises");
    const handle = Object.getPrototypeOf(await open(process.execPath));
    const { writeFile } = handle;
    handle.writeFile = function () { return writeFile.call(this, endless()); };
    await writeOutput(${JSON.stringify(join(folder, "a.txt"))}, "x");`;
    const child = spawn(process.execPath, ["--input-type=module", "-e", script], {
      cwd: join(main, ".."),
    });
    await vi.waitUntil(() => readdirSync(folder).length > 0, { timeout: 60_000 });
    child.kill(signal);
    expect([(await once(child, "exit"))[1], readdirSync(folder)]).toEqual([signal, []]);
  },
);

test("work that holds the thread still shows that it is going on", async () => {
  writeFileSync(join(cwd, "long.csv"), `x,y\n${"1,4\n2,9\n5,3\n".repeat(1000)}`);
  const child = started("info long.csv --permutations 1e8");
  let said = "";
  child.stderr.on("data", (text) => (said += text));
  try {
    await vi.waitUntil(() => said.includes("Estimating ("), { timeout: 60_000 });
  } finally {
    child.kill();
  }
  expect(said).toMatch(/Estimating \(\d+ s\)\n/);
});

const commas = '"Flow, in",Flow,time,site\n2,1,5,"Ulm, east"\n4,5,9,Kiel\n9,2,4,Kiel\n5,4,7,Kiel\n';

test("a name with a comma is one column, and an item in quotes is one item", async () => {
  const json = async (...words) => (await incerta([...words, "--json"], commas)).json();
  expect((await json("bootstrap", "-", "--column", "Flow, in")).estimate).toBe(5);
  const fitted = await json("fit", "-", "--family", "exponential", "--covariate", "Flow, in,Flow");
  expect(Object.keys(fitted.params)).toEqual(expect.arrayContaining(["Flow, in", "Flow"]));
  expect((await json("hist", "-", "--column", "Flow, in", "--range", "0,10")).entries).toBe(4);
  const { stdout } = await incerta(
    ["hist", "-", "--column", "site", "--categories", '"Ulm, east",Kiel'],
    commas,
  );
  expect(stdout).toMatch(/Ulm, east +1 /);
});

test("the names in a written table are distinct", async () => {
  await incerta(
    "bootstrap - --column x --by estimate --out t.json",
    "estimate,x\na,1\na,3\nb,4\nb,8\n",
    { cwd },
  );
  const [row] = JSON.parse(readFileSync(join(cwd, "t.json"), "utf8"));
  expect(Object.values(row)).toEqual(expect.arrayContaining(["a", 2]));
});

test.each([
  ["info x.csv --permutations 1e11", "Ask for less"],
  [`${hist} --bins 5e6 --replicates 2`, "Raise --max-entries"],
  [
    "policy --model weibull:shape=2,scale=9 --failure-cost 9 --preventive-cost 1 --fleet - --years 2e6",
    "Raise --max-entries",
  ],
])("%s is refused with a remedy that can be typed", async (line, remedy) => {
  const { status, stderr } = await incerta(line, "age\n1\n", { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining(remedy)]);
});

test.each([
  [["bootstrap", "-", "--column", "x", "--by", "g", "--json"]],
  [["fit", "-", "--\x1b[2J"]],
  [["fit", "-", "--level", "\x1b[2J\x9b"]],
])("no control character reaches the terminal from %j", async (words) => {
  const { stdout, stderr } = await incerta(words, "g,x\na\x9b1,1\na\x9b1,2\nb,3\nb,5\n");
  expect(stdout + stderr).toMatch(/\\(u00|x)(9b|1b)/);
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});
