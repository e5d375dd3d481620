/** A panel that a line of the answer leads to, and whose results can be saved: the rate's and the proof's. */

import { actions, onPress, slot } from "../page/dom";
import { save } from "../page/share";
import { Task } from "../page/task";
import type { Answer } from "./answer";

export function reveal(panel: HTMLDetailsElement, part: Element = panel): void {
  panel.open = true;
  panel.querySelector("summary")?.focus({ preventScroll: true });
  part.scrollIntoView({ block: part === panel ? "start" : "center" });
}

export function setUpLinedPanel(root: HTMLElement, answer: Answer, name: "rate" | "proof"): void {
  const panel = root.querySelector<HTMLDetailsElement>(`details[data-panel="${name}"]`);
  if (!panel) return;
  actions(root, {
    [name]: () => {
      if (panel.open) panel.dispatchEvent(new Event("asked"));
      reveal(panel);
    },
  });
  const updateLine = () => {
    const line = panel.querySelector<HTMLElement>("[data-line]")?.dataset.line;
    const place = slot(root, `${name}-line`);
    if (line && !place.querySelector("[data-settled]")) place.textContent = line;
  };
  panel.addEventListener("rendered", updateLine);
  updateLine();
  const task = new Task(slot(panel, "save-status"));
  const give = async (form: string): Promise<void> => {
    const sizes = panel.querySelector<HTMLInputElement>('[name="sizes"]')?.value;
    const request = answer.about({ op: name, as: form, sizes });
    const outcome = await task.run<{ name: string; data: string }>(request, () => give(form));
    if (outcome.kind !== "result") return;
    save(
      outcome.result.name,
      Uint8Array.from(atob(outcome.result.data), (character) => character.charCodeAt(0)),
    );
  };
  onPress(panel, "save", (form) => answer.state === "current" && give(form));
  answer.addEventListener("answer", () => task.cancel());
}
