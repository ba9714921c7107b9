// The views are render functions, so that they are type-checked, and a user's text is only ever text.
import { useData } from "vitepress";
import { defineComponent, h, onMounted, onUnmounted, ref, watch } from "vue";
import { data as catalog } from "../catalog.data.js";
import type { Look } from "../protocol.js";
import { workbench } from "../workbench.js";
import { workerClient } from "../worker-client.js";
import { dataView } from "./data.js";
import { questionView } from "./question.js";
import { findingView } from "./result.js";
import "./playground.css";

/** The least width that a chart takes, and the steps in which it follows the window. */
const [NARROWEST, STEP] = [280, 20];

export const PlaygroundApp = defineComponent(() => {
  const { isDark } = useData();
  const [root, width, dragging, pasting] = [
    ref<HTMLElement>(),
    ref(NARROWEST),
    ref(false),
    ref(false),
  ];
  const look = (): Look => ({ theme: isDark.value ? "dark" : "light", maxWidth: width.value });
  const client = workerClient();
  const bench = workbench(catalog.analyses, client, look);

  let redrawing: ReturnType<typeof setTimeout>;
  watch(
    [isDark, width],
    () => (clearTimeout(redrawing), (redrawing = setTimeout(bench.redraw, 100))),
  );
  const sizes = new ResizeObserver(([{ contentRect }]) => {
    width.value = Math.max(NARROWEST, STEP * Math.floor(contentRect.width / STEP));
  });

  function onPaste({ target, clipboardData }: ClipboardEvent): void {
    if ((target as Element).matches?.("textarea, input[type=text], input[type=search]")) return;
    // A spreadsheet also offers a picture of its cells.
    const [text = "", files = []] = [clipboardData?.getData("text/plain"), clipboardData?.files];
    if (text.trim().includes("\n")) void bench.paste(text);
    else if (files.length > 0 && !text) void bench.open([...files]);
  }

  onMounted(() => {
    sizes.observe(root.value!.querySelector(".finding")!);
    document.addEventListener("paste", onPaste);
  });
  onUnmounted(() => {
    sizes.disconnect();
    document.removeEventListener("paste", onPaste);
    clearTimeout(redrawing);
    client.stop();
  });

  const dropTarget = {
    onDragover(event: DragEvent) {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      dragging.value = true;
    },
    onDragleave: () => (dragging.value = false),
    onDrop(event: DragEvent) {
      const files = [...(event.dataTransfer?.files ?? [])];
      dragging.value = false;
      if (files.length === 0) return;
      event.preventDefault();
      void bench.open(files);
    },
  };

  return () =>
    h("div", { ref: root, class: ["playground", { dragging: dragging.value }], ...dropTarget }, [
      dataView(bench, pasting),
      questionView(bench),
      findingView(bench, catalog.examples),
    ]);
});
