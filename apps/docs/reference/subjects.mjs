// A TypeDoc plugin that groups each package's exports by subject, and not by their kind of declaration.
import { Converter, ReflectionGroup, ReflectionKind } from "typedoc";

/** Each subject's folders and files under `src`. The longest match wins, and "" takes what is left. */
const subjects = {
  core: {
    "Continuous families": ["distributions/families"],
    "Discrete distributions": ["distributions/discrete"],
    "Combining distributions": ["distributions/composite"],
    "From a sample": ["distributions/empirical"],
    "Any distribution": [""],
    "Random draws": ["random"],
    Tables: ["tables"],
    Numerics: ["numerics"],
    "Special functions": ["special"],
    Errors: ["errors"],
  },
  reliability: {
    Fitting: [""],
    Records: ["data"],
    Bounds: ["bounds", "fitting/bounds"],
    "Posteriors and forecasts": ["fitting/posterior", "fitting/forecast"],
    "Accelerated life": ["fitting/accelerated"],
    Regression: ["fitting/regression", "fitting/cox"],
    "Groups and failure modes": ["fitting/groups"],
    "With no family": ["nonparametric"],
    Repairs: ["repair", "fitting/repairs"],
    "Replacement policies": ["policies"],
    "Renewal processes": ["renewal"],
    "Test plans and strength": ["planning"],
    "Finite windows": ["windows"],
  },
  bootstrap: {
    Resampling: [""],
    Statistics: ["statistics"],
    Intervals: ["uncertainty/intervals"],
    "Experiments and tests": ["uncertainty/significance", "parallel/by-group"],
    "Jackknives and prediction error": ["uncertainty/jackknife", "uncertainty/prediction"],
    Histograms: ["histograms"],
    Threads: ["parallel"],
  },
  inference: {
    "Variables and questions": [""],
    Draws: ["variables/builders/leaves"],
    "Combining variables": ["variables/builders"],
    "Dice and cards": ["variables/builders/games", "variables/builders/cards"],
    "Fractions and formulas": ["numbers"],
    "Markov chains and loops": ["chains"],
    Networks: ["networks"],
    Systems: ["systems"],
  },
  infotheory: {
    Measures: [""],
    Estimators: ["estimators"],
    "Whole tables": ["ranking"],
    Inputs: ["inputs"],
  },
  io: { Reading: [""], "Picking columns": ["columns"], Writing: ["write", "node/write"] },
  plot: {
    "Charts and reports": [""],
    Distributions: ["distributions"],
    Lifetimes: ["lifetimes"],
    Decisions: ["decisions"],
    "The bootstrap": ["bootstrap"],
    "Networks and information": ["models"],
    Systems: ["systems"],
  },
  analysis: { Analyses: [""], "Building a front end": ["declaration", "describe", "thread"] },
  cluster: { "Many machines": [""] },
};

function subjectOf(places, path) {
  const matches = Object.entries(places).flatMap(([subject, starts]) =>
    starts.filter((start) => path.startsWith(start)).map(({ length }) => ({ subject, length })),
  );
  return matches.reduce((best, match) => (match.length > best.length ? match : best)).subject;
}

/** What can be called comes before the types that describe it. */
const isType = (part) => part.kindOf([ReflectionKind.Interface, ReflectionKind.TypeAlias]);
const inOrder = (a, b) => isType(a) - isType(b) || a.name.localeCompare(b.name, "en");

export function load(app) {
  const group = ({ project }) => {
    const pathOf = (part) =>
      project.getSymbolIdFromReflection(part).packagePath.replace(/^src\//, "");
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      const places = subjects[module.name.split("/")[1]];
      module.groups = Object.keys(places).flatMap((subject) => {
        const children = module.children.filter(
          (part) => subjectOf(places, pathOf(part)) === subject,
        );
        if (children.length === 0) return [];
        return Object.assign(new ReflectionGroup(subject, module), {
          children: children.sort(inOrder),
        });
      });
    }
  };
  // After TypeDoc's own grouping.
  app.converter.on(Converter.EVENT_RESOLVE_END, group, -1000);
}
