export { readBatches, readTable, readText, readTextOrTable } from "./read.js";
export { isStream, sourceName } from "./source.js";
export { checkOutput, writeOutput, writeTable, type WriteOptions } from "./write.js";
