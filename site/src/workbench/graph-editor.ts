/** The graph as an editor: move vertices, and draw and delete what joins them. */

import { actions, field, find, onPress, slot } from "../page/dom";
import { Task } from "../page/task";
import { inPicture } from "../pictures/camera";
import { Viewer } from "../pictures/viewer";
import { type Drawn, type Picture, pinsOf } from "./picture";
import { AS_TYPED, type Positions, type Store } from "./store";

const DRAG_PIXELS = 5;
const DROP_DISTANCE = 30;
const NUDGES: Record<string, [number, number]> = {
  ArrowLeft: [-15, 0],
  ArrowRight: [15, 0],
  ArrowUp: [0, -15],
  ArrowDown: [0, 15],
};

const vertexOf = (event: Event): string | null =>
  JSON.parse((event.target as Element).closest("[data-vertex]")?.getAttribute("data-vertex") ?? "null");

function nextStep(view: string, key: string): string {
  if (view === "demand") return `${key} will hold the new message. Now press its wanter.`;
  if (view === "side-information") return `Now press the message that the wanter of ${key} will hold.`;
  return key.startsWith("message ")
    ? `Now press a receiver that will want the ${key}.`
    : `Now press a message that the ${key} will hold, or the wanter of a new one.`;
}

export class GraphEditor {
  private view = "demand";
  private undirected = false;
  /** Whether the last picture was one for the second worker. */
  private patient = false;
  private places: Positions = {};
  private selected: string | null = null;
  private drag: { name: string; written: string; x: number; y: number; viewBox: string; to?: [number, number] } | null =
    null;
  private previewing = false;
  private readonly canvas: HTMLElement;
  private readonly viewer: Viewer;
  private readonly drawing: Task;
  private readonly editing: Task;

