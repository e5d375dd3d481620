/** Walk through a trace from Python, by buttons, keys or a clicker. */

import { actions, choose, field, find, isTyping, onPress, render, slot } from "../page/dom";
import { light } from "../page/highlight";
import { Task } from "../page/task";
import type { Answer } from "../workbench/answer";
import { present } from "./presenter";

interface Trace {
  pictures: string[];
  steps: { sentence: string; picture: number; lit: string | null; board: string }[];
}

/** Clickers send Page Down and Page Up, or the arrows. */
const KEYS: Record<string, number> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
  End: Infinity,
  Home: -Infinity,
};

export class Stepper {
  private trace: Trace | null;
  private name: string;
  private position = 0;
  private readonly stage: HTMLElement;
  private readonly task: Task;

  constructor(
    private readonly panel: HTMLDetailsElement,
    private readonly answer: Answer,
  ) {
    this.stage = find(panel, ".uuic-stepper");
    this.task = new Task(slot(panel, "steps-status"));
    this.trace = JSON.parse(panel.dataset.built ?? "null");
    this.name = panel.dataset.first ?? "solver";
    answer.addEventListener("answer", () => this.reload());
    panel.addEventListener("toggle", () => (panel.open ? this.trace || this.reload() : this.task.cancel()));
    field(panel, "words").addEventListener("input", () => this.reload(this.position));
    onPress(panel, "trace", (name) => {
      this.name = name;
      choose(panel, "trace", name);
      slot(panel, "words").hidden = name !== "broadcast";
      this.reload();
    });
    actions(panel, {
      back: () => this.go(this.position - 1),
      next: () => this.go(this.position + 1),
      "present-steps": () => present(this.stage),
    });
    document.addEventListener("keydown", (event) => {
      const listening = panel.open && (panel.contains(event.target as Node) || this.stage.matches(".uuic-presenting"));
      const move = KEYS[event.key];
      if (!listening || !move || isTyping(event) || event.altKey) return;
      event.preventDefault();
      this.go(this.position + move);
    });
  }

  private async reload(position = 0): Promise<void> {
    this.trace = null;
    this.task.cancel();
    this.stage.classList.add("uuic-stale");
    if (!this.panel.open || this.answer.state !== "current") return;
    const request = this.answer.about({ op: "steps", name: this.name, words: field(this.panel, "words").value });
    const outcome = await this.task.run<Trace>(request, () => this.reload(), { yields: true });
    if (outcome.kind === "cancelled") return;
    this.stage.hidden = outcome.kind !== "result";
    this.trace = outcome.kind === "result" ? outcome.result : null;
    this.stage.classList.remove("uuic-stale");
    this.go(position);
  }

  private go(position: number): void {
    if (!this.trace) return;
    const { steps, pictures } = this.trace;
    this.position = Math.min(Math.max(position, 0), steps.length - 1);
    const step = steps[this.position];
    if (!step) return;
    slot(this.stage, "sentence").textContent = step.sentence;
    slot(this.stage, "count").textContent = `${this.position + 1} / ${steps.length}`;
    render(slot(this.stage, "scene"), pictures[step.picture] ?? "");
    render(slot(this.stage, "board"), step.board);
    light(this.stage, step.lit, "uuic-lit-step", false);
    // Not `disabled`, which would throw the keyboard's focus out of the stepper.
    find(this.stage, '[data-do="back"]').setAttribute("aria-disabled", String(this.position === 0));
    find(this.stage, '[data-do="next"]').setAttribute("aria-disabled", String(this.position === steps.length - 1));
  }
}
