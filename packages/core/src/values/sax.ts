// What the readers of workbooks and of networks both need of the XML parser saxen, which has no type declarations.

export type Decode = (text: string) => string;

export interface SaxParser {
  on(
    event: "openTag",
    handle: (name: string, attributes: () => Record<string, string>, decode: Decode) => void,
  ): void;
  on(event: "closeTag" | "cdata", handle: (text: string) => void): void;
  on(event: "text", handle: (text: string, decode: Decode) => void): void;
  on(event: "error", handle: (error: Error) => void): void;
  write(xml: string): void;
  end(): void;
}

/** saxen cuts a character reference to 16 bits, so one beyond that becomes its character first. */
export function decodeXml(text: string, decode: Decode): string {
  if (!text.includes("&")) return text;
  return decode(
    text.replace(/&#(x[\da-f]+|\d+);/gi, (whole, digits: string) => {
      const code = Number(`0${digits}`);
      return code > 0xffff && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    }),
  );
}
