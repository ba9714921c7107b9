// What is reported of a result. Where the default interval is known to fall short, the JSON keeps it and adds
// `autoInterval`, and the reader is shown that one.
import type {
  AutoMethod,
  BootstrapByGroup,
  BootstrapResult,
  Comparison,
  Interval,
} from "@incerta/bootstrap";
import { pick } from "../../input/input.js";
import type { Settings } from "./statistic.js";

const KEYS = [
  "method",
  "level",
  "side",
  "low",
  "high",
  "width",
  "relativeWidth",
  "errorBar",
] as const;
const plain = (interval: Interval) => pick(interval, KEYS);

/** The methods that `test` cannot invert. They get the p-value of the default interval. */
const UNTESTED =
  /^(basic|normal|studentized|varianceStabilized|abc|calibrated|prediction|orderStatistic)$/;

/** The warnings, with their advice in the analysis's terms. It is `taken` where `auto` is shown. */
const worded = (taken: unknown, ...lists: (readonly string[] | undefined)[]) =>
  [...new Set(lists.flatMap((list) => list ?? []))].map((text) =>
    text.replace(
      'Ask for the "auto" interval.',
      taken ? 'What is shown is from `interval: "auto"`.' : 'Prefer `interval: "auto"`.',
    ),
  );

export function figuresOf(
  result: BootstrapResult,
  { interval: asked, level, side, nullValue }: Settings,
) {
  const interval = result.interval({ method: asked, level, side });
  const better =
    !asked && interval.recommended ? result.interval({ method: "auto", level, side }) : undefined;
  const [test, betterTest] = [interval, better].map((one) => {
    if (!one || nullValue === undefined) return undefined;
    return result.test({
      nullValue,
      method: UNTESTED.test(one.method) ? undefined : (one.method as AutoMethod),
    });
  });
  const untested =
    test && UNTESTED.test(interval.method)
      ? [
          `The p-value is that of the ${test.method} interval, as the ${interval.method} one has no test.`,
        ]
      : [];
  const { estimate, standardError, bias, blockLength } = result;
  const json = {
    ...{
      estimate,
      standardError,
      bias,
      interval: plain(interval),
      autoInterval: better && plain(better),
    },
    ...{ nullValue, pValue: test?.pValue, blockLength },
    warnings: worded(
      better,
      result.warnings,
      interval.warnings,
      test?.warnings,
      better?.warnings,
      untested,
    ),
  };
  const shown = {
    ...json,
    interval: plain(better ?? interval),
    pValue: (betterTest ?? test)?.pValue,
  };
  return { result, json, shown };
}

/** The contrasts with the baseline. They are adjusted together, so if one needs `auto`, all are shown by it. */
export function contrastsOf(
  found: BootstrapByGroup,
  { interval: asked, level, side, contrast }: Settings,
) {
  // A difference of means predicts no further value.
  const own = asked === "prediction" ? [] : found.compare({ method: asked, level, side });
  const fallsShort = !asked && own.some(({ interval }) => interval.recommended);
  const better = fallsShort ? found.compare({ method: "auto", level, side }) : undefined;
  const resultOf = (label: string) => found.groups.find((group) => group.label === label)!.result;
  return own.map((comparison, i) => {
    const { label, baseline, warnings } = comparison;
    const values = [resultOf(label).estimate, resultOf(baseline).estimate];
    const isPositive =
      values[1] > 0 && resultOf(baseline).interval({ method: "percentile", level }).low >= 0;
    const figures = (one: Comparison) => ({
      ...one,
      relativeChange: isPositive ? values[0] / values[1] - 1 : undefined,
      interval: plain(one.interval),
      simultaneousInterval: plain(one.simultaneousInterval),
      warnings: worded(better, warnings, better?.[i].warnings),
    });
    const shown = figures(better?.[i] ?? comparison);
    const nullValue = contrast === "ratio" ? 1 : 0;
    const { low, high } = shown.interval;
    const survives =
      own.length === 1 || shown.adjustedPValue < (side === "both" ? 1 : 2) * (1 - level);
    return {
      name: `${label} ${contrast === "ratio" ? "/" : "-"} ${baseline}`,
      values,
      errors: [label, baseline].map((group) => resultOf(group).standardError),
      /** 1 or -1 if the group is clearly above or below the baseline, and otherwise 0. */
      verdict:
        survives && (low > nullValue || high < nullValue)
          ? Math.sign(low - nullValue) * (contrast === "ratio" ? Math.sign(values[1]) : 1)
          : 0,
      result: found.contrasts[i].result,
      json: { ...figures(comparison), autoInterval: better && shown.interval },
      shown,
    };
  });
}

export type Figures = ReturnType<typeof figuresOf>;
export type Contrast = ReturnType<typeof contrastsOf>[number];
