// What the command's threads load, to take parts of an analysis.
import { openAnalysisParts } from "@incerta/analysis";
import * as files from "@incerta/io/node";

export default (order: unknown) => openAnalysisParts(order, files);
