// resvg and the font, as embed.mjs bundles them. The packed files are gzipped, in base 64.
export const packedWasm: string;
export const packedFont: string;
export function initWasm(bytes: Uint8Array): Promise<void>;
export class Resvg {
  constructor(svg: string, options: object);
  readonly width: number;
  readonly height: number;
  render(): { asPng(): Uint8Array; free(): void };
  free(): void;
}
