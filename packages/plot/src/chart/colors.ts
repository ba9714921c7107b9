import { show, suggest } from "@incerta/core/internal";

/** The named colours of CSS. A renderer paints nothing for any other word. */
const NAMES = `
  aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet
  brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan
  darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen
  darkorange darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey
  darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite
  forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow grey honeydew
  hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon lightblue
  lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink lightsalmon
  lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow lime
  limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple
  mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue
  mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid
  palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum
  powderblue purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen
  seashell sienna silver skyblue slateblue slategray slategrey snow springgreen steelblue tan teal
  thistle tomato turquoise violet wheat white whitesmoke yellow yellowgreen`;

const HEX = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
/** The forms that browsers, Vega and the rasteriser all read, with `n` for each number. */
const FUNCTION =
  /^(rgb\((n,n,n|n%,n%,n%)\)|rgba\((n,n,n|n%,n%,n%),n\)|hsl\(n,n%,n%\)|hsla\(n,n%,n%,n\))$/;

function checkColor(caller: string, color: unknown): void {
  const text = typeof color === "string" ? color.toLowerCase() : "";
  const names = NAMES.trim().split(/\s+/);
  const form = text.includes("n") ? "" : text.replace(/ *\d*\.?\d+ */g, "n");
  if (names.includes(text) || HEX.test(text) || FUNCTION.test(form)) return;
  const nearest = /^[a-z]+$/.test(text) ? suggest(text, names) : "";
  throw new RangeError(
    `${caller}: a colour must be like "#0072b2", "rgb(0, 114, 178)" or the CSS name "teal", got ${show(color)}.${nearest.startsWith("Did") ? ` ${nearest}` : ""}`,
  );
}

export function checkColors(caller: string, colors: unknown): void {
  if (!Array.isArray(colors) || colors.length === 0)
    throw new TypeError(`${caller}: colors must list at least one colour, got ${show(colors)}.`);
  for (const color of colors) checkColor(caller, color);
}
