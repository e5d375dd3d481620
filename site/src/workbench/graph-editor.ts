/** The graph as an editor: move receivers, draw messages between them, and delete messages. */

import { actions, find, onPress, render, slot } from "../page/dom";
import { Task } from "../page/task";
import type { Positions, Store } from "./store";

const DRAG_PIXELS = 5;
const DROP_DISTANCE = 30;
const NUDGES: Record<string, [number, number]> = {
  ArrowLeft: [-15, 0],
  ArrowRight: [15, 0],
  ArrowUp: [0, -15],
  ArrowDown: [0, 15],
};

const receiverOf = (event: Event): string | null =>
  JSON.parse((event.target as Element).closest("[data-receiver]")?.getAttribute("data-receiver") ?? "null");

export class GraphEditor {
  private places: Positions = {};
  private selected: string | null = null;
  private drag: { name: string; x: number; y: number; viewBox: string; to?: [number, number] } | null = null;
  private previewing = false;
  private readonly canvas: HTMLElement;
  private readonly drawing: Task;
  private readonly editing: Task;

  constructor(
    private readonly pane: HTMLElement,
    private readonly store: Store,
  ) {
    this.canvas = slot(pane, "canvas");
    this.drawing = new Task(slot(pane, "graph-status"));
    this.editing = new Task(slot(pane, "edit-status"));
    store.subscribe(() => this.load());
    onPress(this.canvas, "delete", (name, label) =>
      this.edit({ message: JSON.parse(name), holder: JSON.parse(label.dataset.holder ?? "null") }),
    );
    actions(pane, {
      "add-receiver": () => this.edit({}),
      "remove-receiver": () => this.edit({ receiver: this.selected }),
      tidy: () => store.change({ positions: {} }),
    });
    this.canvas.addEventListener("pointerdown", (event) => this.grab(event));
    this.canvas.addEventListener("pointermove", (event) => this.pull(event));
    this.canvas.addEventListener("pointerup", () => this.release());
    this.canvas.addEventListener("pointercancel", () => {
      this.drag = null;
      this.load();
    });
    this.canvas.addEventListener("keydown", (event) => this.press(event));
    // Safari ignores touch-action on SVG parts, and would scroll the page during a drag.
    this.canvas.addEventListener("touchstart", (event) => receiverOf(event) !== null && event.preventDefault(), {
      passive: false,
    });
  }

  async load(positions = this.store.setting.positions): Promise<void> {
    if (this.pane.hidden) return;
    const request = { op: "editor", name: "graph", ...this.store.setting, positions };
    const outcome = await this.drawing.run<{ picture: string; places: Positions }>(request, () => this.load());
    if (outcome.kind === "refused") {
      this.drawing.alert("The graph opens once the text can be read.");
      this.canvas.replaceChildren();
    }
    if (outcome.kind !== "result") return;
    render(this.canvas, outcome.result.picture);
    // While dragging, the frame stands still and `places` remembers where everyone was.
    if (this.drag) find(this.canvas, "svg").setAttribute("viewBox", this.drag.viewBox);
    else this.places = outcome.result.places;
    this.select(this.selected !== null && Object.hasOwn(this.places, this.selected) ? this.selected : null);
  }

  private async edit(change: object): Promise<void> {
    this.select(null);
    const outcome = await this.editing.run<{ text: string }>({ op: "edit", ...this.store.setting, change }, () =>
      this.edit(change),
    );
    if (outcome.kind === "result") this.store.change({ text: outcome.result.text, format: "", forgotten: [] });
  }

  private select(name: string | null): void {
    this.selected = name;
    for (const node of this.canvas.querySelectorAll("[data-receiver]")) {
      node.setAttribute("aria-pressed", String(JSON.parse(node.getAttribute("data-receiver") ?? "") === name));
    }
    find<HTMLButtonElement>(this.pane, '[data-do="remove-receiver"]').disabled = name === null;
    slot(this.pane, "hint").textContent =
      name === null ? "" : `${name} will hold the new message. Now press its wanter.`;
  }

  private tap(name: string): void {
    if (this.selected === null || this.selected === name) this.select(this.selected === name ? null : name);
    else this.edit({ holder: this.selected, wanter: name });
  }

  private moved(name: string, to: [number, number]): Positions {
    return { ...this.store.setting.positions, [name]: to };
  }

  private press(event: KeyboardEvent): void {
    const name = receiverOf(event);
    if (name === null || event.key === "Tab") return;
    const [nudge, place] = [NUDGES[event.key], this.places[name]];
    if (nudge && place) {
      this.places[name] = [place[0] + nudge[0], place[1] + nudge[1]];
      this.store.change({ positions: this.moved(name, this.places[name]) }, "nudge");
    } else if (event.key === "Enter" || event.key === " ") this.tap(name);
    else if (event.key === "Delete") this.edit({ receiver: name });
    else if (event.key === "Escape") this.select(null);
    else return;
    event.preventDefault();
  }

  private grab(event: PointerEvent): void {
    const name = receiverOf(event);
    if (name === null) return;
    this.drag = {
      name,
      x: event.clientX,
      y: event.clientY,
      viewBox: find(this.canvas, "svg").getAttribute("viewBox") ?? "",
    };
    this.canvas.setPointerCapture(event.pointerId);
  }

  private async pull(event: PointerEvent): Promise<void> {
    const { drag } = this;
    if (!drag || (!drag.to && Math.hypot(event.clientX - drag.x, event.clientY - drag.y) < DRAG_PIXELS)) return;
    const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      find<SVGSVGElement>(this.canvas, "svg").getScreenCTM()?.inverse(),
    );
    drag.to = [Math.round(point.x), Math.round(point.y)];
    if (this.previewing) return;
    this.previewing = true;
    for (let drawn = null; this.drag === drag && drawn !== drag.to; ) {
      drawn = drag.to;
      await this.load(this.moved(drag.name, drawn));
    }
    this.previewing = false;
  }

  private release(): void {
    const { drag } = this;
    this.drag = null;
    if (!drag) return;
    const { name, to } = drag;
    const near = ([other, [x, y]]: [string, [number, number]]) =>
      to && other !== name && Math.hypot(x - to[0], y - to[1]) < DROP_DISTANCE;
    const wanter = Object.entries(this.places).find(near)?.[0];
    if (!to) this.tap(name);
    else if (wanter !== undefined) this.edit({ holder: name, wanter });
    else this.store.change({ positions: this.moved(name, to) });
  }
}
