import { DataError } from "@incerta/core";
import { show } from "@incerta/core/internal";

const TOKEN = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|[{}()[\];,|]|[^\s{}()[\];,|]+/g;

/** The words and punctuation of a BIF file, without its comments and commas. */
export class Tokens {
  private readonly matches: RegExpExecArray[];
  position = 0;

  constructor(
    private readonly text: string,
    private readonly source: string,
  ) {
    this.matches = [...text.matchAll(TOKEN)].filter(
      ([token]) => token !== "," && !/^\/[/*]/.test(token),
    );
  }

  /** An error at the token before `position`. */
  error(reason: string, position = this.position): DataError {
    const line = this.text.slice(0, this.matches[position - 1]?.index ?? 0).split("\n").length;
    return new DataError(reason, { source: this.source, line });
  }

  peek(): string | undefined {
    return this.matches[this.position]?.[0];
  }

  next(): string {
    const token = this.peek();
    if (token === undefined) throw this.error("the file ends too early.");
    this.position++;
    return token.replace(/^"(.*)"$/, "$1");
  }

  accept(token: string): boolean {
    if (this.peek() !== token) return false;
    this.position++;
    return true;
  }

  expect(token: string): void {
    const found = this.next();
    if (found !== token) throw this.error(`expected ${show(token)}, got ${show(found)}.`);
  }

  /** The tokens up to `end`, which is passed over. */
  until(end: string): string[] {
    const found: string[] = [];
    while (!this.accept(end)) found.push(this.next());
    return found;
  }
}
