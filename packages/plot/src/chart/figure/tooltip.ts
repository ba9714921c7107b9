// What each row of a mark says under the pointer.
import type { Channel, Scale } from "./axes.js";
import type { Mark } from "./figure.js";
import { digitsFor, numberText, oneLine, percentText } from "./text.js";

const shareText = (share: number, digits: number) =>
  digits < 6 && share > 0.99999 && share < 1 ? ">99.999%" : percentText(share, digits);

/** A place on an axis, with digits enough to tell it from its neighbours on the chart. */
function placeText({ axis, domain }: Scale, value: number): string {
  if (axis.categories) return axis.categories[Math.round(value)] ?? "";
  if (axis.paper) return shareText(axis.paper.cdf(value), 3);
  const digits = digitsFor(value, domain[1] - domain[0]);
  if (axis.format === "percent") return shareText(value, digits - 1);
  return numberText(value, Number.isSafeInteger(value) && Math.abs(value) < 1e7 ? 7 : digits);
}

/** Such as "Hours: 120 to 450". A bar that stands on 0 has only its length, and one on a whole number only that. */
function channelText(mark: Mark, i: number, scale: Scale, channel: Channel): string {
  const { title, hidden, categories, format } = scale.axis;
  const [from, to] = [mark[channel]?.[i], mark[`${channel}2`]?.[i]];
  if (hidden || from === undefined) return "";
  const stands = to === 0 && (from > 0 || mark.kind === "rect");
  let ends = to === undefined || stands ? [from] : [Math.min(from, to), Math.max(from, to)];
  if (ends.length > 1 && (categories || (format === "integer" && ends[1] - ends[0] <= 1 + 1e-9)))
    ends = [Math.round((ends[0] + ends[1]) / 2)];
  const text = [...new Set(ends.map((end) => placeText(scale, end)))].join(" to ");
  return title ? `${title}: ${text}` : text;
}

export function tooltipsOf(mark: Mark, x: Scale, y: Scale): ((row: number) => string) | undefined {
  const { tooltip, kind, legend } = mark;
  if (tooltip) return (i) => oneLine(tooltip[i]);
  if (tooltip === false || kind === "text" || (x.axis.hidden && y.axis.hidden)) return undefined;
  return (i) => {
    const places = [channelText(mark, i, x, "x"), mark.rug ? "" : channelText(mark, i, y, "y")];
    if (y.axis.categories) places.reverse();
    return oneLine([legend, ...places].filter(Boolean).join(" · "));
  };
}
