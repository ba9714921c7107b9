// Some dependencies are ES modules only, which `require` cannot load before Node 20.19, nor under Jest.
// A CommonJS build tries the installed package, and carries a copy to fall back on.

/** An esbuild plugin for the dependencies that match `filter`. */
export function requiredModules(filter) {
  return {
    name: "required-modules",
    setup({ initialOptions, onResolve, onLoad }) {
      const isCommonJs = initialOptions.define.TSUP_FORMAT === '"cjs"';
      onResolve({ filter }, ({ path, namespace, resolveDir }) => {
        if (!isCommonJs) return { path, external: true };
        return namespace === "required"
          ? undefined
          : { path, namespace: "required", pluginData: resolveDir };
      });
      onResolve({ filter: /^installed:/ }, ({ path }) => ({
        path: path.replace("installed:", ""),
        external: true,
      }));
      onLoad({ filter: /./, namespace: "required" }, ({ path, pluginData: resolveDir }) => ({
        resolveDir,
        contents: `try { module.exports = require("installed:${path}"); } catch { module.exports = require("${path}"); }`,
      }));
    },
  };
}
