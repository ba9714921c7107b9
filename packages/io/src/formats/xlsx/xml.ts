import { decodeXml, type SaxParser } from "@incerta/core/internal";
// @ts-expect-error saxen has no type declarations.
import { Parser } from "saxen";
import { slices } from "../../reading/chunks.js";

/** Gives an attribute of the element just opened, whatever its namespace prefix. */
export type Attribute = (name: string) => string | undefined;

export interface XmlVisitor {
  open?(name: string, attribute: Attribute): void;
  text?(text: string): void;
  close?(name: string): void;
}

const local = (name: string) => name.slice(name.indexOf(":") + 1);

/** Walks an XML document, giving names without their prefixes. It throws if that is malformed. */
export function visitXml(bytes: Uint8Array, visitor: XmlVisitor): void {
  const parser = new Parser() as SaxParser;
  let depth = 0;
  parser.on("openTag", (tag, attributes, decode) => {
    depth++;
    visitor.open?.(local(tag), (name) => {
      const all = attributes();
      const value =
        all[name] ??
        (name === "id"
          ? all[Object.keys(all).find((key) => local(key) === name) ?? name]
          : undefined);
      return value && decodeXml(value, decode);
    });
  });
  parser.on("text", (text, decode) => visitor.text?.(decodeXml(text, decode)));
  parser.on("cdata", (text) => visitor.text?.(text));
  parser.on("closeTag", (tag) => {
    depth--;
    visitor.close?.(local(tag));
  });
  const decoder = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8", { fatal: true });
  for (const chunk of slices(bytes)) parser.write(decoder.decode(chunk, { stream: true }));
  parser.end();
  if (depth !== 0) throw new Error("its XML is cut short");
}
