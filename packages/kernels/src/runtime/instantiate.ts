/**
 * Starts an embedded module, with the same functions and buffers as its TypeScript `twin`. Gives
 * `undefined` where WebAssembly is missing, lacks SIMD or is forbidden by a content security policy.
 * A module that imports its memory is given `pages` of 64 kB.
 */
export function instantiate<Kernel extends object>(
  base64: string,
  twin: Kernel,
  pages?: number,
): Kernel | undefined {
  let exports: WebAssembly.Exports;
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const engine = { log: Math.log, exp: Math.exp };
    const env: WebAssembly.ModuleImports = pages
      ? { memory: new WebAssembly.Memory({ initial: pages }) }
      : {};
    exports = new WebAssembly.Instance(new WebAssembly.Module(bytes), { env, engine }).exports;
  } catch {
    return undefined;
  }
  // The module exports each buffer as a global that holds its address.
  const { buffer } = exports.memory as WebAssembly.Memory;
  const members = Object.entries(twin).map(([name, own]) => {
    if (typeof own === "function") return [name, exports[name]];
    return [
      name,
      new own.constructor(buffer, (exports[name] as WebAssembly.Global).value, own.length),
    ];
  });
  return Object.fromEntries(members);
}

/** Puts off making a kernel until its first use, so that importing this package costs nothing. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
