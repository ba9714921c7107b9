import {
  displayable,
  formatCount,
  formatNumber,
  formatWithin,
  noteHtml,
  printable,
  toPlainJson,
} from "@incerta/core/internal";
import type { Bounds, BoundsOptions } from "../../bounds.js";
import { recordColumns, type Records } from "../../data/records.js";
import { parameterBounds } from "../bounds/parameters.js";
import type { Estimation, FitFigures } from "../search/estimation.js";
import type { Estimates, StoredFit } from "./types.js";

export function storeFit(kind: StoredFit["kind"], fields: object, records: Records): StoredFit {
  const plain = (column: Float64Array) =>
    Array.from(column, (x) => (Number.isFinite(x) ? x : String(x)));
  const columns = Object.entries(recordColumns(records)).flatMap(([name, column]) =>
    column ? [[name, plain(column)]] : [],
  );
  return {
    format: "incerta.fit",
    version: 1,
    kind,
    ...(toPlainJson(fields) as object),
    data: Object.fromEntries(columns),
    ...(records.extras.length > 0 && { explanatory: records.extras.map(plain) }),
  };
}

/** A fit as `String` and `console.log` show it. */
export function describeFit(
  title: string,
  figures: Omit<FitFigures, "method" | "fixed" | "aicc">,
  data = `${formatNumber(figures.n)} units with ${formatNumber(figures.failures)} failures`,
): string {
  const { params, parameters, standardErrors, logLikelihood, aic, warnings } = figures;
  const width = Math.max(...parameters.map((name) => name.length)) + 2;
  function line(name: string): string {
    const error = standardErrors[name];
    const note =
      error === 0
        ? "fixed"
        : Number.isNaN(error)
          ? "no standard error"
          : `standard error ${formatNumber(error, 4)}`;
    return `  ${name.padEnd(width)}${formatNumber(params[name]).padEnd(14)}(${note})`;
  }
  return [
    `${title} to ${data}`,
    ...parameters.map(line),
    `  log-likelihood ${formatNumber(logLikelihood, 7)}, AIC ${formatNumber(aic, 7)}`,
    ...warnings.map((warning) => `  Warning: ${warning}`),
  ].join("\n");
}

/** What `describeFit` says, as a notebook shows it. */
export function fitHtml(
  title: string,
  figures: Omit<FitFigures, "method" | "fixed" | "aicc">,
): string {
  const { params, parameters, standardErrors, n, failures, warnings } = figures;
  const rows = parameters.map((name) => {
    const error = standardErrors[name];
    const note = error === 0 ? "fixed" : Number.isNaN(error) ? "none" : formatWithin(error, error);
    return [name, formatWithin(params[name], error), note];
  });
  const header = ["parameter", "estimate", "standard error"];
  return noteHtml(
    `${title} to ${formatCount(n, "unit")} with ${formatCount(failures, "failure")}`,
    [{ header, rows }],
    warnings,
  );
}

// The figures are copied onto each instance by the constructor.
const WithFigures = class {} as new () => FitFigures;

/**
 * The base of the fits. They are classes so that the many made by a bootstrap share their methods,
 * and work out nothing until it is asked for.
 */
export abstract class ParametricFit extends WithFigures implements Estimates {
  static {
    displayable(this.prototype, (fitted) => fitHtml(fitted.title, fitted));
  }

  readonly #estimation: Estimation;

  constructor(estimation: Estimation) {
    super();
    this.#estimation = estimation;
    Object.assign(this, estimation.figures);
  }

  protected get estimation(): Estimation {
    return this.#estimation;
  }

  parameterBounds(options?: BoundsOptions): Record<string, Bounds> {
    return parameterBounds(this.#estimation, options);
  }

  summary(): FitFigures {
    return printable({ ...this.#estimation.figures }, () => this.toString());
  }

  abstract toJSON(): StoredFit;

  /** The stored form, with whatever else is needed to set the model up again. */
  protected store(kind: StoredFit["kind"], settings: object): StoredFit {
    const { figures, optimum, problem } = this.#estimation;
    const onBound = Object.keys(optimum.held).filter((name) => !figures.fixed.includes(name));
    return storeFit(kind, { ...figures, onBound, ...settings }, problem.records);
  }

  protected get title(): string {
    return `${this.family} fit`;
  }

  override toString(): string {
    return describeFit(this.title, this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}
