// A chart in the page. Its marks are pointed at, touched or stepped through for their tooltips.
import { defineComponent, h, onMounted, ref, shallowRef, watch } from "vue";

interface Props {
  title: string;
  svg: string;
  /** Called for a state of a network's node. */
  toggle?: (node: string, state: string) => void;
}

/** How far from a mark, in pixels, the pointer still finds it. */
const REACH = 32;

const STEPS: Readonly<Record<string, number>> = {
  ...{ ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 },
  ...{ PageDown: 10, PageUp: -10, End: Infinity, Home: -Infinity },
};

function nearest(marks: readonly SVGElement[], { clientX, clientY, target }: MouseEvent): number {
  const hit = marks.indexOf(target as SVGElement);
  if (hit >= 0) return hit;
  const distances = marks.map((mark) => {
    const { left, right, top, bottom } = mark.getBoundingClientRect();
    return Math.hypot(
      Math.max(left - clientX, 0, clientX - right),
      Math.max(top - clientY, 0, clientY - bottom),
    );
  });
  const least = distances.reduce((a, b) => Math.min(a, b), REACH);
  return distances.indexOf(least);
}

export const ChartView = defineComponent(
  (props: Props) => {
    const [frame, canvas] = [ref<HTMLElement>(), ref<HTMLElement>()];
    const tip = shallowRef<{ text?: string; ring: object; place: object }>();
    const states = shallowRef<SVGElement[]>([]);
    let [marks, at] = [[] as SVGElement[], -1];

    function point(index: number): void {
      const mark = marks[(at = index)];
      if (!mark) return void (tip.value = undefined);
      const [box, whole] = [mark, frame.value!].map((one) => one.getBoundingClientRect());
      const [left, top] = [box.left - whole.left, box.top - whole.top];
      const share = Math.min(1, Math.max(0, (left + box.width / 2) / whole.width));
      tip.value = {
        text: mark.dataset.tooltip ?? `${mark.dataset.node} = ${mark.dataset.state}`,
        ring: {
          left: `${left}px`,
          top: `${top}px`,
          width: `${box.width}px`,
          height: `${box.height}px`,
        },
        // It slides along itself as the mark does along the chart, and so never leaves it.
        place: { left: `${share * 100}%`, top: `${top}px`, translate: `${-share * 100}% -100%` },
      };
    }

    function mount(): void {
      // Read as XML, in which the text that plot escaped can only be text.
      const svg = new DOMParser().parseFromString(props.svg, "image/svg+xml").documentElement;
      for (const title of svg.querySelectorAll("title")) title.remove();
      svg.setAttribute("aria-label", props.title || "Chart");
      canvas.value!.replaceChildren(svg);
      states.value = [...svg.querySelectorAll<SVGElement>("[data-node][data-state]")];
      const tipped = [...svg.querySelectorAll<SVGElement>("[data-tooltip]")];
      marks = states.value.length > 0 ? states.value : tipped;
      point(at);
    }
    onMounted(mount);
    watch(() => props.svg, mount);

    function toggle(): void {
      const { node, state } = marks[at]?.dataset ?? {};
      if (node !== undefined && state !== undefined) props.toggle?.(node, state);
    }

    /** A state is chosen only by a click within it. */
    function under(event: MouseEvent): number {
      if (states.value.length === 0) return nearest(marks, event);
      return marks.findIndex((mark) => {
        const { left, right, top, bottom } = mark.getBoundingClientRect();
        const { clientX: x, clientY: y } = event;
        return x >= left && x <= right && y >= top && y <= bottom;
      });
    }

    const listeners = {
      onPointermove: (event: PointerEvent) => point(under(event)),
      onPointerleave: (event: PointerEvent) => event.pointerType === "mouse" && point(-1),
      onClick: (event: MouseEvent) => (point(under(event)), toggle()),
      onBlur: () => point(-1),
      onKeydown(event: KeyboardEvent): void {
        const { key } = event;
        if (key === "Escape") point(-1);
        else if (key === "Enter" || key === " ") toggle();
        else if (key in STEPS) {
          const next = Math.min(marks.length - 1, Math.max(0, at + STEPS[key]));
          marks[next]?.scrollIntoView({ block: "nearest", inline: "nearest" });
          point(next);
        } else return;
        event.preventDefault();
      },
    };

    return () => {
      const chooses = states.value.length > 0 && props.toggle;
      const keys = `Arrow keys step through its ${chooses ? "states, and Enter observes one" : "values"}.`;
      const named = { role: "application", "aria-label": `${props.title || "Chart"}. ${keys}` };
      const kind = ["chart", { choosing: chooses && tip.value }];
      return h("div", [
        chooses &&
          h("p", { class: "note" }, "Click a state to observe it, and again to take that back."),
        h("div", { ref: frame, class: kind, tabindex: 0, ...named, ...listeners }, [
          h("div", { ref: canvas, class: "canvas", tabindex: -1, onScroll: () => point(at) }),
          tip.value && h("div", { class: "ring", style: tip.value.ring }),
          h("div", { "aria-live": "polite" }, [
            tip.value && h("div", { class: "tip", style: tip.value.place }, tip.value.text),
          ]),
        ]),
      ]);
    };
  },
  { props: ["title", "svg", "toggle"] },
);
