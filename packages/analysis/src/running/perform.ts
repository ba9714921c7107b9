// Runs an analysis: checks its options, opens its data, and makes its finding.
import { frameColumns, isPlainRecord, isRowObject } from "@incerta/core/internal";
import { pacer, requireOptions, show } from "@incerta/core/internal";
import type { FileTable } from "@incerta/io";
import { checkOptions } from "../declaration/check.js";
import type { SettingsOf } from "../declaration/option.js";
import type { reportOptions } from "../declaration/shared.js";
import { givenInputs } from "../finding/inputs.js";
import { makeFinding } from "../finding/finding.js";
import type { Finding } from "../finding/types.js";
import { mendingLists } from "../input/commas.js";
import { IN_MEMORY, openInput, type Input } from "../input/input.js";
import type { Definition } from "./analysis.js";
import type { Context, Host } from "./host.js";
import { share } from "./share.js";
import { wording } from "./wording.js";

const hostKeys = [
  "onProgress",
  "signal",
  "files",
  "executor",
  "threadModule",
  "histogramFromFiles",
  "charts",
  "readable",
  "nameOption",
];

/** Whether something is one row, and not a path, a file or a whole table. A spare field may hold anything. */
function isRow(item: unknown): boolean {
  if (!isRowObject(item) || frameColumns(item)) return false;
  const fields = Object.values(item).filter((field) => field !== undefined);
  const cells = fields.filter((field) => Object(field) !== field || field instanceof Date);
  // An instance with other members, such as a database's result, holds a table.
  return cells.length > 0 && (isPlainRecord(item) || cells.length === fields.length);
}

/** The data as a list of inputs. An array of row objects is one table, and any other array is several inputs. */
function listOf({ name, input }: Definition, data: unknown): unknown[] {
  const isList = input?.many && Array.isArray(data) && data.length > 0;
  const several = isList && (input.documentOnly || !isRow(data[0]));
  const list = several ? data : data === undefined || data === null ? [] : [data];
  if (input ? list.length > 0 || input.optional : list.length === 0) return list;
  throw new TypeError(`${name}: expected ${input?.help ?? "no data"}, got ${show(data)}.`);
}

export async function perform(
  definition: Definition,
  data: unknown,
  options: unknown,
  host: Host,
): Promise<Finding> {
  const { name, options: declared } = definition;
  requireOptions(name, options, Object.keys(declared));
  requireOptions(name, host, hostKeys);
  const { signal, onProgress } = host;
  const { reword, rewordError } = wording(declared, host.nameOption);
  const [opened, read] = [[] as string[], [] as (string | FileTable)[]];
  const kept = <Read extends string | FileTable>(contents: Read) => (read.push(contents), contents);
  function open(data: unknown): Input {
    const input = openInput(data, host.files);
    opened.push(input.name);
    return {
      ...input,
      table: (...how) => input.table(...how).then(kept),
      textOrTable: (...how) => input.textOrTable(...how).then(kept),
    };
  }
  try {
    const { given, settings } = await checkOptions(name, declared, options as object);
    const { title, digits } = settings as SettingsOf<typeof reportOptions>;
    if (digits !== undefined && !(Number.isInteger(digits) && digits >= 1 && digits <= 17))
      throw new RangeError(
        `${name}: \`digits\` must be a whole number from 1 to 17, got ${digits}.`,
      );
    const lists = Object.keys(given)
      .filter((option) => declared[option].type === "column" && declared[option].many === "list")
      .map((option) => given[option] as string[]);
    const inputs = listOf(definition, data).map((one) => mendingLists(open(one), lists));
    const pause = pacer(signal);
    const context: Context = {
      host,
      open,
      progress: (stage, fraction) => (onProgress?.({ stage, fraction }), pause()),
      watch: (stage) => ({
        signal,
        onProgress: ({ completed, total }) => onProgress?.({ stage, fraction: completed / total }),
      }),
      share: (...work) => share(name, context, ...work),
      refuse(names, reason) {
        const stray = names.find((option) => option in given);
        const off = stray && given[stray] === false ? ": false" : "";
        if (stray) throw new RangeError(`${name}: \`${stray}${off}\` ${reason}.`);
      },
    };
    await context.progress("Reading");
    const outcome = await (await definition.load()).run(inputs, settings as never, context);
    const plot = host.charts === false ? undefined : await import("@incerta/plot");
    await pause();
    const names = inputs.map((input) => input.name.split(/[\\/]/).at(-1));
    const subject = names.length > 3 ? `${names.length} files` : names.join(", ");
    const said = (lines: readonly string[]) => [...new Set(lines)].map(reword);
    const ofTables = read.flatMap((contents) =>
      typeof contents === "string" ? [] : contents.notes,
    );
    const readingNotes = said([...ofTables, ...(outcome.readingNotes ?? [])]);
    const reworded = {
      ...{ readingNotes, notes: said(outcome.notes), warnings: said(outcome.warnings) },
      inputs: {
        ...(subject && { Data: subject }),
        ...givenInputs(declared, given),
        ...outcome.inputs,
      },
    };
    const usual = `${definition.subject}${subject && subject !== IN_MEMORY ? `: ${subject}` : ""}`;
    return await makeFinding(title ?? usual, { ...outcome, ...reworded }, { digits }, plot);
  } catch (error) {
    if (error instanceof Error && error !== signal?.reason) {
      const message = rewordError(error, name, opened);
      // A stack begins with the message, and is what Node prints.
      const stack = error.stack?.replace(error.message, () => message);
      Object.defineProperties(error, { message: { value: message }, stack: { value: stack } });
    }
    throw error;
  }
}
