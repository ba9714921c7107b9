export {
  numberColumn,
  selectColumns,
  type ColumnRequest,
  type ColumnSelection,
} from "./columns/select.js";
export { parseTimeUnit } from "./columns/units.js";
export { parseCsv } from "./csv/parse.js";
export { lifetimeColumns } from "./lifetimes/lifetimes.js";
export type {
  LifetimeColumnOptions,
  LifetimeColumns,
  LifetimeRole,
  TimeUnit,
} from "./lifetimes/types.js";
export type { ColumnType, ReadOptions, TableFormat, TextOptions } from "./options.js";
export { decodeText, parseTable } from "./read/parse.js";
export { withFileLocation, type FileTable } from "./table/file-table.js";
export { formatTable } from "./write/format.js";
export type { RowTable, WritableCell } from "./write/rows.js";
