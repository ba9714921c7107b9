export { numberColumn, withFileLocation, type FileTable } from "./columns/file-table.js";
export { lifetimeColumns, type LifetimeColumns, type LifetimeRole } from "./columns/lifetimes.js";
export { parseCsv } from "./csv/parse.js";
