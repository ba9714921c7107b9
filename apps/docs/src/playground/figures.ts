/** A number to so many significant digits. Whole numbers keep all of theirs. */
export function figure(value: number, digits = 7): string {
  return String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
}

export const percent = (fraction: number, digits = 4) => `${figure(100 * fraction, digits)}%`;

export const counted = (count: number, noun: string) =>
  `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
