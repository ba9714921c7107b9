import { expect, test } from "vitest";
import { numberColumn } from "../columns/select.js";
import { lifetimeColumns } from "../lifetimes/lifetimes.js";
import { parseCsv } from "./parse.js";

const read = (text) => parseCsv(text, { source: "fans.csv" });

test("columns are typed, and any name is an ordinary name", () => {
  const file = read('__proto__,note\r\n1.5,"a, b"\n-2e3,\n');
  expect([...file.column("__proto__")]).toEqual([1.5, -2000]);
  expect(file.column("note")).toEqual(["a, b", null]);
});

test("an error names the row and its line, past blank lines and quoted line breaks", () => {
  const file = read('Time,note\n1,"two\nlines"\n\n0x10,c\n');
  expect(() => numberColumn(file, "time")).toThrow(
    'fans.csv: row 2 (line 5): Time must be a number, got "0x10".',
  );
});

test.each([
  ["a,b\n1,2,3\n", "row 1 (line 2): there are 3 cells"],
  ["a,a\n1,2\n", 'two columns are named "a"'],
  ['a,b\n1,"2\n', "line 2: a quoted cell is not closed"],
  ["\n", "the file is empty"],
])("malformed text %j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("lifetime columns are found in any letter case, or by the name given", () => {
  expect(lifetimeColumns(read("h,EVENT\n5,1\n"), { time: "h" }).used).toEqual({
    time: "h",
    event: "EVENT",
  });
  expect(() => lifetimeColumns(read("time\n5\n"), { event: "status" })).toThrow(
    'no column "status"',
  );
});
