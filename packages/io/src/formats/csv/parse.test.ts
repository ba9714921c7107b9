import { describe, expect, test } from "vitest";
import { numberColumn } from "../../columns/select.js";
import { plain } from "../../node/testing/files.js";
import { parseCsv } from "./parse.js";

const read = (text, options = {}) => parseCsv(text, { source: "fans.csv", ...options });
const clean = "time,event\n450.5,1\n460,0\n1150,1\n";
const expected = { time: [450.5, 460, 1150], event: [1, 0, 1] };
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("each ordinary form gives the clean file's table", () => {
  test.each([
    ["a byte-order mark", `\uFEFF${clean}`],
    ["UTF-16", utf16(`\uFEFF${clean}`)],
    ["UTF-16, big end first", utf16(`\uFEFF${clean}`).swap16()],
    ["UTF-16 without its mark", utf16(clean)],
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["mixed line ends, and none at the end", "time,event\r\n450.5,1\r460,0\r\r\n1150,1"],
    ["DOS's end-of-file mark", `${clean}\x1a`],
    ["semicolons", clean.replaceAll(",", ";")],
    ["tabs", clean.replaceAll(",", "\t")],
    ["pipes", clean.replaceAll(",", "|")],
    ["aligned spaces", "  time  event\n 450.5      1 \n   460\t0\n  1150      1\n"],
    ["spaces and decimal commas", "time event\n450,5 1\n460,0 0\n1150,0 1\n"],
    ["semicolons and decimal commas", "time;event\n450,5;1\n460,0;0\n1.150,0;1\n"],
    ["quoted decimal commas", 'time,event\n"450,5",1\n460,0\n1150,1\n'],
    ["a sep= line", `sep=^\n${clean.replaceAll(",", "^")}`],
    ["quotes everywhere", clean.replace(/[^,\n]+/g, '"$&"')],
    ["spaces round the cells", ' time , "event" \n 450.5 , 1\n460 ,0 \n1150, "1"\n'],
    ["a title", `Fan survey\n${clean}`],
    ["a padded title and a gap", `Fan survey,\n,\n${clean}`],
    ["a title as wide as the table", `Fan survey, north site\n${clean}`],
    ["a title with another delimiter", `Fans, north, 2024\n${clean.replaceAll(",", ";")}`],
    ["a title with an open quote", `Fans of 12" and more\n${clean}`],
    ["more title than table", `Survey\nSite:,North\nUnits:,3\nYear:,2024\nBy:,QA\n\n${clean}`],
    ["comments", `# a, "b\ntime,event\n450.5,1\n# replaced, see log\n460,0\n// c\n1150,1\n#\n`],
    ["a header in a comment", `# from NumPy\n# ${clean}`],
    ["the same between spaces", `# ${clean.replaceAll(",", " ")}`],
    ["empty rows", '\n\ntime,event\n\n450.5,1\n,\n460,0\n  \n"",""\n1150,1\n,\n\n'],
    ["empty columns on both sides", clean.replace(/.+/g, ",$&,,")],
    ["a delimiter after the rows only", "time,event\n450.5,1,\n460,0,\n1150,1,\n"],
    ["a delimiter after the header only", clean.replace("event", "event,")],
    ["a Markdown table", "|time|event|\n|---|---|\n|450.5|1|\n|460|0|\n|1150|1|\n"],
    ["two files joined", "time,event\n450.5,1\n\uFEFFtime,event\n460,0\ntime,event\n1150,1\n"],
    ["Lea's suffixes", clean.replace("time,event", "time{f},event {i}")],
  ])("%s", (_, text) => {
    const table = read(text);
    expect([plain(table), table.warnings]).toEqual([expected, []]);
  });

  test.each([
    ["no header", clean.slice(11), { names: ["time", "event"] }],
    ["no header, under a title", `Fans\n${clean.slice(11)}`, { names: ["time", "event"] }],
    ["no header, between spaces", "450.5 1\n460 0\n1150 1", { names: ["time", "event"] }],
    ["other names", clean.replace("time", "t"), { names: ["time", "event"], header: true }],
    ["lines to skip", `1,2\n"3\n${clean}`, { skip: 2 }],
    ["a rare delimiter", clean.replaceAll(",", ":"), { delimiter: ":" }],
  ])("%s, by option", (_, text, options) => {
    expect(plain(read(text, options))).toEqual(expected);
  });
});

