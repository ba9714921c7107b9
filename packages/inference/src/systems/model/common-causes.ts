// Common-cause groups. Each of n members fails with the total probability Q, as the "or" of independent
// events, one for each subset that holds it. A subset of k has the probability
//
//   beta factor             (1 − β) Q for k = 1, and β Q for k = n
//   multiple Greek letters  ρ₂ ⋯ ρₖ (1 − ρₖ₊₁) Q / C(n − 1, k − 1)
//   alpha factor            k αₖ Q / (C(n − 1, k − 1) Σ i αᵢ)
//
// These are made for small Q, as the "or" of the subsets falls short of a large one. A life is therefore shared out
// by its hazard: a subset with the share s survives with the chance Sˢ, and each member keeps its own life exactly.
import { completeLaw, listed, show, type Law } from "@incerta/core/internal";
import type { Budget, Price } from "../../budget.js";
import type { CommonCauseGroup } from "../types.js";
import { nowOrNever, Trial, type BasicEvent } from "./events.js";
import type { SystemModel } from "./model.js";

export const GROUP_MODELS = ["beta-factor", "MGL", "alpha-factor"] as const;

const SUBSET: Price = { what: "events of a common-cause group", each: 1024 };

/** Up to this Q, the subsets add up to it within about 5%. */
const SMALL = 0.1;

export interface Group extends Omit<CommonCauseGroup, "factors"> {
  readonly total: BasicEvent;
  /** True if the total is a life, whose hazard is shared out. Open-PSA always shares out the probability. */
  readonly byHazard?: boolean;
  /** Each is a probability, and may be as uncertain as an event's. */
  readonly factors: readonly BasicEvent[];
}

function choose(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return ways;
}

/** The share of Q that one subset of k has. */
function shareOf({ model, members }: Group, k: number, factors: readonly number[]): number {
  if (model === "beta-factor") return k === 1 ? 1 - factors[0] : factors[0];
  const share =
    model === "MGL"
      ? factors.slice(0, k - 1).reduce((a, b) => a * b, 1 - (factors[k - 1] ?? 0))
      : (k * factors[k - 1]) / factors.reduce((sum, alpha, i) => sum + (i + 1) * alpha, 0);
  return share / choose(members.length - 1, k - 1);
}

/** The life whose hazard is a share of another's. */
function withShareOfHazard(law: Law, share: number): Law {
  const logSf = (age: number) => share * law.logSf(age);
  return completeLaw({
    support: law.support,
    logSf,
    hazard: (age) => share * law.hazard(age),
    pdf: (age) => (law.pdf(age) > 0 ? share * law.pdf(age) * law.sf(age) ** (share - 1) : 0),
    atoms: law.atoms.map(({ value, probability }) => ({
      value,
      probability:
        value === Infinity
          ? probability ** share
          : (law.sf(value) + probability) ** share - law.sf(value) ** share,
    })),
    tailOrders: [law.tailOrders[0], share * law.tailOrders[1]],
    breakpoints: law.breakpoints,
  });
}

function subsetEvent(group: Group, k: number): BasicEvent {
  const { total, factors, byHazard } = group;
  const share = (time: number, trial: Trial) =>
    shareOf(
      group,
      k,
      factors.map((factor) => factor.at(time, trial)[0]),
    );
  return {
    timed: [total, ...factors].some(({ timed }) => timed),
    uncertain: [total, ...factors].some(({ uncertain }) => uncertain),
    at(time, trial) {
      const [[p, q], part] = [total.at(time, trial), share(time, trial)];
      if (!byHazard || part === 0) return [part * p, 1 - part + part * q];
      const logSf = part * (p < 0.5 ? Math.log1p(-p) : Math.log(q));
      return [-Math.expm1(logSf), Math.exp(logSf)];
    },
    life() {
      if (!byHazard) return "is in a group that shares out its probability and not its hazard";
      const part = share(0, new Trial());
      return part === 0 ? nowOrNever([0, 1]) : withShareOfHazard(total.life!() as Law, part);
    },
  };
}

/** Defines a group's members, and the events of its subsets. `fault` makes the error for what is wrong with it. */
export function addGroup(
  { events, causes, warnings }: SystemModel,
  group: Group,
  budget: Budget,
  fault: (reason: string) => Error,
): void {
  const { model, factors } = group;
  const members = group.members.toSorted();
  const n = members.length;
  if (n < 2) throw fault("a common-cause group needs two or more members.");
  const most = model === "beta-factor" ? 1 : model === "MGL" ? n - 1 : n;
  if (factors.length < 1 || factors.length > most)
    throw fault(
      `${model} for ${n} members takes ${most > 1 ? `1 to ${most} factors` : "1 factor"}, got ${factors.length}.`,
    );
  for (const member of members) {
    if (causes.has(member))
      throw fault(`${show(member)} is a member of common-cause groups twice.`);
    causes.set(member, []);
  }
  if (!group.byHazard && (group.total.timed || group.total.at(0, new Trial())[0] > SMALL))
    warnings.push(
      `The common causes of ${listed(members)} share out a probability, which understates failure where that passes about ${SMALL}.`,
    );
  const largest = factors.length + (model === "MGL" ? 1 : 0);
  const sizes = model === "beta-factor" ? [1, n] : Array.from({ length: largest }, (_, i) => i + 1);
  budget.require(
    SUBSET,
    sizes.reduce((sum, k) => sum + choose(n, k), 0),
  );
  for (const k of sizes) {
    const event = subsetEvent(group, k);
    const places = Array.from({ length: k }, (_, i) => i);
    for (let moved = 0; moved >= 0;) {
      const subset = places.map((place) => members[place]);
      const name = k === 1 ? subset[0] : `[${subset.join(" ")}]`;
      events.set(name, event);
      if (k > 1) for (const member of subset) causes.get(member)!.push(name);
      // The next subset in lexicographic order.
      moved = places.findLastIndex((place, i) => place < n - k + i);
      for (let i = moved, next = places[moved] + 1; i >= 0 && i < k; i++) places[i] = next++;
    }
  }
}
