/** Keep the workbench and the address in step. A link holds data only: nothing in it is ever run. */

import { fragmentOf, hasState, readFragment, showFragment } from "../page/fragment";
import type { Answer } from "./answer";
import type { Positions, Store } from "./store";

const FARTHEST = 5000;

export function fragmentFor(store: Store, answer: Answer): Promise<string> {
  const { text, graph, format, forgotten, positions } = store.setting;
  return fragmentOf([
    ["text", text],
    ["graph", graph],
    ["format", format],
    ["view", answer.view === "demand" ? "" : answer.view],
    ...forgotten.map((name): [string, string] => ["forget", name]),
    ...Object.entries(positions).map(([name, [x, y]]): [string, string] => [
      "at",
      `${Math.round(x)},${Math.round(y)},${name}`,
    ]),
  ]);
}

function positionsIn(fields: URLSearchParams): Positions {
  const places = fields.getAll("at").map((entry) => {
    const [x, y, ...name] = entry.split(",");
    return [name.join(","), [Number(x), Number(y)]] as [string, [number, number]];
  });
  return Object.fromEntries(places.filter(([, place]) => place.every((value) => Math.abs(value) < FARTHEST)));
}

export function followAddress(root: HTMLElement, store: Store, answer: Answer): void {
  let writes = 0;
  const write = async () => {
    const turn = ++writes;
    const fragment = await fragmentFor(store, answer);
    if (turn === writes) showFragment(fragment);
  };
  const read = async () => {
    if (!hasState()) return;
    answer.outdate("stale", "");
    try {
      const fields = await readFragment();
      const [text = "", graph, format, view = ""] = ["text", "graph", "format", "view"].map(
        (key) => fields.get(key) ?? "",
      );
      answer.setView(root.querySelector(`[data-view-button="${CSS.escape(view)}"]`) ? view : "demand");
      store.replace(text, { graph, format, forgotten: fields.getAll("forget"), positions: positionsIn(fields) });
    } catch (error) {
      answer.refuse((error as Error).message);
    }
  };
  store.subscribe(write);
  answer.addEventListener("view", write);
  addEventListener("hashchange", read);
  if (store.canUndo) write();
  else read();
  document.documentElement.classList.remove("uuic-linked");
}
