// An XML document as a tree of elements. A document type is passed over, so no entity is ever fetched or expanded.
import { decodeXml, type SaxParser } from "@incerta/core/internal";
// @ts-expect-error saxen has no type declarations.
import { Parser } from "saxen";
import type { ErrorAt } from "../model/builder.js";

export interface Element {
  /** In capitals. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: Element[];
  text: string;
  /** The offset of its opening tag. */
  readonly at: number;
}

/**
 * A comment, character data, an instruction or a tag, with the text that follows. Each runs to its own
 * end, because saxen reads an unfinished one again at every write.
 */
const PIECE =
  /<(?:!--[^]*?(?:-->|$)|!\[CDATA\[[^]*?(?:\]\]>|$)|\?[^]*?(?:\?>|$)|[^>"']*(?:(?:"[^"]*"|'[^']*'|["'])[^>"']*)*)[^<]*/g;

/** The document, as an element whose children are its roots. */
export function readXml(text: string, errorAt: ErrorAt): Element {
  const open: Element[] = [{ name: "", attributes: {}, children: [], text: "", at: 0 }];
  const inner = () => open[open.length - 1];
  const written: string[] = [];
  let at = 0;
  const parser = new Parser() as SaxParser;
  parser.on("openTag", (name, attributes, decode) => {
    const decoded = Object.entries(attributes()).map(([key, raw]) => [key, decodeXml(raw, decode)]);
    const element = {
      name: name.toUpperCase(),
      attributes: Object.fromEntries(decoded),
      children: [],
      text: "",
      at,
    };
    inner().children.push(element);
    open.push(element);
    written.push(name);
  });
  parser.on("closeTag", () => [open, written].forEach((stack) => stack.pop()));
  parser.on("text", (raw, decode) => (inner().text += decodeXml(raw, decode)));
  parser.on("cdata", (raw) => (inner().text += raw));
  parser.on("error", ({ message }) => {
    const expected =
      open.length > 1 ? `expected </${inner().name}>` : "this is not well-formed XML";
    throw errorAt(`${expected} (${message}).`, at);
  });
  // saxen drops an attribute with blanks around its "=", and wants a closing tag in the case of the opening one.
  const forSaxen = (tag: string) =>
    tag.toUpperCase() === `</${inner().name}`
      ? `</${written.at(-1)}`
      : tag.replace(/(?<!\s)\s*=\s*(?=["'])/g, "=");
  // It is fed one tag at a time, because its own positions take a pass over the text each.
  for (const piece of text.matchAll(PIECE)) {
    at = piece.index;
    parser.write(piece[0].replace(/^<[^!?][^>]*/, forSaxen));
  }
  parser.end();
  return open[0];
}
