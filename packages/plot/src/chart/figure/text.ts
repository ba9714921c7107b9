import {
  capitalized,
  digitsFor,
  familyWords,
  formatCount,
  formatPercent,
  formatWithin,
  lazy,
  spreadsOf,
  typesetNumber,
} from "@incerta/core/internal";
import { advances } from "../../generated/advances.js";

const widths = /* @__PURE__ */ lazy(() => advances.split(",").map(Number));

/** The width of a text in the theme's font, in pixels. */
export function textWidth(text: string, fontSize: number): number {
  let total = 0;
  for (const character of text) total += widths()[character.codePointAt(0)!] ?? 100;
  return (total * fontSize) / 100;
}

/** One line that XML can hold: it has no place for control characters or half a surrogate pair. */
export function oneLine(text: string): string {
  return text
    .replace(/[\t\n\r\u2028\u2029]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/**
 * A text as Vega can take it. Its parser reads the strings "if", "constructor" and the like as names
 * of variables. A space after them prevents that, and is trimmed when they are drawn.
 */
export const literal = (text: string) =>
  text === "if" || text in Object.prototype ? `${text} ` : text;

/** Cuts a text to a width. The middle goes, as long names often differ only at one end. */
export function shortened(text: string, width: number, fontSize: number): string {
  const line = oneLine(text);
  if (textWidth(line, fontSize) <= width) return line;
  const characters = [...line];
  let [head, tail] = ["", ""];
  for (let turn = 0; characters.length > 0; turn++) {
    const [start, end] =
      turn % 3 === 2 ? [head, characters.pop() + tail] : [head + characters.shift(), tail];
    if (textWidth(`${start}…${end}`, fontSize) > width) break;
    [head, tail] = [start, end];
  }
  return `${head}…${tail}`;
}

/** Breaks a text at its spaces into lines of a width. The last of `most` lines takes the rest, shortened. */
export function wrapped(text: string, width: number, fontSize: number, most = Infinity): string[] {
  const lines: string[] = [];
  for (const word of oneLine(text).split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length === most || (lines.length > 0 && textWidth(longer, fontSize) <= width))
      lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((line) => shortened(line, width, fontSize));
}

export { digitsFor, typesetNumber as numberText };

export const percentText = (fraction: number, digits = 4) =>
  formatPercent(fraction, digits, typesetNumber);

/** A probability in a few characters. It never rounds to certainty. */
export const probabilityText = (p: number) => (p > 0.9995 && p < 1 ? ">99.9%" : percentText(p, 3));

/** An estimate and its bounds, rounded as a finding rounds them. */
export function boundedTexts(...values: [estimate: number, low: number, high: number]): string[] {
  return spreadsOf(values).map((spread, i) =>
    Number.isFinite(values[i])
      ? formatWithin(values[i], spread).replaceAll("-", "−")
      : typesetNumber(values[i]),
  );
}

export const counted = (count: number, noun: string) => formatCount(count, noun, 9, typesetNumber);

/** A name in camel case as words, such as "Weibull competing risks". */
export const nameWords = (name: string) => capitalized(familyWords(name));

/** A parameter's name as words, such as "failing fraction" or "shape₂". */
const parameterWords = (name: string) =>
  name
    .replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);

/** The numbers among some parameters, such as "shape 2, scale 1,000". `words` is for names that a user chose. */
export function paramsText(params: object, words = parameterWords): string {
  return Object.entries(params)
    .flatMap(([name, value]) =>
      typeof value === "number" ? `${words(name)} ${typesetNumber(value)}` : [],
    )
    .join(", ");
}
