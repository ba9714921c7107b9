import type { Continuous } from "@incerta/core";

/** A distribution as a fit hands it out. */
export type FittedModel<Model extends Continuous = Continuous> = Model;

/** Every distribution that a fit, a regression or an accelerated-life fit returns passes through here. */
export function fittedModel<Model extends Continuous>(distribution: Model): FittedModel<Model> {
  return distribution;
}
