/** Drag receivers into an order, in the picture or in the row below it, and see which messages run forward. */

import { render, slot } from "../../page/dom";
import { light } from "../../page/highlight";
import { Task } from "../../page/task";
import type { About } from "./question";

const NUDGES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };
const DRAG_PIXELS = 6;

function centre(element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

export class OrderBoard {
  private order: string[] = [];
  private chosen: string | null = null;
  private readonly row: HTMLElement;
  private readonly picture: HTMLElement;
  private readonly task: Task;

  constructor(
    private readonly form: HTMLElement,
    private readonly about: About,
  ) {
    this.row = slot(form, "order");
    this.picture = slot(form, "lineup");
    this.task = new Task(slot(form, "work-status"));
    this.draggable(this.row, "button");
    this.draggable(this.picture, ".uuic-node");
    this.row.addEventListener("keydown", (event) => {
      const at = [...this.row.querySelectorAll("button")].indexOf(event.target as HTMLButtonElement);
      const [name, nudge] = [this.order[at], NUDGES[event.key]];
      if (name === undefined || (!nudge && event.key !== "Enter" && event.key !== " ")) return;
      event.preventDefault();
      if (nudge) this.move(name, at + nudge);
      else this.tap(name);
    });
  }

  reset(order: string[]): void {
    this.order = order;
    this.chosen = null;
    this.picture.style.setProperty("--receivers", String(order.length));
    this.drawRow();
    this.drawPicture();
  }

  private draggable(area: HTMLElement, selector: string): void {
    area.addEventListener(
      "touchstart",
      (event) => (event.target as Element).closest(selector) && event.preventDefault(),
    );
    area.addEventListener("pointerdown", (down) => {
      const parts = [...area.querySelectorAll(selector)];
      const name = this.order[parts.findIndex((part) => part.contains(down.target as Node))];
      if (name === undefined) return;
      // Measured once, because the parts move under the pointer.
      const places = parts.map(centre);
      const dragging = new AbortController();
      let moved = false;
      const pull = ({ clientX, clientY }: PointerEvent) => {
        moved ||= Math.hypot(clientX - down.clientX, clientY - down.clientY) > DRAG_PIXELS;
        if (!moved) return;
        const distances = places.map(([x, y]) => Math.hypot(x - clientX, y - clientY));
        this.chosen = name;
        this.move(name, distances.indexOf(Math.min(...distances)));
      };
      const drop = () => {
        dragging.abort();
        this.tap(name);
      };
      area.setPointerCapture(down.pointerId);
      area.addEventListener("pointermove", pull, dragging);
      area.addEventListener("lostpointercapture", drop, dragging);
    });
  }

  /** Without dragging: tap a receiver, and then the one whose place it should take. */
  private tap(name: string): void {
    const { chosen } = this;
    this.chosen = chosen === null ? name : null;
    this.move(chosen ?? name, this.order.indexOf(name));
  }

  private move(name: string, to: number): void {
    const changed = to !== this.order.indexOf(name) && to >= 0 && to < this.order.length;
    if (changed) this.order = this.order.filter((other) => other !== name).toSpliced(to, 0, name);
    this.drawRow();
    if (!changed) return;
    this.row.dispatchEvent(new Event("input", { bubbles: true }));
    this.drawPicture();
  }

  private drawRow(): void {
    const focused = this.row.querySelector(":focus")?.textContent;
    const buttons = this.order.map((name) => {
      const button = Object.assign(document.createElement("button"), { type: "button", textContent: name });
      button.setAttribute("aria-pressed", String(name === this.chosen));
      return button;
    });
    const fields = this.order.map((value) =>
      Object.assign(document.createElement("input"), { type: "hidden", name: "answer", value }),
    );
    this.row.replaceChildren(...buttons, ...fields);
    buttons.find((button) => button.textContent === focused)?.focus();
  }

  private async drawPicture(): Promise<void> {
    const request = this.about({ op: "working", order: this.order });
    const outcome = await this.task.run<Record<"picture" | "lit" | "sentence", string>>(request, () =>
      this.drawPicture(),
    );
    if (outcome.kind !== "result") return;
    render(this.picture, outcome.result.picture);
    light(this.picture, outcome.result.lit, "uuic-forward", false);
    slot(this.form, "progress").textContent = outcome.result.sentence;
  }
}
