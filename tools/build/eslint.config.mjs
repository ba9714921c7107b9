import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import { noFolderCycles } from "./folder-cycles.mjs";

const methods = ["io", "inference", "bootstrap", "reliability", "infotheory"];

/** What each package may import. Imports point one way, so that each can be installed alone. */
const allowedImports = {
  kernels: [],
  core: ["kernels"],
  ...Object.fromEntries(methods.map((name) => [name, ["core", "kernels"]])),
  plot: ["core"],
  analysis: ["core", ...methods, "plot"],
  cluster: ["core", "bootstrap", "io"],
};

const reachingIn = {
  regex: `^(\\.\\./)+(packages/|(${Object.keys(allowedImports).join("|")})/src/)`,
  message: "Import another package by its name, not by its path.",
};
const nodeOnly = {
  regex: "^node:",
  message: "Libraries run in browsers too. Put Node's modules under src/node/.",
};

function restrict(files, patterns, ignores = []) {
  return {
    files,
    ignores: ["**/*.test.ts", ...ignores],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

const layers = Object.entries(allowedImports).flatMap(([name, allowed]) => {
  const siblings = {
    regex: `^@incerta/(?!(${allowed.join("|")})(/|$))`,
    allowTypeImports: name === "plot",
    message: `@incerta/${name} may import only: ${allowed.join(", ") || "nothing"}.`,
  };
  const source = `packages/${name}/src`;
  const anywhere = restrict([`${source}/**`], [siblings, reachingIn]);
  if (name === "cluster") return [anywhere];
  return [
    anywhere,
    restrict([`${source}/**`], [siblings, reachingIn, nodeOnly], [`${source}/node/**`]),
  ];
});

export default [
  { ignores: ["**/dist/", "**/generated/", "**/.turbo/"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["packages/*/src/**"], rules: { "no-console": "error" } },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["tests/browser/app/**"], languageOptions: { globals: globals.browser } },
  ...layers,
  {
    files: ["{packages,apps}/*/src/**/*.ts"],
    ignores: ["**/*.test.ts"],
    plugins: { incerta: { rules: { "no-folder-cycles": noFolderCycles } } },
    rules: { "incerta/no-folder-cycles": "error" },
  },
  restrict(
    ["apps/cli/src/**", "apps/bench/src/**", "apps/docs/src/**"],
    [
      reachingIn,
      { regex: "^@incerta/(?!analysis/).*/internal", message: "Apps use public entry points." },
    ],
  ),
];
