/** The controls that change how the text is read. Python draws the buttons, each with the setting that it makes. */

import { actions, field, onPress, slot } from "../page/dom";
import { Task } from "../page/task";
import { AS_TYPED, type Store } from "./store";

export function setUpReading(root: HTMLElement, store: Store): void {
  onPress(root, "setting", (setting) => store.change({ ...JSON.parse(setting), forgotten: [] }));
  const format = field(root, "format");
  format.addEventListener("change", () => store.change({ format: format.value, forgotten: [] }));
  store.subscribe(() => {
    format.value = store.setting.format;
  });
  const task = new Task(slot(root, "reading-status"));
  const adopt = async () => {
    const outcome = await task.run<string>({ op: "adopt", ...store.setting }, adopt);
    if (outcome.kind !== "result") return;
    store.change({ text: outcome.result, ...AS_TYPED });
    root.querySelector("textarea")?.focus();
  };
  actions(root, { adopt });
}
