import { requireOptions, requireWithinLimit, show, suggest } from "@incerta/core/internal";
import { networkOf, type Network, type NodeTable } from "../networks/network.js";
import { Tokens } from "./tokens.js";

type Declared = Map<string, { readonly index: number; readonly states: string[] }>;

function readStates(tokens: Tokens): string[] {
  tokens.expect("{");
  while (tokens.accept("property")) tokens.until(";");
  for (const word of ["type", "discrete", "["]) tokens.expect(word);
  const count = tokens.next();
  for (const word of ["]", "{"]) tokens.expect(word);
  const states = tokens.until("}");
  if (
    states.length === 0 ||
    Number(count) !== states.length ||
    new Set(states).size !== states.length
  ) {
    throw tokens.error(`expected ${count} different states, got ${states.join(", ") || "none"}.`);
  }
  tokens.expect(";");
  while (tokens.accept("property")) tokens.until(";");
  tokens.expect("}");
  return states;
}

/** One row of probabilities. Published rows miss 1 by their rounding, so each is scaled to it. */
function readRow(tokens: Tokens, size: number): number[] {
  const row = tokens.until(";").map(Number);
  if (row.length !== size || !row.every((p) => p >= 0))
    throw tokens.error(`expected ${size} probabilities.`);
  const total = row.reduce((a, b) => a + b);
  if (Math.abs(total - 1) > 0.011)
    throw tokens.error(`the probabilities must sum to 1, got ${total}.`);
  return row.map((p) => p / total);
}

function readTable(tokens: Tokens, declared: Declared): NodeTable {
  tokens.expect("(");
  const names = tokens.until(")").filter((token) => token !== "|");
  if (names.length === 0 || new Set(names).size !== names.length)
    throw tokens.error("expected a node and its different parents.");
  const [{ states }, ...parents] = names.map((name) => {
    const node = declared.get(name);
    if (!node) throw tokens.error(`unknown node ${show(name)}. ${suggest(name, declared.keys())}`);
    return node;
  });
  const rows = parents.reduce((count, parent) => count * parent.states.length, 1);
  requireWithinLimit("parseNetwork", "entries in one table", rows * states.length, "maxEntries");
  const table = new Float64Array(rows * states.length).fill(NaN);
  let fallback: number[] | undefined;
  tokens.expect("{");
  while (!tokens.accept("}")) {
    if (tokens.accept("property")) tokens.until(";");
    else if (tokens.accept("default") || (parents.length === 0 && tokens.accept("table")))
      fallback = readRow(tokens, states.length);
    else {
      tokens.expect("(");
      const key = tokens.until(")");
      const places = parents.map((parent, i) => parent.states.indexOf(key[i]));
      if (key.length !== parents.length || places.includes(-1)) {
        throw tokens.error(`(${key.join(", ")}) are not states of ${names.slice(1).join(", ")}.`);
      }
      const at =
        places.reduce((row, place, i) => row * parents[i].states.length + place, 0) * states.length;
      if (!Number.isNaN(table[at]))
        throw tokens.error(`the row (${key.join(", ")}) is given twice.`);
      table.set(readRow(tokens, states.length), at);
    }
  }
  for (let at = 0; at < table.length; at += states.length) {
    if (!Number.isNaN(table[at])) continue;
    if (!fallback) throw tokens.error(`the table of ${show(names[0])} lacks a row.`);
    table.set(fallback, at);
  }
  return { name: names[0], states, parents: parents.map((parent) => parent.index), table };
}

/** A node that lies on a cycle or below one, if there is any. */
function cyclicNode(nodes: readonly NodeTable[]): NodeTable | undefined {
  const waiting = nodes.map((node) => node.parents.length);
  const children = nodes.map((): number[] => []);
  nodes.forEach((node, v) => node.parents.forEach((parent) => children[parent].push(v)));
  const ready = [...nodes.keys()].filter((v) => waiting[v] === 0);
  for (const v of ready)
    for (const child of children[v]) if (--waiting[child] === 0) ready.push(child);
  return nodes.find((_, v) => waiting[v] > 0);
}

/**
 * Reads a Bayesian network from BIF text. `source` names the file in messages.
 *
 * @throws DataError, with the line, if the text is malformed.
 */
export function parseNetwork(text: string, options: { readonly source?: string } = {}): Network {
  if (typeof text !== "string")
    throw new TypeError(`parseNetwork: expected text, got ${show(text)}.`);
  requireOptions("parseNetwork", options, ["source"]);
  const tokens = new Tokens(text, options.source ?? "parseNetwork");
  const declared: Declared = new Map();
  const tables = new Map<string, NodeTable>();
  do {
    if (tokens.accept("network")) tokens.until("}");
    else if (tokens.accept("variable")) {
      const name = tokens.next();
      if (declared.has(name)) throw tokens.error(`${show(name)} is declared twice.`);
      declared.set(name, { index: declared.size, states: readStates(tokens) });
    } else {
      tokens.expect("probability");
      const node = readTable(tokens, declared);
      if (tables.has(node.name)) throw tokens.error(`${show(node.name)} has two tables.`);
      tables.set(node.name, node);
    }
  } while (tokens.peek() !== undefined);

  const nodes = [...declared.keys()].map((name) => {
    const node = tables.get(name);
    if (!node) throw tokens.error(`${show(name)} has no table of probabilities.`);
    return node;
  });
  const cyclic = cyclicNode(nodes);
  if (cyclic) throw tokens.error(`the ancestors of ${show(cyclic.name)} form a cycle.`);
  return networkOf(nodes);
}
