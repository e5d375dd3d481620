/** Build a code by tapping arrows. The text field holds the answer, and the picture shows who can decode from it. */

import { actions, field, onPress, slot } from "../../page/dom";
import { light } from "../../page/highlight";
import { Task } from "../../page/task";
import type { About } from "./question";

/** A half-typed name is no mistake yet. */
const TYPING_MS = 500;

export class CodeBoard {
  private picked = new Set<string>();
  private timer = 0;
  private readonly text: HTMLInputElement;
  private readonly picture: HTMLElement;
  private readonly task: Task;

  constructor(
    private readonly form: HTMLElement,
    private readonly about: About,
  ) {
    this.text = field(form, "answer");
    this.picture = slot(form, "picture");
    this.task = new Task(slot(form, "work-status"));
    onPress(this.picture, "m", (link, target) => target.matches(".uuic-node") || this.toggle(link.split(" ")));
    onPress(form, "add", (kind) => this.update(kind));
    actions(form, { unsend: () => this.write(this.text.value.trimEnd().split("\n").slice(0, -1).join("\n"), true) });
    this.text.addEventListener("input", (event) => {
      if (!event.isTrusted) return;
      this.task.cancel();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.update(), TYPING_MS);
    });
  }

  /** The picture is new. */
  reset(code: string): void {
    // A finger needs more to hit than a thin line.
    for (const path of this.picture.querySelectorAll(".uuic-arc > path")) {
      const wide = path.cloneNode() as Element;
      wide.setAttribute("class", "uuic-reach");
      wide.removeAttribute("stroke-dasharray");
      path.after(wide);
    }
    this.text.value = code;
    this.picked.clear();
    this.toggle([]);
    this.update();
  }

  private toggle(numbers: string[]): void {
    for (const number of numbers) if (!this.picked.delete(number)) this.picked.add(number);
    light(this.picture, [...this.picked].join(" "), "uuic-picked", false);
    for (const label of this.picture.querySelectorAll("[role=button]"))
      label.setAttribute("aria-pressed", String(label.classList.contains("uuic-picked")));
    for (const [kind, least] of Object.entries({ xor: 1, cycle: 2 }))
      this.form.querySelector(`[data-add=${kind}]`)?.toggleAttribute("disabled", this.picked.size < least);
  }

  private write(code: string, refresh = false): void {
    this.text.value = code;
    this.text.dispatchEvent(new Event("input", { bubbles: true }));
    if (refresh) this.update();
  }

  private async update(add?: string): Promise<void> {
    clearTimeout(this.timer);
    const request = this.about({ op: "working", code: this.text.value, picked: [...this.picked], add });
    const outcome = await this.task.run<Record<"code" | "lit" | "sentence", string>>(request, () => this.update(add));
    if (outcome.kind === "cancelled" || (add && outcome.kind !== "result")) return;
    const result = outcome.kind === "result" ? outcome.result : null;
    light(this.picture, result?.lit, "uuic-decoded", false);
    slot(this.form, "progress").textContent = result?.sentence ?? "";
    if (!add || !result) return;
    this.write(result.code);
    this.toggle([...this.picked]);
  }
}