test.each([
  ["time\n450.5\n\n460\n", [450.5, 460]],
  ["Fan survey\ntime\n450.5\n460\n", [450.5, 460]],
  ["time\n450,5\n460,25\n", [450.5, 460.25]],
  ["Time, h\n450,5\n460,25\n", [450.5, 460.25]],
  ["Time (h)\n1 450\n12 460\n", [1450, 12460]],
  ["time;\n450,5;\n460;\n", [450.5, 460]],
  ["time\n(h)\n450\n460\n", [450, 460]],
  ["Time (h)  event\n450  1\n460  0\n", [450, 460]],
  ['"time" "event"\n"1" 450 1\n"2" 460 0\n"3" 470 0\n', [450, 460, 470]],
  [",time\n0,450\n1,460\n", [450, 460]],
  ['"time","n"\n"Ford",450,1\n"Fiat",460,0\n"Opel",470,0\n', [450, 460, 470]],
  ['time,note\n450,"a\n""b""\nc"\n460,5\n', [450, 460]],
  ['note,time\n"the \\"old\\", big one",450\n"\\"x\\"",460\n', [450, 460]],
  ['path,time\n"C:\\logs\\",450\n"D:\\",460\n', [450, 460]],
  ["x,time,x\na,450,b\nc,460,d\n", [450, 460]],
  ["id,time,a,b\nK1,450,<1,<2\nK2,460,4,5\n", [450, 460]],
  ["Logger,7,v2,prog\nSTAMP,time\nTS,h\n,Smp\n2024-01-01,450\n2024-01-02,460\n", [450, 460]],
])("the times of %j are found", (text, times) => {
  expect([...numberColumn(read(text), "time")]).toEqual(times);
});

test("a single column of words is not split at its spaces", () => {
  expect(plain(read("city\nNew York\nSan José\n"))).toEqual({ city: ["New York", "San José"] });
});

test("a table of words finds its header under a title", () => {
  expect(plain(read("Patients\n\nsmoker,ill\nyes,no\nno,no\n"))).toEqual({
    smoker: ["yes", "no"],
    ill: ["no", "no"],
  });
});

test("lists within cells do not become the delimiter", () => {
  expect(read("id,parts\n1,2;3;4\n2,5;6;7\n").column("parts")).toEqual(["2;3;4", "5;6;7"]);
});

test("years can be names", () => {
  expect(read("site,2019,2020\na,5,7\nb,6,9\n").names).toEqual(["site", "2019", "2020"]);
});

test("Windows-1252 is read with a note, and any other code page by option", () => {
  const bytes = Buffer.from("site,n\nZ\xfcrich \x80,1\n", "latin1");
  const table = read(bytes);
  expect(table.column("site")).toEqual(["Zürich €"]);
  expect(table.notes[0]).toContain("Windows-1252");
  expect(read(bytes, { encoding: "windows-1251" }).column("site")).toEqual(["Zьrich Ђ"]);
  expect(() => read(bytes, { encoding: "utf-8" })).toThrow("not valid UTF-8");
});

test("quoted cells keep delimiters, quotes and line breaks, and any name is ordinary", () => {
  const table = read('__proto__,constructor\r\n1.5,"a, ""b""\r\n# c"\n-2e3,5" pipe\n0,"Big" fan\n');
  expect([...table.column("__proto__")]).toEqual([1.5, -2000, 0]);
  expect(table.column("constructor")).toEqual(['a, "b"\n# c', '5" pipe', '"Big" fan']);
  expect(() => table.column("toString")).toThrow("there is no column");
});

test("an error names the row and its line, past blank lines and quoted line breaks", () => {
  expect(() => numberColumn(read('Time,note\n1,"two\nlines"\n\n0x10,c\n'), "time")).toThrow(
    'fans.csv: row 2 (line 5): Time must be a number, got "0x10".',
  );
});

test.each([
  ["time,event\nsoon,1\n5,0\n", 'row 1 (line 2): time must be a number, got "soon"'],
  ["time\nsoon\n5\n6\n", 'row 1 (line 2): time must be a number, got "soon"'],
  ["time,event\nNA,NA\n5,0\n", "row 1 (line 2): time is missing"],
  ["time,event\n5,1\n#N/A,0\n", "row 2 (line 3): time is missing"],
  ["time,event\n5,1\n#DIV/0!,0\n", 'got "#DIV/0!"'],
  ["time,event\n5,1\n####,\n6,1\n####,0\n", 'got "####"'],
  ['time\n5\n""\n6\n', "row 2 (line 3): time is missing"],
])("the bad cell in %j passes for neither a title nor a comment", (text, message) => {
  expect(() => numberColumn(read(text), "time")).toThrow(message);
});

