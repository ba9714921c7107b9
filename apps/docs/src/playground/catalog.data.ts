// VitePress runs this when it builds the site, so the page has its forms without loading any library.
import { describeAnalyses, type AnalysisDescription } from "@incerta/analysis";
import { examplesOf, type Example } from "./examples.js";

export declare const data: {
  readonly analyses: readonly AnalysisDescription[];
  readonly examples: readonly Example[];
};

export default {
  async load(): Promise<typeof data> {
    const analyses = await describeAnalyses();
    return { analyses, examples: examplesOf(analyses) };
  },
};
