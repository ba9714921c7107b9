export { default } from "./tools/build/eslint.config.mjs";