test.each([
  ["id,time\n#1,5\n#2,6\n", [5, 6], undefined],
  ["#,time\n1,5\n2,6\n", [5, 6], undefined],
  ["id,time\nA,5\n#B,6\n", [5, 6], "Line 3 begins like a comment, but was read as a row"],
  ["time,event\n5,1\n#6,0\n7,1\n", [5, 7], "Line 3 looks like a row, but was skipped"],
  ["id,time\nA,5\nSubtotal,5\nB,7\n", [5, 5, 7], "Line 3 looks like a summary"],
  ["id,time\nA,5\nB,7\nAverage,6\n", [5, 7, 6], "Line 4 looks like a summary"],
  ["time\n5,1\n6,0\n", [5.1, 6], "was read as one number"],
  ["```csv\ntime,event\n5,1\n6,0\n```\n", [5, 6], "Line 5 and any below it were skipped"],
  ["id,time\nA,5\nB,6\nTotal,11\n", [5, 6], "Line 4 and any below it were skipped"],
  ["time,event\n5,1\n6,0\n\nExported by QA,\n", [5, 6], "Line 5 and any below it were skipped"],
  ['time,note\n5,"\n6,"\n7,a\n', [5, 7], "Line 2 has a quoted cell that holds"],
])("%j warns of what could be read otherwise", (text, times, warning) => {
  const table = read(text);
  expect([...numberColumn(table, "time")]).toEqual(times);
  expect(table.warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test.each([
  ["a,b\n1,2,3\n", "row 1 (line 2): there are 3 cells, but the header has 2"],
  ["a,b\n1,5,1\n2,5,0\n4,5,1\n", "row 1 (line 2): there are 3 cells"],
  ["a,b\n1,2\n3\n4,5\n", "row 2 (line 3): there is 1 cell"],
  ["a,b\nA,2\nB,3\nC", "row 3 (line 4): there is 1 cell"],
  ["a,note\n450,\n1,234,\n460,\n", "row 2 (line 3): there are 3 cells"],
  ['"a","b","c"\n"x; y","1"\n"z; y","2"\n', "there are 2 cells, but the header has 3"],
  ["id,x\nA,1,5\nB,2,5\nC,3,5\n", "there are 3 cells"],
  ['a,b\n1,"2\n', "line 2: a quoted cell is not closed"],
  ['a,b\n1,"x\n2,"y\n3,z\n', "line 2: a quoted cell is not closed"],
  ["450,1\n460,0\n", "there is no header"],
  ["450\n460\n", "Name the columns with the names option"],
  ["\n", "the file is empty"],
  ["# nothing\n", "nothing but comments"],
  ["a\0\x01\x02b,c\n", "this is not text"],
])("malformed text %j is refused", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("first rows with a single value are not titles", () => {
  const table = read("30,\n40,\n1,2\n3,4\n5,6\n", { names: ["lower", "upper"] });
  expect([...table.numbers("lower")]).toEqual([30, 40, 1, 3, 5]);
});

test("empty lines in a single column are mentioned", () => {
  expect([read("x\n1\n\n2\n").notes.length, read("x\n\n1\n2\n\n").notes.length]).toEqual([1, 0]);
});

test("too few names do not turn two columns into decimals", () => {
  expect(() => read("450,1\n460,0\n", { names: ["time"] })).toThrow("there are 2 columns");
});

test("rows, quotes and line ends survive the edges of chunks", () => {
  const rows = Array.from({ length: 9e4 }, (_, i) => `${i},"é${"x".repeat(i % 23)}\r\n""q"""\r\n`);
  const table = read(`n,note\r\n${rows.join("")}`);
  const notes = table.column("note");
  expect([table.rowCount, table.lineOf(89_999)]).toEqual([9e4, 180_000]);
  expect(
    table.numbers("n").every((n, i) => n === i && notes[i] === `é${"x".repeat(i % 23)}\n"q"`),
  ).toBe(true);
});

test.each([
  ["a\n1\n2\n3\n", { maxRows: 2 }, "maxRows"],
  [`a,b\n1,${"x".repeat(2 ** 20 + 1)}\n`, {}, "maxCellBytes"],
  [`a,b\n1,"${"2,3\n".repeat(2 ** 19)}`, {}, "maxCellBytes"],
])("limit %# is refused by name", (text, options, option) => {
  expect(() => read(text, options)).toThrow(
    expect.objectContaining({
      code: "LIMIT_EXCEEDED",
      details: expect.objectContaining({ option }),
    }),
  );
});

test.each([
  { delimeter: ";" },
  { delimiter: ";;" },
  { decimal: "x" },
  { encoding: "klingon" },
  { maxRows: 0 },
  { types: { a: "date" } },
])("the options %j are refused", (options) => {
  expect(() => read(Buffer.from("a\n1\n"), options)).toThrow(/^\w+: /);
});

test.each(["ND,ND", "-,-", "trace,low"])("a first row of %s is no header", (marks) => {
  const table = read(`well,iron,lime\nW1,${marks}\nW2,3,4\nW3,5,6\nW4,7,9\n`);
  expect([table.names, table.rowCount]).toEqual([["well", "iron", "lime"], 4]);
});

test("a name that recurs takes the heading above it, or else a number and cannot be asked for bare", () => {
  expect(read(",Left,,Right,\nid,x,y,x,y\na,1,2,3,4\nb,5,6,7,9\n").names).toEqual([
    "id",
    "Left x",
    "Left y",
    "Right x",
    "Right y",
  ]);
  expect(() => numberColumn(read("a, a\n1,2\n"), "a")).toThrow(
    'any of the columns "a (1)", "a (2)"',
  );
});

test.each([";", "\t", "|"])("a title's comma does not outweigh the delimiter %j", (mark) => {
  const rows = ["Pump;Fitted;Load", "A;03.05.2021;5,9", "B;08.07.2020;6,3", "C;20.08.2021;4,3"];
  const text = ["Seal register, north site", "", ...rows].join("\n").replaceAll(";", mark);
  expect([...parseCsv(text).column("Load")]).toEqual([5.9, 6.3, 4.3]);
});
