// Statistics of pairs of rows, under weights w of total W. Each column is sorted once.
//
//   AUC               A = Σ w_i w_j ψ(s_i, s_j) / (W₊ W₋) over positives i and negatives j, where ψ is 1 if the
//                     score s_i is the greater, ½ for a tie and otherwise 0 (the Mann-Whitney statistic)
//   DeLong's variance Σ over the two classes of var(placement) / n. A row's placement is its mean ψ.
//   Kendall's tau-b   Σ_i<j w_i w_j sign(x_i - x_j) sign(y_i - y_j) / √(U_x U_y), where U is the weight of the pairs
//                     that do not tie in that column. A row that is drawn twice ties with itself.
//
// Tau takes O(n log n): the rows are visited in order of x, and a Fenwick tree holds the weight seen so far at each y.
import { badCell, NO, sumOver, YES } from "@incerta/core/internal";
import { sumOf, type Cells } from "../data/sample.js";
import { byWeights, ones, type Definitions, type Prepared } from "./definition.js";
import { levelsOf, sortedOf, tally } from "./levels.js";
import { clampCorrelation } from "./moments.js";

/** 1 or 0 for a cell that says yes or no, and NaN for any other. */
function outcome(cell: unknown): number {
  const word = String(cell).toLowerCase();
  return YES.includes(word) ? 1 : NO.includes(word) ? 0 : NaN;
}

function auc([labels, scores]: readonly Cells[], state: unknown): Prepared {
  const { values, codes } = levelsOf(scores as Float64Array);
  // The negatives at level k are in cell 2k, and the positives in the next.
  const cells = codes.map(
    (code, row) =>
      2 * code + (state === undefined ? outcome(labels[row]) : +(labels[row] === state)),
  );
  const totals = new Float64Array(2 * values.length);
  function area(weights: Float64Array): number {
    tally(cells, weights, totals);
    let negatives = 0;
    let positives = 0;
    let wins = 0;
    for (let k = 0; k < totals.length; k += 2) {
      wins += totals[k + 1] * (negatives + totals[k] / 2);
      negatives += totals[k];
      positives += totals[k + 1];
    }
    return wins / (positives * negatives);
  }
  /** For the negatives and the positives: their number, and the placement of one at each level less A. */
  function placements(weights: Float64Array) {
    const whole = area(weights);
    const byClass = [0, 1].map((own) => values.map((_, k) => totals[2 * k + own]));
    return byClass.map((counts, own) => {
      const others = byClass[1 - own];
      const total = sumOf(others);
      let below = 0;
      const offsets = others.map((tied) => {
        const share = ((below += tied) - tied / 2) / total;
        return (own ? share : 1 - share) - whole;
      });
      return { counts, size: sumOf(counts), offsets };
    });
  }
  return {
    ...byWeights(cells.length, area),
    leaveOneOut() {
      const [whole, classes] = [area(ones(cells.length)), placements(ones(cells.length))];
      return Float64Array.from(cells, (cell) => {
        const { size, offsets } = classes[cell & 1];
        return size > 1 ? whole - offsets[cell >> 1] / (size - 1) : NaN;
      });
    },
    kind: (given = ones(cells.length)) => ({
      name: "auc",
      classes: placements(given).map(({ counts, size, offsets }) => ({
        size,
        variance: sumOver(counts.length, (k) => counts[k] * offsets[k] ** 2) / (size * (size - 1)),
      })),
    }),
  };
}

/** The weight of the pairs that lie on different levels. */
function untied(totals: Float64Array): number {
  let pairs = 0;
  let below = 0;
  for (let k = 0; k < totals.length; below += totals[k++]) pairs += below * totals[k];
  return pairs;
}

function kendall(columns: readonly Cells[]): Prepared {
  const [x, y] = columns.map((column) => levelsOf(column as Float64Array));
  const { order } = sortedOf(columns[0] as Float64Array);
  const [tree, seenAt] = [new Float64Array(y.values.length + 1), new Float64Array(y.values.length)];
  return byWeights(order.length, (weights) => {
    tree.fill(0);
    seenAt.fill(0);
    let score = 0;
    let seen = 0;
    // Rows that tie in x are all scored before any of them is entered.
    for (let first = 0, end = 0; first < order.length; first = end) {
      for (; end < order.length && x.codes[order[end]] === x.codes[order[first]]; end++) {
        const weight = weights[order[end]];
        const level = y.codes[order[end]];
        if (weight === 0) continue;
        let below = 0;
        for (let node = level; node > 0; node &= node - 1) below += tree[node];
        score += weight * (2 * below + seenAt[level] - seen);
      }
      for (let i = first; i < end; i++) {
        const weight = weights[order[i]];
        const level = y.codes[order[i]];
        if (weight === 0) continue;
        for (let node = level + 1; node < tree.length; node += node & -node) tree[node] += weight;
        seenAt[level] += weight;
        seen += weight;
      }
    }
    const scale = Math.sqrt(untied(x.totals(weights)) * untied(seenAt));
    return scale > 0 ? clampCorrelation(score / scale) : NaN;
  });
}

export function concordanceDefinitions(): Definitions<"auc" | "kendall"> {
  return {
    auc: {
      inputs: ["label", "number"],
      smooth: true,
      undefinedWhen: "the rows are all of one class",
      options: ["state"],
      check(source, { names, columns: [labels] }, { state }) {
        const row =
          state === undefined ? labels.findIndex((cell) => Number.isNaN(outcome(cell))) : -1;
        const rule = "1 or 0, true or false, unless the state option names the positives";
        if (row >= 0) throw badCell(source, names[0], row, labels[row], rule);
      },
      configure:
        (_, { state }) =>
        (columns) =>
          auc(columns, state),
    },
    kendall: {
      inputs: ["number", "number"],
      smooth: true,
      undefinedWhen: "a column is constant",
      options: [],
      configure: () => kendall,
    },
  };
}
