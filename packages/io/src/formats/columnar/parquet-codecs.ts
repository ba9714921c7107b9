// A module of its own, so that it is loaded only for a file that needs it.
export { compressors } from "hyparquet-compressors";
