/** The "Export and share" panel. */

import { actions, onPress, slot } from "../page/dom";
import { copy, save, showQr, toPng } from "../page/share";
import { Task } from "../page/task";
import type { Answer } from "./answer";
import { fragmentFor } from "./link";
import type { Store } from "./store";

const SUFFIXES: Record<string, string> = { text: "txt", latex: "tex", tikz: "tex" };

export function setUpExports(panel: HTMLElement, store: Store, answer: Answer): void {
  const task = new Task(slot(panel, "export-status"));
  const shared = slot(panel, "shared");
  const link = async (query = "") => location.origin + location.pathname + query + (await fragmentFor(store, answer));

  const give = async (choice: string): Promise<void> => {
    const [subject, form = ""] = choice.split(" ");
    if (answer.state === "stale") return task.alert("The answer is not there yet.", () => give(choice));
    const about =
      subject === "figure"
        ? { op: "figure", ...answer.picture.fields, patient: answer.picture.patient }
        : { op: "export" };
    const outcome = await task.run<string>(answer.about({ ...about, subject, as: form }), () => give(choice));
    if (outcome.kind !== "result") return;
    if (form === "python") return copy(shared, outcome.result);
    // Without the mark, Excel takes a CSV file to be in the local code page.
    const marked = (form === "csv" ? "\ufeff" : "") + outcome.result;
    const content = form === "png" ? await toPng(outcome.result).catch(() => null) : marked;
    if (content === null) task.alert("This browser cannot make so large a PNG. The SVG has the same picture.");
    else save(`${subject}.${SUFFIXES[form] ?? form}`, content);
  };
  onPress(panel, "export", give);
  actions(panel, {
    link: async () => copy(shared, await link()),
    embed: async () =>
      copy(
        shared,
        `<iframe src="${(await link("?embed")).replaceAll("&", "&amp;")}" title="Index coding workbench" width="100%" height="720" allow="fullscreen"></iframe>`,
      ),
    qr: async () => showQr(shared, await link()),
  });
  store.subscribe(() => shared.replaceChildren());
}