  constructor(
    private readonly pane: HTMLElement,
    private readonly store: Store,
    private readonly picture: Picture,
  ) {
    this.canvas = slot(pane, "canvas");
    this.drawing = new Task(slot(pane, "graph-status"));
    this.editing = new Task(slot(pane, "edit-status"));
    this.viewer = new Viewer(this.canvas, this.canvas, { layout: (layout) => picture.arrange(layout) });
    store.subscribe(() => this.load());
    picture.addEventListener("view", () => this.load());
    // Layers follow the proof, which only the answer's picture knows.
    picture.addEventListener("drawn", () => store.setting.layout === "layers" && !this.drag && this.load());
    onPress(this.canvas, "cut", (ends) => this.edit({ cut: JSON.parse(ends) }));
    onPress(this.canvas, "delete", (name, label) =>
      this.edit({ message: JSON.parse(name), holder: JSON.parse(label.dataset.holder ?? "null") }),
    );
    actions(pane, {
      "add-receiver": () => this.edit({}),
      "remove-receiver": () => this.edit({ vertex: this.selected }),
      tidy: () => picture.arrange(store.setting.layout),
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
    this.canvas.addEventListener("touchstart", (event) => vertexOf(event) !== null && event.preventDefault(), {
      passive: false,
    });
  }

  async load(moved: object = {}): Promise<void> {
    if (this.pane.hidden) return;
    const setting = { ...this.store.setting, ...moved };
    const request = { op: "editor", name: "graph", ...setting, ...this.picture.fields, patient: this.patient };
    const outcome = await this.drawing.run<Drawn & { undirected: boolean }>(request, () => this.load());
    if (outcome.kind === "refused") {
      this.drawing.alert("The graph opens once the text can be read.");
      this.canvas.replaceChildren();
    }
    if (outcome.kind !== "result") return;
    const drawn = outcome.result;
    if (drawn.html === undefined) {
      this.patient = true;
      return this.load(moved);
    }
    if (drawn.view !== this.view) this.selected = null;
    if (drawn.undirected !== this.undirected) field(this.pane, "both-ways").checked = drawn.undirected;
    this.undirected = drawn.undirected;
    this.view = this.pane.dataset.shown = drawn.view;
    if (setting.layout !== "layers") this.picture.remember(drawn, setting);
    this.viewer.show(drawn.html);
    // While dragging, the frame stands still and `places` remembers where everyone was.
    if (this.drag) find(this.canvas, "svg").setAttribute("viewBox", this.drag.viewBox);
    else this.places = drawn.memory?.places ?? {};
    this.select(this.selected !== null && Object.hasOwn(this.places, this.selected) ? this.selected : null);
  }

  private async edit(change: object): Promise<void> {
    this.select(null);
    const { setting } = this.store;
    const request = { op: "edit", ...setting, change: { ...change, view: this.view }, patient: this.patient };
    const outcome = await this.editing.run<{ text: string }>(request, () => this.edit(change));
    if (outcome.kind !== "result") return;
    const kept = Object.keys(setting[pinsOf(this.view)]).length ? this.pinned() : {};
    this.store.change({ text: outcome.result.text, ...AS_TYPED, edited: this.view, ...kept });
  }

  private join(tail: string, head: string): void {
    this.edit({ tail, head, bothWays: field(this.pane, "both-ways").checked });
  }

  private select(name: string | null): void {
    this.selected = name;
    for (const node of this.canvas.querySelectorAll("[data-vertex]")) {
      node.setAttribute("aria-pressed", String(JSON.parse(node.getAttribute("data-vertex") ?? "") === name));
    }
    find<HTMLButtonElement>(this.pane, '[data-do="remove-receiver"]').disabled = name === null;
    slot(this.pane, "hint").textContent = name === null ? "" : nextStep(this.view, name);
  }

  private tap(name: string): void {
    if (this.selected === null || this.selected === name) this.select(this.selected === name ? null : name);
    else this.join(this.selected, name);
  }

  /** Moving one vertex pins them all, so that a link gives this very picture. */
  private pinned(moved: Positions = {}): object {
    return { [pinsOf(this.view)]: { ...this.places, ...moved }, edited: this.view };
  }

  private press(event: KeyboardEvent): void {
    const name = vertexOf(event);
    if (name === null || event.key === "Tab") return;
    const [nudge, place] = [NUDGES[event.key], this.places[name]];
    if (nudge && place) {
      this.places[name] = [place[0] + nudge[0], place[1] + nudge[1]];
      this.store.change(this.pinned(), "nudge");
    } else if (event.key === "Enter" || event.key === " ") this.tap(name);
    else if (event.key === "Delete") this.edit({ vertex: name });
    else if (event.key === "Escape") this.select(null);
    else return;
    event.preventDefault();
  }

  private grab(event: PointerEvent): void {
    const name = vertexOf(event);
    if (name === null) return;
    this.drag = {
      name,
      written: (event.target as Element).closest("[data-vertex]")?.getAttribute("data-vertex") ?? "",
      x: event.clientX,
      y: event.clientY,
      viewBox: find(this.canvas, "svg").getAttribute("viewBox") ?? "",
    };
    this.canvas.setPointerCapture(event.pointerId);
  }

  private async pull(event: PointerEvent): Promise<void> {
    const { drag } = this;
    if (!drag || (!drag.to && Math.hypot(event.clientX - drag.x, event.clientY - drag.y) < DRAG_PIXELS)) return;
    const point = inPicture(find(this.canvas, "svg"), event.clientX, event.clientY);
    drag.to = [Math.round(point.x), Math.round(point.y)];
    // The vertex follows at once, and its arcs as soon as Python has routed them.
    const held = this.canvas.querySelector(`[data-vertex="${CSS.escape(drag.written)}"]`);
    held?.setAttribute("transform", `translate(${drag.to})`);
    if (this.previewing) return;
    this.previewing = true;
    for (let drawn = null; this.drag === drag && drawn !== drag.to; ) {
      drawn = drag.to;
      await this.load(this.pinned({ [drag.name]: drawn }));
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
    const head = Object.entries(this.places).find(near)?.[0];
    if (!to) this.tap(name);
    else if (head !== undefined) this.join(name, head);
    else this.store.change(this.pinned({ [name]: to }));
  }
}
