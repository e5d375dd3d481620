/** Solve as the setting changes, and show the answer. What is out of date never looks current. */

import { actions, find, onPress, render, slot } from "../page/dom";
import { Task } from "../page/task";
import type { Request } from "../runtime/protocol";
import { python } from "../runtime/python";
import { type Drawn, Picture } from "./picture";
import { type Store, sameProblem } from "./store";

const SECONDS = 10;
const LONGER_SECONDS = 120;
/** Bounds from a solve that is about to finish would only flash by. */
const INTERIM_DELAY_MS = 200;

interface Result {
  exact: boolean;
  /** Whether more time could narrow the bounds. */
  searchable: boolean;
  /** Whether its proof costs so little that it is made unasked. */
  cheap?: boolean;
  number: string;
  headline: string;
  standing: string;
  record: string;
  picture: Drawn;
  slots: Record<string, string>;
}

type State = "stale" | "searching" | "current" | "refused";

/** Fires "answer" when the state changes. */
export class Answer extends EventTarget {
  state: State = "current";
  errorLine: number | null = null;
  cheap = false;
  /** The time that this answer was given. */
  seconds = SECONDS;
  readonly picture: Picture;
  private record: string;
  /** Whether the picture's settings have changed since the solve was asked for. */
  private rearranged = false;
  private ticking = 0;
  private interim: Result | null = null;
  private withAllHeld: string | null;
  private timer = 0;
  private readonly task: Task;

  constructor(
    private readonly root: HTMLElement,
    private readonly store: Store,
  ) {
    super();
    this.picture = new Picture(root, store);
    this.record = root.dataset.record ?? "";
    this.withAllHeld = slot(root, "number").textContent;
    this.task = new Task(slot(root, "status"), "home" in root.dataset);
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
    this.picture.addEventListener("outdated", () => this.redraw());
    onPress(root, "forget", (name) => this.toggle(JSON.parse(name)));
    actions(root, { restore: () => store.change({ forgotten: [] }), longer: () => this.solve(LONGER_SECONDS) });
  }

  /** A request about the answer that is on show. */
  about(request: Request): Request {
    return { ...this.store.setting, view: this.picture.view, record: this.record, ...request };
  }

  outdate(state: "stale" | "refused", headline: string): void {
    clearTimeout(this.timer);
    slot(this.root, "number").textContent = state === "stale" ? "…" : "–";
    slot(this.root, "headline").textContent = headline;
    render(slot(this.root, "choices"), "");
    this.setState(state);
  }

  refuse(message: string): void {
    this.task.cancel();
    this.task.alert(message);
    this.outdate("refused", "No answer.");
  }

  private async solve(seconds = SECONDS): Promise<void> {
    this.seconds = seconds;
    this.rearranged = false;
    this.interim = this.errorLine = null;
    this.picture.reset();
    this.outdate("stale", "");
    const start = performance.now();
    clearInterval(this.ticking);
    this.ticking = setInterval(() => this.tick(performance.now() - start, seconds), 250);
    const onProgress = ({ answer }: { answer?: unknown }) => {
      if (!answer) return;
      const result = answer as Result;
      this.interim = result;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.show(result, "searching"), start + INTERIM_DELAY_MS - performance.now());
    };
    const request = { op: "solve", ...this.store.setting, ...this.picture.fields, before: this.withAllHeld, seconds };
    const outcome = await this.task.run<Result>(request, () => this.solve(seconds), { onProgress });
    if (outcome.kind === "result") this.show(outcome.result, "current");
    if (outcome.kind === "failed") this.stopped();
    if (outcome.kind === "refused") {
      this.errorLine = outcome.line;
      this.outdate("refused", "No answer until the problem can be read.");
      render(slot(this.root, "choices"), outcome.choices ?? "");
    }
  }

  private stopped(): void {
    if (this.interim) this.show(this.interim, "current");
    else this.outdate("refused", "Stopped before there was an answer.");
    find(this.root, '[data-do="longer"]').hidden = this.interim?.searchable === false;
  }

  private show(result: Result, state: State): void {
    clearTimeout(this.timer);
    this.record = result.record;
    this.cheap = result.cheap ?? false;
    if (result.exact && !this.store.setting.forgotten.length) this.withAllHeld = result.number;
    for (const [name, html] of Object.entries(result.slots)) render(slot(this.root, name), html);
    slot(this.root, "number").textContent = result.number;
    slot(this.root, "headline").textContent = result.headline;
    this.setState(state);
    if (this.rearranged) this.redraw();
    else this.picture.accept(result.picture, this.pictureRequest);
    find(this.root, '[data-do="longer"]').hidden = !result.searchable || state === "searching";
  }

  private setState(state: State): void {
    this.state = this.root.dataset.state = state;
    if (state !== "searching") slot(this.root, "clock").textContent = "";
    if (state === "current" || state === "refused") clearInterval(this.ticking);
    find(this.root, '[data-do="longer"]').hidden = true;
    for (const part of this.root.querySelectorAll<HTMLElement>(".uuic-derived")) part.inert = state === "refused";
    this.dispatchEvent(new Event("answer"));
  }

  private tick(ms: number, seconds: number): void {
    if (this.state !== "searching" || !this.interim) return;
    const time = `${Math.min(seconds, Math.floor(ms / 1000))} s of ${seconds} s`;
    slot(this.root, "clock").textContent = `Searching, ${time}: ${this.interim.standing}.`;
  }

  private get pictureRequest(): Request {
    return this.about({ op: "picture", ...this.picture.fields });
  }

  /** While the first worker searches, the second draws. */
  private redraw(): void {
    this.rearranged = true;
    if (this.state === "current" || this.state === "searching")
      this.picture.draw({ ...this.pictureRequest, patient: this.state === "searching" || this.picture.patient });
  }

  private toggle(name: string): void {
    const { forgotten } = this.store.setting;
    this.store.change({
      forgotten: forgotten.includes(name) ? forgotten.filter((other) => other !== name) : [...forgotten, name],
    });
  }
}
