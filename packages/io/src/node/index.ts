export { readTable, readText, sourceName } from "./read.js";
