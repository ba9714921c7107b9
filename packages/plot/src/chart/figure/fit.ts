// Narrows a panel's plotting area until it fits its room, with all that stands beside it.
import { domainOf, labelWidth, LONGEST_LABEL, scaleOf } from "./axes.js";
import type { Figure } from "./figure.js";
import { textWidth } from "./text.js";
import { SIZES } from "./theme.js";

// In pixels: an axis's ticks with their padding, its title with its padding, and a shaded scale.
const TICKS = 11;
const TITLE = 22;
const SHADE = 72;
const NARROWEST = 60;

/** The scales of a figure, and the pixels to the left of its plotting area. */
export function fittedScales(
  figure: Figure,
  { width, height, room }: { width: number; height: number; room: number },
) {
  const { marks, rigid } = figure;
  const longest = Math.min(LONGEST_LABEL, (figure.shade ? 0.22 : 0.38) * room);
  const y = scaleOf(figure.y, domainOf(figure.y, marks, "y"), height, longest);
  const domain = domainOf(figure.x, marks, "x");
  const wide = scaleOf(figure.x, domain, width, longest);
  const [side, below] = [labelWidth(y, "y"), labelWidth(wide, "x")];
  // Names along the bottom may slant to the left, and a number at the right end hangs over by half.
  const left = Math.max(
    figure.y.hidden ? 0 : side + TICKS + (figure.y.title ? TITLE : 0),
    figure.x.categories ? below * Math.SQRT1_2 : 0,
  );
  const right = figure.shade ? SHADE : figure.x.categories ? 2 : below / 2 + 2;
  let length = Math.min(width, room - left - right);
  for (const { text, align, x } of marks) {
    if (align !== "left") continue;
    text?.forEach((own, i) => {
      const share = wide.share(x![i]);
      if (share > 0 && share <= 1)
        length = Math.min(length, (room - left - 6 - textWidth(own, SIZES.label)) / share);
    });
  }
  const fitted = rigid ? width : Math.max(Math.floor(length), Math.min(width, NARROWEST));
  return { x: scaleOf(figure.x, domain, fitted, longest), y, left };
}
