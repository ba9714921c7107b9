// Where `system` gets its tree: from Open-PSA files, from JSON whose events may name saved fits, or as it is.
import { DataError } from "@incerta/core";
import { isPlainRecord, listed, show } from "@incerta/core/internal";
import { faultTree, parseFaultTree } from "@incerta/inference";
import type { FaultTree, FaultTreeDefinition, SystemPart } from "@incerta/inference";
import { fitFromJSON, lifetimeFromJSON, posteriorFromJSON } from "@incerta/reliability";
import type { SettingsOf } from "../../declaration/option.js";
import type { Input } from "../../input/input.js";
import type { Context } from "../../running/host.js";
import type { options } from "./declare.js";

export type Settings = SettingsOf<typeof options>;

export interface System {
  readonly tree: FaultTree;
  /** Whether a part is a fit or a posterior. */
  readonly fromRecords?: boolean;
  readonly timeUnit?: string;
}

export const isJson = (text: string) => /^\s*\{/.test(text);
const baseName = (path: string) => path.replace(/^.*[\\/]/, "");

function readJson(text: string, source: string): Record<string, unknown> {
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch (error) {
    throw new DataError(`this is not valid JSON (${(error as Error).message}).`, { source });
  }
}

/** A stored distribution, fit or posterior, or a family with its parameters. */
function revive(stored: Record<string, unknown>): SystemPart {
  if (stored.format === undefined || stored.format === "incerta.distribution")
    return lifetimeFromJSON({ format: "incerta.distribution", version: 1, ...stored });
  if (stored.format === "incerta.posterior") return posteriorFromJSON(stored);
  const saved = fitFromJSON(stored);
  if (saved.kind === "distribution") return saved;
  throw new RangeError("its life depends on covariates or stresses, so it cannot be a part.");
}

/** The tree of a definition. `find` gives the text of a file that an event names. */
async function fromDefinition(
  definition: Record<string, unknown>,
  source: string,
  { top, maxEntries }: Partial<Settings>,
  find: (file: string) => Promise<string>,
): Promise<System> {
  const units = new Set<string>();
  // Events that store the same life, or name the same file, get one part and so one draw.
  const parts = new Map<string, SystemPart>();
  async function partOf(given: unknown, shared = true): Promise<unknown> {
    const file = isPlainRecord(given) ? given.fit : given;
    const stored = typeof file === "string" ? readJson(await find(file), file) : given;
    if (!isPlainRecord(stored) || Object.values(stored).some((x) => typeof x === "function"))
      return stored;
    if ("probability" in stored) return { probability: await partOf(stored.probability, false) };
    if (!("format" in stored || "family" in stored))
      throw new RangeError(
        `expected a probability, the name of a saved fit, or a life such as { "family": "weibull", "params": { "shape": 2, "scale": 900 } }.`,
      );
    if (typeof stored.timeUnit === "string") units.add(stored.timeUnit);
    if (!shared && typeof file !== "string") return revive(stored);
    const key = JSON.stringify(stored);
    return parts.get(key) ?? parts.set(key, revive(stored)).get(key);
  }
  const events: [string, unknown][] = [];
  for (const [name, given] of Object.entries(
    isPlainRecord(definition.events) ? definition.events : {},
  )) {
    try {
      events.push([name, await partOf(given)]);
    } catch (error) {
      const reason = (error as Error).message.replace(/^\w+: /, "");
      throw new DataError(`in the event ${show(name)}: ${reason}`, { source });
    }
  }
  if (units.size > 1)
    throw new DataError(
      `its fits were saved in ${listed([...units])}. Fit them again in one unit of time.`,
      { source },
    );
  const read = { ...definition, events: Object.fromEntries(events), top: top ?? definition.top };
  const tree = faultTree(read as FaultTreeDefinition, { maxEntries });
  const fromRecords = events.some(([, part]) => "drawModel" in Object(part));
  return { tree, fromRecords, timeUnit: [...units][0] };
}

export async function openSystem(
  inputs: readonly Input[],
  settings: Settings,
  { host, open, refuse }: Context<keyof Settings>,
): Promise<System> {
  const { top, maxEntries } = settings;
  const { given } = inputs[0];
  if (typeof (given as Partial<FaultTree>).cutSets === "function") {
    refuse(["top", "maxEntries"], "cannot be used with a tree that is already made");
    return { tree: given as FaultTree };
  }
  const texts: string[] = [];
  for (const input of inputs) texts.push(await input.text());
  const names = inputs.map(({ name }) => name);
  if (!texts.some(isJson))
    return { tree: parseFaultTree(texts, { top, maxEntries, source: names }) };

  const contents = inputs.map((input, i) =>
    isPlainRecord(input.given) ? input.given : readJson(texts[i], names[i]),
  );
  const at = contents.findIndex((one) => isPlainRecord(one) && "gates" in one);
  if (at < 0)
    throw new DataError(`expected a fault tree, with "gates" and "events".`, { source: names[0] });
  const unread = new Set(names.filter((_, i) => i !== at));
  /** A file that was given with the tree, or else one beside it. */
  async function find(file: string): Promise<string> {
    const place = names.findIndex((name, i) => i !== at && baseName(name) === file);
    if (place >= 0) return (unread.delete(names[place]), texts[place]);
    const path = inputs[at].given;
    if (!host.files || typeof path !== "string")
      throw new RangeError(`give the file ${show(file)} together with the tree.`);
    const beside = /^([a-z]:)?[\\/]/i.test(file) ? file : path.replace(/[^\\/]*$/, "") + file;
    unread.delete(beside);
    return open(beside).text();
  }
  const system = await fromDefinition(contents[at], names[at], settings, find);
  for (const source of unread)
    throw new DataError(`no event of ${names[at]} names this file. A tree in JSON is one file.`, {
      source,
    });
  return system;
}
