// The part of Vega, Vega-Lite and Vega's interpreter that embed.mjs bundles.
export function compile(spec: object, options: { logger: object }): { spec: object };
export function parse(spec: object, config: undefined, options: { ast: boolean }): object;
export const expressionInterpreter: object;
export const textMetrics: {
  width(item: { fontSize?: number; limit?: number }, text: unknown): number;
};
export class View {
  constructor(runtime: object, options: object);
  toSVG(): Promise<string>;
  finalize(): void;
}
