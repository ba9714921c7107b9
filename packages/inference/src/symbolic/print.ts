import { magnitude } from "../numbers/integers.js";
import type { Factored } from "./factor.js";
import { termCount, type Polynomial } from "./polynomial.js";

/** How a language writes formulas. */
export interface Syntax {
  readonly times: string;
  name(name: string): string;
  power(base: string, exponent: number): string;
  group(sum: string): string;
  /** Set where a fraction has a bar, which groups both of its parts. */
  over?(top: string, bottom: string): string;
}

const parenthesize = (sum: string) => `(${sum})`;

export const TEXT: Syntax = {
  times: "*",
  name: (name) => name,
  power: (base, exponent) => `${base}^${exponent}`,
  group: parenthesize,
};

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)$/;

function latexWord(word: string): string {
  if (GREEK.test(word)) return `\\${word}`;
  return /^(\p{L}|\d+)$/u.test(word) ? word : `\\mathit{${word.replaceAll("_", "\\_")}}`;
}

export const LATEX: Syntax = {
  times: " ",
  name(name) {
    const [, stem, index] = /^(\p{L}+)(?:_|(?=\d))([\p{L}\d]+)$/u.exec(name) ?? [];
    return stem ? `${latexWord(stem)}_{${latexWord(index)}}` : latexWord(name);
  },
  power: (base, exponent) => `${base}^{${exponent}}`,
  group: (sum) => `\\left(${sum}\\right)`,
  over: (top, bottom) => `\\frac{${top}}{${bottom}}`,
};

const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|var|void|while|with|yield)$/;

export const JAVASCRIPT: Syntax = {
  times: " * ",
  name: (name) => (RESERVED.test(name) ? `$${name}` : name),
  // Bracketed, because -x ** 2 is a syntax error.
  power: (base, exponent) => `(${base} ** ${exponent})`,
  group: parenthesize,
};

const raised = (base: string, exponent: number, syntax: Syntax) =>
  exponent === 1 ? base : syntax.power(base, exponent);

function printSum(sum: Polynomial, syntax: Syntax): string {
  let text = "";
  (function write(part: Polynomial, powers: readonly string[]): void {
    if (typeof part !== "bigint") {
      for (let k = part.coefficients.length - 1; k > 0; k--) {
        write(part.coefficients[k], [...powers, raised(syntax.name(part.name), k, syntax)]);
      }
      write(part.coefficients[0], powers);
    } else if (part !== 0n) {
      const size = magnitude(part);
      text += text === "" ? (part < 0n ? "-" : "") : part < 0n ? " - " : " + ";
      text += (size === 1n && powers.length > 0 ? powers : [size, ...powers]).join(syntax.times);
    }
  })(sum, []);
  return text;
}

function printProduct({ constant, factors }: Factored, syntax: Syntax, alone: boolean): string[] {
  const size = magnitude(constant);
  const parts = factors.map(([factor, times]) => {
    const text = printSum(factor, syntax);
    const bare = termCount(factor) === 1 || (alone && size === 1n && factors.length * times === 1);
    return raised(bare ? text : syntax.group(text), times, syntax);
  });
  return size === 1n && parts.length > 0 ? parts : [String(size), ...parts];
}

export function printRatio(top: Factored, bottom: Factored, syntax: Syntax): string {
  const sign = top.constant < 0n ? "-" : "";
  const isWhole = bottom.constant === 1n && bottom.factors.length === 0;
  const barred = syntax.over !== undefined;
  const above = printProduct(top, syntax, isWhole ? !sign : barred).join(syntax.times);
  if (isWhole) return sign + above;
  const parts = printProduct(bottom, syntax, barred);
  const below = parts.join(syntax.times);
  if (syntax.over) return sign + syntax.over(above, below);
  return `${sign}${above}${syntax.times.replace("*", "/")}${parts.length > 1 ? `(${below})` : below}`;
}
