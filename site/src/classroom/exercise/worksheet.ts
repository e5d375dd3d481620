/** Exercises on paper, and their answer key. */

import { actions, field, find, numberIn, render, slot } from "../../page/dom";
import { Task } from "../../page/task";

export function setUpWorksheet(root: HTMLElement): void {
  const task = new Task(slot(root, "status"));
  let key = false;
  const load = async (): Promise<void> => {
    const [seed, difficulty] = [numberIn(field(root, "seed")), field(root, "difficulty").value];
    const outcome = await task.run<string>({ op: "worksheet", seed, difficulty, key }, load);
    if (outcome.kind === "cancelled") return;
    render(slot(root, "sheet"), outcome.kind === "result" ? outcome.result : "");
    find(root, '[data-do="print"]').hidden = outcome.kind !== "result";
  };
  const show = (withKey: boolean) => {
    key = withKey;
    load();
  };
  root.addEventListener("input", load);
  actions(root, { worksheet: () => show(false), key: () => show(true), print: () => print() });
}
