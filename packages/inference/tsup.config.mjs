import { library } from "../../tools/build/tsup.mjs";

// The engine's nodes stay out of the declarations.
export default library(undefined, { dts: { compilerOptions: { stripInternal: true } } });
