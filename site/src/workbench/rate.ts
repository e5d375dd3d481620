/** The line under the minrank, and what the rate's panel has beyond the others: saving its code and proof. */

import { actions, field, onPress, slot } from "../page/dom";
import { save } from "../page/share";
import { Task } from "../page/task";
import type { Answer } from "./answer";

export function setUpRate(root: HTMLElement, answer: Answer): void {
  const panel = root.querySelector<HTMLDetailsElement>('details[data-panel="rate"]');
  if (!panel) return;
  actions(root, {
    rate: () => {
      panel.open = true;
      panel.querySelector("summary")?.focus({ preventScroll: true });
      panel.scrollIntoView({ block: "start" });
    },
  });
  const updateLine = () => {
    const line = panel.querySelector<HTMLElement>("[data-line]")?.dataset.line;
    const place = slot(root, "rate");
    if (line && !place.querySelector("[data-settled]")) place.textContent = line;
  };
  panel.addEventListener("rendered", updateLine);
  updateLine();
  const task = new Task(slot(panel, "save-status"));
  const give = async (form: string): Promise<void> => {
    const request = answer.about({ op: "rate", as: form, sizes: field(panel, "sizes").value });
    const outcome = await task.run<string>(request, () => give(form));
    if (outcome.kind === "result") save(form === "latex" ? "rate.tex" : "rate.json", outcome.result);
  };
  onPress(panel, "save", (form) => answer.state === "current" && give(form));
  answer.addEventListener("answer", () => task.cancel());
}
