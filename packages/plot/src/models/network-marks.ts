// The marks of a network's graph. A layout counts pixels downwards and a figure upwards, so each y is negated.
import type { Mark } from "../chart/figure/figure.js";
import { probabilityText, shortened, textWidth } from "../chart/figure/text.js";
import { SIZES } from "../chart/figure/theme.js";
import type { GraphLayout, Point, Size } from "./graph-layout.js";

interface StateRow {
  readonly state: string;
  readonly prior: number | undefined;
  readonly posterior: number;
}

/** What a node's box shows. `omitted` counts the unlikely states for which it has no room. */
export interface Card {
  readonly name: string;
  readonly observed: string | undefined;
  readonly rows: readonly StateRow[];
  readonly omitted: number;
}

// In pixels.
const HEAD = 22;
const ROW = 27;
const INSET = 7;
const WIDEST = 230;

const widthOf = (text: string) => textWidth(text, SIZES.label);
const heading = ({ name, rows, omitted }: Card) =>
  omitted > 0 ? `${name} (${rows.length} of ${rows.length + omitted} states)` : name;
const figures = ({ prior, posterior }: StateRow) =>
  (prior === undefined ? [posterior] : [prior, posterior]).map(probabilityText).join(" → ");

/** It leaves room for the usual figures whatever they are, so that the boxes stay put when the evidence changes. */
export function cardSize(card: Card): Size {
  const rows = card.rows.map(({ state }) => widthOf(`${state}  0.888% → 0.888%`));
  return {
    width: Math.min(WIDEST, Math.ceil(Math.max(widthOf(heading(card)), ...rows)) + 2 * INSET),
    height: HEAD + ROW * rows.length + (rows.length > 0 ? 3 : 0),
  };
}

export function edgeMarks(routes: GraphLayout["routes"], directed: boolean): Mark[] {
  const points = routes.flatMap((route) => [...route, { x: NaN, y: NaN }]);
  const lines: Mark = {
    ...{ kind: "line", role: "edges", color: "grey", thin: true, smooth: true, tooltip: false },
    ...{ x: points.map(({ x }) => x), y: points.map(({ y }) => -y) },
  };
  if (!directed) return [lines];
  const heads = routes.map((route) => {
    const [before, end] = route.slice(-2);
    const turn = Math.atan2(end.x - before.x, before.y - end.y);
    // A triangle is placed by its centre, which is short of its tip.
    return { x: end.x - 4 * Math.sin(turn), y: end.y + 4 * Math.cos(turn), turn };
  });
  return [
    lines,
    {
      ...{ kind: "point", role: "arrows", color: "grey", shape: "triangle-up" },
      ...{ x: heads.map(({ x }) => x), y: heads.map(({ y }) => -y) },
      angle: heads.map(({ turn }) => (turn * 180) / Math.PI),
    },
  ];
}

type Box = Point & Size;

const rects = (boxes: readonly Box[]) => ({
  kind: "rect" as const,
  x: boxes.map(({ x }) => x),
  x2: boxes.map(({ x, width }) => x + width),
  y: boxes.map(({ y }) => -y),
  y2: boxes.map(({ y, height }) => -y - height),
});

export function cardMarks(
  cards: readonly Card[],
  boxes: readonly Box[],
  informed: boolean,
): Mark[] {
  const rows = cards.flatMap((card, i) =>
    card.rows.map((row, j) => ({
      ...{ ...row, node: card.name, chosen: row.state === card.observed },
      ...{ ...boxes[i], y: boxes[i].y + HEAD + ROW * j, height: ROW },
    })),
  );
  type Row = (typeof rows)[number];
  const bars = (some: Row[], share: (row: Row) => number, down: number, height: number) =>
    rects(
      some.map((row) => ({
        x: row.x + INSET,
        y: row.y + down,
        width: share(row) * (row.width - 2 * INSET),
        height,
      })),
    );
  const posteriors = (chosen: boolean) =>
    bars(
      rows.filter((row) => row.chosen === chosen),
      (row) => row.posterior,
      20,
      5,
    );
  const frames = (observed: boolean) =>
    rects(boxes.filter((_, i) => (cards[i].observed !== undefined) === observed));
  const words = { kind: "text", color: "ink", y: rows.map(({ y }) => -y - 9) } as const;
  const marks: Mark[] = [
    { role: "nodes", color: "paper", outline: "grey", thin: true, ...frames(false) },
    { role: "observed nodes", color: "paper", outline: 1, ...frames(true) },
    {
      role: "headings",
      color: "grey",
      opacity: 0.16,
      ...rects(boxes.map((box) => ({ ...box, height: HEAD }))),
    },
    { role: "tracks", color: "grey", opacity: 0.16, ...bars(rows, () => 1, 20, 5) },
    {
      role: "priors",
      legend: "Prior",
      color: "grey",
      ...bars(
        rows.filter((row) => row.prior !== undefined),
        (row) => row.prior!,
        16,
        3,
      ),
    },
    {
      role: "posteriors",
      legend: informed ? "Posterior" : undefined,
      color: 0,
      ...posteriors(false),
    },
    { role: "evidence", legend: "Observed", color: 1, ...posteriors(true) },
    {
      ...{ ...words, role: "names", x: boxes.map(({ x, width }) => x + width / 2) },
      y: boxes.map(({ y }) => -y - HEAD / 2),
      text: cards.map((card, i) =>
        shortened(heading(card), boxes[i].width - 2 * INSET, SIZES.label),
      ),
      tooltip: cards.map(heading),
    },
    {
      ...{ ...words, role: "state names", align: "left", x: rows.map(({ x }) => x + 2) },
      text: rows.map((row) =>
        shortened(row.state, row.width - 2 * INSET - widthOf(` ${figures(row)}`), SIZES.label),
      ),
    },
    {
      ...{
        ...words,
        role: "figures",
        align: "right",
        x: rows.map(({ x, width }) => x + width - 2),
      },
      text: rows.map(figures),
    },
    // Unseen, and over the rest, to be pointed at.
    {
      ...{ role: "states", color: 0, opacity: 0, ...rects(rows) },
      tooltip: rows.map(
        (row) => `${row.node} = ${row.state}: ${figures(row)}${row.chosen ? ", observed" : ""}`,
      ),
      keys: rows.map(({ node, state, chosen }) => ({
        node,
        state,
        ...(chosen && { observed: "true" }),
      })),
    },
  ];
  return marks.filter(({ x }) => x!.length > 0);
}
