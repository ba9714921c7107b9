export { readBatches, readTable, readText, sourceName } from "./read.js";
export { checkOutput, writeOutput, writeTable, type WriteOptions } from "./write.js";
