import { expectClose } from "@incerta/testing";
import { expect, test } from "vitest";
import { ConvergenceError, findRoot, integrate, maximize } from "../index.js";

test.each([
  ["a polynomial", (x) => x ** 29, 0, 1, 1 / 30],
  ["a singular end", (x) => 1 / Math.sqrt(x), 0, 4, 4],
  ["reversed limits", Math.sin, Math.PI, 0, -2],
  ["the whole line", (x) => 1 / (1 + x * x), -Infinity, Infinity, Math.PI],
  ["a tiny scale", (x) => Math.exp(-1e9 * x), 0, Infinity, 1e-9],
  ["a huge scale", (x) => Math.exp(-x / 1e12), 0, Infinity, 1e12],
  ["a slow tail", (x) => x ** -1.1, 1, Infinity, 10],
  ["a power that overflows", (x) => x ** 15 * Math.exp(-x), 0, Infinity, 1307674368000],
])("integrate handles %s", (_, f, from, to, expected) => {
  expectClose(integrate(f, { from, to }), expected, { relative: 1e-10 });
});

test("a divergent integral is refused", () => {
  expect(() => integrate((x) => 1 / x, { from: 1, to: Infinity })).toThrow(ConvergenceError);
  expect(() => integrate((x) => 1 / x, { from: 0, to: 1 })).toThrow(ConvergenceError);
});

test("findRoot reaches the last digit in few steps, and survives flat and stepped functions", () => {
  let calls = 0;
  const cubic = (x) => {
    calls++;
    return x ** 3 - 2;
  };
  expectClose(findRoot(cubic, { from: 0, to: 5 }), Math.cbrt(2), { relative: 1e-15 });
  expect(calls).toBeLessThan(20);
  expectClose(
    findRoot((x) => (x - 1) ** 9, { from: -3, to: 10 }),
    1,
  );
  expectClose(
    findRoot((x) => (x < 0.3 ? -1 : 1), { from: 0, to: 1 }),
    0.3,
  );
  expect(() => findRoot(Math.exp, { from: 0, to: 1 })).toThrow("must change sign");
});

test("maximize climbs Rosenbrock's ridge, and starts where the curvature is wrong", () => {
  const ridge = maximize(([x, y]) => -(100 * (y - x * x) ** 2 + (1 - x) ** 2), {
    start: [-1.2, 1],
  });
  expectClose(
    ridge,
    {
      point: [1, 1],
      hessian: [
        [-802, 400],
        [400, -200],
      ],
    },
    { relative: 1e-7 },
  );
  const bell = ([x]) => {
    const value = Math.exp(-x * x);
    return { value, gradient: [-2 * x * value], hessian: [[(4 * x * x - 2) * value]] };
  };
  expectClose(maximize(bell, { start: [2.5] }).point, [0], { absolute: 1e-8 });
});

test.each([
  ["a slope", ([x]) => x],
  ["a saddle", ([x, y]) => x * x - y * y],
  ["a plateau that is only approached", ([x, y]) => -Math.exp(-x) - y * y],
])("maximize does not take %s for a maximum", (_, f) => {
  expect(() => maximize(f, { start: [0, 0] })).toThrow(ConvergenceError);
});
