// A fault tree as an indented outline, which stays legible where a drawing from the top down grows too wide.
import { figureChart } from "../chart/chart.js";
import type { Mark } from "../chart/figure/figure.js";
import { numberText, shortened } from "../chart/figure/text.js";
import { PADDING, SIZES } from "../chart/figure/theme.js";
import { checkOptions, requireMembers } from "../chart/options.js";
import type { Chart, ChartOptions } from "../chart/types.js";
import { MOST_ROWS } from "../distributions/bars.js";

type FormulaLike =
  | string
  | boolean
  | {
      readonly operator: string;
      readonly operands: readonly FormulaLike[];
      readonly min?: number;
      readonly max?: number;
    };

/** What a chart needs of a fault tree. */
interface TreeLike {
  readonly top: string;
  readonly gates: Readonly<Record<string, FormulaLike>>;
}

/** Options of {@link plotFaultTree}. */
export interface FaultTreeChartOptions extends ChartOptions {
  /** What the tree's `importance()` gives, to write each event's probability beside it. */
  readonly importance?: Readonly<Record<string, { readonly probability: number }>>;
}

const KINDS = [
  { role: "gates", legend: "Gate", shape: "square", color: 0 },
  { role: "events", legend: "Event", shape: "circle", color: 1 },
  { role: "transfers", legend: "Gate not expanded here", shape: "triangle-up", color: "grey" },
] as const;
const GATE = 0;
const EVENT = 1;
const TRANSFER = 2;

// In pixels.
const WIDTH = 480;
const INDENT = 24;
/** Below this level too little of a row is left for its name. */
const DEEPEST = 12;

interface Row {
  readonly formula: FormulaLike;
  readonly depth: number;
  readonly children: Row[];
  kind: number;
  label: string;
}

function operatorText({ operator, operands, min, max }: Exclude<FormulaLike, string | boolean>) {
  if (operator !== "atLeast") return operator.toUpperCase();
  return `${max === undefined ? `at least ${min}` : `${min} to ${max}`} of ${operands.length}`;
}

/** The rows from top to bottom. Gates are expanded once each, level by level, while there is room. */
function outline(
  { top, gates }: TreeLike,
  importance: FaultTreeChartOptions["importance"] = {},
): Row[] {
  const rowOf = (formula: FormulaLike, depth: number): Row => ({
    formula,
    depth,
    children: [],
    kind: EVENT,
    label: String(formula),
  });
  const rows = [rowOf(top, 0)];
  const expanded = new Set<FormulaLike>();
  for (const row of rows) {
    const { formula, depth } = row;
    const name = typeof formula === "object" ? "" : String(formula);
    if (typeof formula !== "object" && !Object.hasOwn(gates, name)) {
      if (Object.hasOwn(importance, name))
        row.label += ` (${numberText(importance[name].probability, 3)})`;
      continue;
    }
    const gate = typeof formula === "object" ? formula : gates[name];
    const operands = typeof gate === "object" ? gate.operands : [gate];
    row.label = [name, typeof gate === "object" && operatorText(gate)].filter(Boolean).join(": ");
    const fits = depth === 0 || rows.length + operands.length <= MOST_ROWS;
    row.kind = fits && depth < DEEPEST && !expanded.has(formula) ? GATE : TRANSFER;
    if (row.kind === TRANSFER) continue;
    expanded.add(formula);
    row.children.push(
      ...operands.slice(0, MOST_ROWS - 1).map((operand) => rowOf(operand, depth + 1)),
    );
    const hidden = operands.length - row.children.length;
    if (hidden > 0) row.label += `, with ${hidden} more operands than are shown`;
    rows.push(...row.children);
  }
  const inOrder = (row: Row): Row[] => [row, ...row.children.flatMap(inOrder)];
  return inOrder(rows[0]);
}

/**
 * Draws a fault tree, from its top down to as many gates and events as fit in 60 rows.
 *
 * @example
 * plotFaultTree(series({ tank: 0.01, pumps: parallel([0.1, 0.1]) })).title; // => "Fault tree"
 */
export function plotFaultTree(tree: TreeLike, options: FaultTreeChartOptions = {}): Chart {
  const caller = "plotFaultTree";
  checkOptions(caller, options, ["importance"]);
  requireMembers(caller, tree, ["top", "gates"], "a fault tree");
  const { importance, ...shared } = options;
  const rows = outline(tree, importance);
  const x = (row: Row) => INDENT * row.depth;
  const y = (row: Row) => -rows.indexOf(row);
  // Each link runs down from a gate and across to an operand.
  const links = rows.flatMap((row) => row.children.map((child) => [row, child]));
  const line = { kind: "rule", role: "links", color: "grey", thin: true } as const;
  const [from, to] = [links.map(([row]) => x(row)), links.map(([, child]) => y(child))];
  const marks = (width: number): Mark[] => [
    { ...line, x: from, y: links.map(([row]) => y(row)), y2: to },
    { ...line, x: from, x2: links.map(([, child]) => x(child)), y: to },
    ...KINDS.map((look, kind): Mark => {
      const own = rows.filter((row) => row.kind === kind);
      return { kind: "point", ...look, x: own.map(x), y: own.map(y) };
    }).filter((mark) => mark.x!.length > 0),
    {
      ...{ kind: "text", role: "names", color: "ink", align: "left" },
      x: rows.map((row) => x(row) + 3),
      y: rows.map(y),
      text: rows.map((row) => shortened(row.label, width - 20 - x(row), SIZES.label)),
      tooltip: rows.map((row) => row.label),
    },
  ];
  return figureChart(caller, shared, ({ width: asked = WIDTH, maxWidth = Infinity }) => {
    const width = Math.min(asked, maxWidth - 2 * PADDING - 2);
    return {
      title: "Fault tree",
      x: { title: "", hidden: true, low: -10, high: width - 10 },
      y: { title: "", hidden: true, low: 0.4 - rows.length, high: 0.6 },
      width,
      height: Math.max(40, 20 * rows.length),
      marks: marks(width),
    };
  });
}
