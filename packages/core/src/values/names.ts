/** A name in camel case as words: "failure cost". */
export const spaced = (name: string) =>
  name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** The text with its first letter in upper case. */
export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

const INTERVAL_NAMES: Readonly<Record<string, string>> = {
  bca: "BCa",
  abc: "ABC",
  mover: "MOVER",
  expandedBca: "expanded BCa",
  clopperPearson: "Clopper-Pearson",
  varianceStabilized: "variance-stabilised",
  orderStatistic: "order-statistic",
};

/** The method of an interval, in running text. */
export const intervalWords = (method: string) =>
  Object.hasOwn(INTERVAL_NAMES, method) ? INTERVAL_NAMES[method] : spaced(method);
