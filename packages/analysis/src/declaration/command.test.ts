import fc from "fast-check";
import { expect, test } from "vitest";
import { flagWords } from "./command.js";
import { parseOptions } from "./parse.js";

test("a list's flag is read back as the list, whatever its items hold", () => {
  const declared = { column: { type: "column", many: "list" } };
  const item = fc.string({ unit: fc.constantFrom(...`a-=, "'`), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(item, { minLength: 1, maxLength: 4 }), (column) => {
      const [flag, text = flag.slice("--column=".length)] = flagWords(declared, { column });
      expect(parseOptions(declared, { column: text })).toEqual({ column });
    }),
    { seed: 1, numRuns: 500 },
  );
});
