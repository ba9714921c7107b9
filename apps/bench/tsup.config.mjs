import { program } from "../../tools/build/tsup.mjs";

export default program();
