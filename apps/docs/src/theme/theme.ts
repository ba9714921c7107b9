import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import "./site.css";

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component("PlaygroundApp", () => null),
} satisfies Theme;
