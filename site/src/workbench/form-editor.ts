/** The form: a row for each receiver. Python turns the rows into text, and the text into rows. */

import { actions, find, onPress, slot } from "../page/dom";
import { Task } from "../page/task";
import type { Answer } from "./answer";
import { AS_TYPED, type Store, sameProblem } from "./store";

const PAGE = 20;
const COLUMNS = ["name", "wants", "has"];

export class FormEditor {
  private rows: string[][] = [];
  /** The text that the rows stand for, and how many comment lines come before them. */
  private shown: { text: string | null; offset: number } = { text: null, offset: 0 };
  private page = 0;
  private readonly task: Task;

  constructor(
    private readonly pane: HTMLElement,
    private readonly store: Store,
    private readonly answer: Answer,
  ) {
    this.task = new Task(slot(pane, "form-status"));
    store.subscribe((before, source) => {
      if (source === "form" || sameProblem(before, store.setting)) return;
      this.shown.text = null;
      this.load();
    });
    answer.addEventListener("answer", () => this.markError());
    onPress(pane, "remove", (index) => {
      this.rows.splice(Number(index), 1);
      this.draw();
      find(pane, '[data-do="add-row"]').focus();
      this.write();
    });
    actions(pane, {
      "add-row": () => this.add(),
      earlier: () => this.draw(this.page - 1),
      later: () => this.draw(this.page + 1),
    });
  }

  async load(): Promise<void> {
    const { setting } = this.store;
    if (this.pane.hidden || this.shown.text === setting.text) return;
    const content = slot(this.pane, "form");
    content.inert = true;
    const outcome = await this.task.run<{ rows: string[][] }>({ op: "editor", name: "form", ...setting }, () =>
      this.load(),
    );
    if (outcome.kind === "refused") this.task.alert("The form opens once the text can be read.");
    if (outcome.kind !== "result") return;
    content.inert = false;
    this.rows = outcome.result.rows;
    this.shown = { text: setting.text, offset: 0 };
    this.draw();
  }

  private add(): void {
    let number = this.rows.length + 1;
    while (this.rows.some(([name]) => name === `D${number}`)) number += 1;
    this.rows.push([`D${number}`, "", ""]);
    this.draw(this.rows.length);
    find(this.pane, "tbody tr:last-child td:nth-child(2) input").focus();
    this.write();
  }

  private draw(page = this.page): void {
    const last = Math.max(0, Math.ceil(this.rows.length / PAGE) - 1);
    this.page = Math.min(Math.max(page, 0), last);
    const first = this.page * PAGE;
    const visible = this.rows.slice(first, first + PAGE);
    find(this.pane, "tbody").replaceChildren(...visible.map((row, i) => this.drawRow(row, first + i)));
    slot(this.pane, "pager").hidden = last === 0;
    slot(this.pane, "range").textContent = `${first + 1}–${first + visible.length} of ${this.rows.length}`;
    this.markError();
  }

  private drawRow(row: string[], index: number): HTMLElement {
    const line = find(find<HTMLTemplateElement>(this.pane, "template").content, "tr").cloneNode(true) as HTMLElement;
    line.querySelectorAll("input").forEach((input, column) => {
      input.value = row[column] ?? "";
      input.setAttribute("aria-label", `Receiver ${index + 1} ${COLUMNS[column]}`);
      input.addEventListener("input", () => {
        row[column] = input.value;
        this.write();
      });
    });
    const remove = find(line, "button");
    remove.dataset.remove = String(index);
    remove.setAttribute("aria-label", `Remove receiver ${index + 1}`);
    return line;
  }

  private async write(): Promise<void> {
    this.answer.outdate("stale", "");
    const request = { op: "edit", text: this.store.setting.text, change: { rows: this.rows } };
    const outcome = await this.task.run<{ text: string; offset: number }>(request, () => this.write());
    if (outcome.kind !== "result") return;
    this.shown = outcome.result;
    this.store.change({ text: outcome.result.text, ...AS_TYPED }, "form");
  }

  private markError(): void {
    const faulty = (this.answer.errorLine ?? 0) - this.shown.offset - 1 - this.page * PAGE;
    this.pane.querySelectorAll("tbody tr").forEach((line, i) => {
      for (const input of line.querySelectorAll("input")) input.setAttribute("aria-invalid", String(i === faulty));
    });
  }
}
