// What the command line and the playground share. It is not public API.
export { flagOf, flagWords, quoteWord } from "./declaration/command.js";
