/** What every compiled module exports besides its functions. */
export interface ModuleExports {
  readonly memory: WebAssembly.Memory;
}

/**
 * Starts an embedded module. Gives `undefined` where WebAssembly is missing, lacks SIMD or is
 * forbidden by a content security policy; the caller then uses the module's TypeScript twin.
 */
export function instantiate<Exports>(base64: string): (Exports & ModuleExports) | undefined {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(bytes));
    return exports as unknown as Exports & ModuleExports;
  } catch {
    return undefined;
  }
}

/** Puts off making a kernel until its first use, so that importing this package costs nothing. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** A kernel as its module exports it: each buffer is a global that holds the buffer's address. */
export type Compiled<Kernel> = {
  readonly [Name in keyof Kernel]: Kernel[Name] extends ArrayBufferView
    ? { readonly value: number }
    : Kernel[Name];
};
