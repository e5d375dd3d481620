/** Where a new problem comes from: the menu of examples, a generator or a file, which may come with its proof. */

import { actions, field, find, numberIn, slot } from "../page/dom";
import { toBase64 } from "../page/fragment";
import { Task } from "../page/task";
import { type Checker, type Role, roleOf } from "./proof";
import type { Store } from "./store";

const MOST_FILE_BYTES = 20_000_000;

export function setUpSources(root: HTMLElement, store: Store, checker: Checker): void {
  const task = new Task(slot(root, "source-status"));
  const remark = slot(root, "remark");
  const examples = field(root, "example");
  examples.addEventListener("change", () => examples.value && store.replace(examples.value));
  store.subscribe(() => {
    examples.value = store.setting.text;
    if (!examples.value) examples.value = "";
    remark.textContent = "";
    task.alert(null);
  });

  const generator = slot(root, "generator");
  const generate = async () => {
    const [receivers, messages, seed, t] = ["receivers", "messages", "seed", "t"].map((name) =>
      numberIn(field(generator, name)),
    );
    const [kind, requests] = ["kind", "requests"].map((name) => field(generator, name).value);
    const outcome = await task.run<string>({ op: "generate", kind, receivers, messages, seed, t, requests }, generate);
    if (outcome.kind === "result") store.replace(outcome.result);
  };
  generator.addEventListener("submit", (event) => {
    event.preventDefault();
    generate();
  });
  const offerFields = () => {
    for (const label of generator.querySelectorAll<HTMLElement>("[data-kinds]")) {
      label.hidden = !label.dataset.kinds?.split(" ").includes(field(generator, "kind").value);
      find<HTMLInputElement>(label, "input").disabled = label.hidden;
    }
  };
  field(generator, "kind").addEventListener("change", offerFields);
  offerFields();

  const open = async (file: File): Promise<boolean> => {
    const request = {
      op: "open",
      name: file.name,
      data: toBase64(new Uint8Array(await file.arrayBuffer())),
      graph: store.setting.graph,
    };
    const outcome = await task.run<{ text: string; format: string; remark: string }>(request, () => open(file));
    if (outcome.kind !== "result") return false;
    store.replace(outcome.result.text, { graph: request.graph, format: outcome.result.format });
    remark.textContent = outcome.result.remark;
    return true;
  };
  const take = async (files: File[]): Promise<void> => {
    const large = files.find((file) => file.size > MOST_FILE_BYTES);
    if (large)
      return task.alert(`${large.name} is over the page's limit of 20 MB. The command line reads larger files.`);
    const sorted: Partial<Record<Role, File>> = {};
    for (const file of files) {
      const role = await roleOf(file);
      if (sorted[role])
        return task.alert(`${sorted[role].name} and ${file.name} are each a ${role}. Open one at a time.`);
      sorted[role] = file;
    }
    task.alert(null);
    if (!sorted.problem || (await open(sorted.problem))) await checker(sorted);
  };
  const picker = field(root, "file");
  picker.addEventListener("change", async () => {
    await take([...(picker.files ?? [])]);
    picker.value = "";
  });
  for (const type of ["dragover", "drop"] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") take([...event.dataTransfer.files]);
    });
  }
  actions(root, {
    open: () => picker.click(),
    generator() {
      generator.hidden = !generator.hidden;
      find(root, '[data-do="generator"]').setAttribute("aria-expanded", String(!generator.hidden));
    },
  });
}
