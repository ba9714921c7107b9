import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineAsyncComponent, h, resolveComponent } from "vue";
import "./site.css";

const LazyApp = defineAsyncComponent(async () =>
  import.meta.env.SSR ? () => null : (await import("../playground/view/app.js")).PlaygroundApp,
);

/** Only its own page loads the playground, and only in a browser. The tag's text is for git hosts. */
const PlaygroundApp = () => h(resolveComponent("ClientOnly"), () => h(LazyApp));

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component("PlaygroundApp", PlaygroundApp),
} satisfies Theme;
