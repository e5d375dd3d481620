/** One question of an exercise: its marking, and its hints, which open one at a time. */

import { actions, find, slot } from "../../page/dom";
import { Task } from "../../page/task";
import type { Request } from "../../runtime/protocol";

export interface Help {
  hints: string[];
  solution: string[];
}

/** Makes a request about the exercise on show. */
export type About = (request: Request) => Request;

export class Question {
  readonly name: string;
  helped = 0;
  private help: Help = { hints: [], solution: [] };
  private readonly marking: Task;

  constructor(
    readonly form: HTMLFormElement,
    private readonly about: About,
    onHelp: () => void,
  ) {
    this.name = form.dataset.question ?? "";
    this.marking = new Task(slot(form, "mark-status"));
    form.addEventListener("input", () => this.clear());
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.check();
    });
    actions(form, {
      hint: () => {
        this.open(this.helped + 1);
        onHelp();
      },
    });
  }

  get answers(): string[] {
    return new FormData(this.form).getAll("answer").map(String);
  }

  get mostHelp(): number {
    return this.help.hints.length + Number(this.help.solution.length > 0);
  }

  reset(help: Help, helped: number): void {
    this.help = help;
    this.clear();
    this.open(helped);
  }

  open(count: number): void {
    const { hints, solution } = this.help;
    this.helped = Math.min(count, this.mostHelp);
    const notes = [...hints.map((hint, i) => [`Hint ${i + 1}.`, hint]), ["Solution.", solution.join("\n")]];
    slot(this.form, "help").replaceChildren(
      ...notes.slice(0, this.helped).map(([title, text]) => {
        const note = Object.assign(document.createElement("p"), { className: "uuic-note" });
        note.append(Object.assign(document.createElement("strong"), { textContent: title }), ` ${text}`);
        return note;
      }),
    );
    const button = find(this.form, '[data-do="hint"]');
    button.hidden = this.helped === this.mostHelp;
    button.textContent = this.helped >= hints.length ? "Show a solution" : this.helped ? "Next hint" : "Hint";
  }

  private clear(): void {
    this.marking.cancel();
    this.marking.alert(null);
    slot(this.form, "feedback").textContent = "";
  }

  private async check(): Promise<void> {
    this.clear();
    const request = this.about({ op: "mark", question: this.name, answers: this.answers });
    const outcome = await this.marking.run<{ right: boolean; remark: string }>(request, () => this.check());
    if (outcome.kind !== "result") return;
    const { right, remark } = outcome.result;
    const feedback = slot(this.form, "feedback");
    feedback.className = right ? "uuic-right" : "uuic-wrong";
    feedback.textContent = `${right ? "✓ Right." : "✗ Not yet."} ${remark}`;
  }
}
