export { default } from "./tools/build/vitest.config.mjs";
