import { conform } from "../harness/conform.js";
import { readReference } from "../harness/shared.js";

conform(import.meta.url, readReference("policies"), () => undefined);
