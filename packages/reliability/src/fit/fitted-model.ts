import type { Continuous } from "@incerta/core";
import { lifetime, type Lifetime } from "../models/lifetime.js";

/** A distribution as a fit hands it out, with the methods of a lifetime. */
export type FittedModel<Model extends Continuous = Continuous> = Lifetime<Model>;

/** Every distribution that a fit, a regression or an accelerated-life fit returns passes through here. */
export function fittedModel<Model extends Continuous>(distribution: Model): FittedModel<Model> {
  return lifetime(distribution);
}
