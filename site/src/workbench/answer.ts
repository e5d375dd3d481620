/** Solve as the setting changes, and show the answer. What is out of date never looks current. */

import { actions, choose, find, onPress, render, slot } from "../page/dom";
import { Task } from "../page/task";
import type { Request } from "../runtime/protocol";
import { python } from "../runtime/python";
import { type Store, sameProblem } from "./store";

const LONGER_SECONDS = 120;
/** Bounds from a solve that is about to finish would only flash by. */
const INTERIM_DELAY_MS = 200;

interface Result {
  exact: boolean;
  number: string;
  headline: string;
  record: string;
  isGraph: boolean;
  slots: Record<string, string>;
}

type State = "stale" | "searching" | "current" | "refused";

/** Fires "answer" when the state changes, and "view" when another picture is chosen. */
export class Answer extends EventTarget {
  state: State = "current";
  errorLine: number | null = null;
  view: string;
  private record: string;
  private flips: number[][] = [];
  private interim: Result | null = null;
  private withAllHeld: string | null;
  private timer = 0;
  private readonly task: Task;
  private readonly redrawing: Task;

  constructor(
    private readonly root: HTMLElement,
    private readonly store: Store,
  ) {
    super();
    this.view = root.dataset.view ?? "demand";
    this.record = root.dataset.record ?? "";
    this.withAllHeld = slot(root, "number").textContent;
    this.task = new Task(slot(root, "status"), "home" in root.dataset);
    this.redrawing = new Task(slot(root, "picture-status"));
    this.task.onStop = () => this.stopped();
    store.subscribe((before) => {
      const { setting } = store;
      if (!sameProblem(before, setting)) this.withAllHeld = null;
      if (sameProblem(before, setting) && before.forgotten === setting.forgotten) this.redraw();
      else this.solve();
    });
    python.addEventListener("failed", (event) => {
      if ("home" in root.dataset) this.task.alert((event as CustomEvent<string>).detail, () => this.solve());
    });
    onPress(root, "view-button", (view) => {
      this.setView(view);
      this.dispatchEvent(new Event("view"));
      if (this.state === "stale" || this.state === "searching") this.solve();
      else this.redraw();
    });
    onPress(root, "flip", (entry) => this.flip(entry));
    onPress(root, "forget", (name) => this.toggle(JSON.parse(name)));
    actions(root, { restore: () => store.change({ forgotten: [] }), longer: () => this.solve(LONGER_SECONDS) });
  }

  /** A request about the answer that is on show. */
  about(request: Request): Request {
    return { ...this.store.setting, view: this.view, record: this.record, ...request };
  }

  setView(view: string): void {
    this.view = view;
    this.flips = [];
    choose(this.root, "view-button", view);
  }

  outdate(state: "stale" | "refused", headline: string): void {
    clearTimeout(this.timer);
    slot(this.root, "number").textContent = state === "stale" ? "…" : "–";
    slot(this.root, "headline").textContent = headline;
    this.setState(state);
  }

  refuse(message: string): void {
    this.task.cancel();
    this.task.alert(message);
    this.outdate("refused", "No answer.");
  }

  private async solve(seconds?: number): Promise<void> {
    this.flips = [];
    this.interim = this.errorLine = null;
    this.redrawing.cancel();
    this.outdate("stale", "");
    const start = performance.now();
    const onProgress = ({ answer }: { answer?: unknown }) => {
      if (!answer) return;
      const result = answer as Result;
      this.interim = result;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.show(result, "searching"), start + INTERIM_DELAY_MS - performance.now());
    };
    const request = { op: "solve", ...this.store.setting, view: this.view, before: this.withAllHeld, seconds };
    const outcome = await this.task.run<Result>(request, () => this.solve(seconds), { onProgress });
    if (outcome.kind === "result") this.show(outcome.result, "current");
    if (outcome.kind === "failed") this.stopped();
    if (outcome.kind === "refused") {
      this.errorLine = outcome.line;
      this.outdate("refused", "No answer until the problem can be read.");
    }
  }

  private stopped(): void {
    if (this.interim) this.show(this.interim, "current");
    else this.outdate("refused", "Stopped before there was an answer.");
    find(this.root, '[data-do="longer"]').hidden = Boolean(this.interim?.exact);
  }

  private show(result: Result, state: State): void {
    clearTimeout(this.timer);
    this.record = result.record;
    if (result.exact && !this.store.setting.forgotten.length) this.withAllHeld = result.number;
    for (const [name, html] of Object.entries(result.slots)) render(slot(this.root, name), html);
    slot(this.root, "number").textContent = result.number;
    slot(this.root, "headline").textContent = result.headline;
    slot(this.root, "meaning").hidden = !result.isGraph;
    this.setState(state);
    find(this.root, '[data-do="longer"]').hidden = result.exact || state === "searching";
  }

  private setState(state: State): void {
    this.state = this.root.dataset.state = state;
    find(this.root, '[data-do="longer"]').hidden = true;
    for (const part of this.root.querySelectorAll<HTMLElement>(".uuic-derived")) part.inert = state === "refused";
    this.dispatchEvent(new Event("answer"));
  }

  private async redraw(): Promise<void> {
    if (this.state !== "current") return;
    const outcome = await this.redrawing.run<string>(this.about({ op: "picture", flips: this.flips }), () =>
      this.redraw(),
    );
    if (outcome.kind === "result") render(slot(this.root, "picture"), outcome.result);
  }

  private flip(entry: string): void {
    const others = this.flips.filter((flip) => flip.join() !== entry);
    this.flips = others.length < this.flips.length ? others : [...others, entry.split(",").map(Number)];
    this.redraw();
  }

  private toggle(name: string): void {
    const { forgotten } = this.store.setting;
    this.store.change({
      forgotten: forgotten.includes(name) ? forgotten.filter((other) => other !== name) : [...forgotten, name],
    });
  }
}
