// The fields of an analysis's form, from the declarations of its options.
import type { AnalysisDescription, OptionDescription } from "@incerta/analysis";
import type { Contents, Form, Value } from "./protocol.js";

export interface Field extends OptionDescription {
  readonly name: string;
}

/** An option's name in words, such as "Use stress". */
export const labelOf = (name: string) =>
  name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export const isFilled = (value?: Value) =>
  typeof value === "object"
    ? value instanceof File || Object.keys(value).length > 0
    : value !== undefined && value !== "";

const allFields = ({ options }: AnalysisDescription): Field[] =>
  Object.entries(options).map(([name, option]) => ({ name, ...option }));

/** The options of reading a file, which are asked for once, beside the file. */
export const readingFields = (catalog: readonly AnalysisDescription[]): Field[] =>
  allFields(catalog.find(({ input }) => input && !input.documentOnly)!).filter(
    ({ reading }) => reading,
  );

/** The values that are sent: those of the fields that are shown and filled in. */
export const filledIn = (fields: readonly Field[], form: Form): Form =>
  Object.fromEntries(
    fields.filter(({ name }) => isFilled(form[name])).map(({ name }) => [name, form[name]]),
  );

/** The fields that apply to what has been typed so far, and their values. A column that is required starts as the first of numbers. */
export function formOf(analysis: AnalysisDescription, contents: Contents | undefined, typed: Form) {
  const { variables = [] } = contents ?? {};
  const columns = variables.map((variable) => variable.name);
  const first = (variables.find(({ numeric }) => numeric) ?? variables[0])?.name;
  const values: Record<string, Value> = {};
  const fields = allFields(analysis).flatMap((field): Field | [] => {
    const { name, type, many, required, needs, reading, rare } = field;
    const [other, wanted] = needs?.split("=") ?? [];
    const met =
      !other ||
      (wanted ? typed[other] === wanted : isFilled(typed[other]) && typed[other] !== false);
    const ofVariables = type === "column" || type === "evidence";
    if (reading || !met || (ofVariables && variables.length === 0)) return [];
    values[name] = typed[name] ?? (required && type === "column" ? (many ? [first] : first) : "");
    const group = field.group ?? (rare ? "More options" : undefined);
    return { ...field, group, ...(type === "column" && { choices: columns }) };
  });
  return { fields, values: values as Form };
}

/** Every analysis's form after a change to one. What is said of the data holds for all that ask it. */
export function changed(
  catalog: readonly AnalysisDescription[],
  typed: Readonly<Record<string, Form>>,
  analysis: AnalysisDescription,
  change: Form,
): Record<string, Form> {
  const forms = catalog.map((each) => {
    const holds = ([name]: [string, Value]) =>
      each === analysis || [each, analysis].every(({ options }) => options[name]?.describesData);
    return [
      each.name,
      { ...typed[each.name], ...Object.fromEntries(Object.entries(change).filter(holds)) },
    ];
  });
  return Object.fromEntries(forms) as Record<string, Form>;
}

/** What was typed, less whatever names a column or a node that these contents lack. */
export function keptFor({ options }: AnalysisDescription, { variables }: Contents, typed: Form) {
  const isThere = (column: unknown) =>
    column === false || variables.some(({ name }) => name === column);
  const stays = ([name, value]: [string, Value]) =>
    options[name].type === "evidence"
      ? Object.keys(value).every(isThere)
      : options[name].type !== "column" || [value].flat().every(isThere);
  return Object.fromEntries(Object.entries(typed).filter(stays));
}

/** Whether an analysis reads so many files with these contents. */
export const reads = ({ name, input }: AnalysisDescription, contents?: Contents, count = 1) =>
  contents !== undefined && contents.analyses.includes(name) && (count === 1 || !!input?.many);
