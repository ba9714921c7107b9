import { parseNetwork } from "@incerta/inference";
import { expectClose } from "@incerta/testing";
import { expect } from "vitest";
import { conform } from "../harness/conform.js";
import { readReference, sharedText } from "../harness/shared.js";

const { about, ...groups } = readReference("networks");
const cases = Object.entries(groups).flatMap(([group, items]) =>
  items.map((item) => ({ id: item.name, group, ...item })),
);

const runners = {
  networks(item) {
    expect(parseNetwork(sharedText(item.network)).nodes).toHaveLength(item.nodes);
  },
  queries({ network, target, evidence, posterior, logEvidence }) {
    const result = parseNetwork(sharedText(network)).query({ targets: [target], given: evidence });
    expectClose(result.posteriors[target], posterior, {
      absolute: about.tolerance.posteriorAbsolute,
    });
    expectClose(result.logEvidence, logEvidence, { absolute: about.tolerance.logEvidenceAbsolute });
  },
};

conform(import.meta.url, cases, (item) => runners[item.group]);
