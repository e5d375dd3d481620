/** An exercise. One link gives a class one problem, and each student's answers stay on their own device. */

import { actions, field, find, numberIn, render, slot } from "../../page/dom";
import { hasState, showFragment } from "../../page/fragment";
import { keptAddress } from "../../page/kept";
import { copy, showQr } from "../../page/share";
import { Task } from "../../page/task";
import type { Show } from "../clicker";
import { offerPresent } from "../presenter";
import { answersTo, keepAnswers } from "./answers";
import { type Choice, fragmentFor, NEWEST, readChoice } from "./choice";
import { CodeBoard } from "./code-board";
import { OrderBoard } from "./order-board";
import { type About, type Help, Question } from "./question";

interface Statement {
  slots: Record<string, string>;
  receivers: string[];
  help: Record<string, Help>;
}

/** Under Present: each question, and then its hints and its solution. */
function walkThrough(questions: Question[], table: HTMLDetailsElement): Show {
  const steps = () =>
    questions.flatMap((question) =>
      Array.from({ length: question.mostHelp + 1 }, (_, helped) => ({ question, helped })),
    );
  const current = () => questions.find(({ form }) => form.classList.contains("uuic-current"));
  return {
    get last() {
      return steps().length - 1;
    },
    get position() {
      return steps().findIndex(({ question, helped }) => question === current() && helped === question.helped);
    },
    go(position) {
      const step = steps()[position];
      for (const { form } of questions) form.classList.toggle("uuic-current", form === step?.question.form);
      step?.question.open(step.helped);
      table.open = true; // for the questions that have no picture
    },
  };
}

export function setUpExercise(root: HTMLElement): void {
  const [seed, difficulty, withKey] = [field(root, "seed"), field(root, "difficulty"), field(root, "key")];
  const [body, shared] = [slot(root, "exercise"), slot(root, "shared")];
  const form = (name: string) => find<HTMLFormElement>(root, `[data-question="${name}"]`);
  const task = new Task(slot(root, "status"));
  let choice: Choice = { key: true, version: NEWEST, seed: 1, difficulty: "easy" };
  /** The exercise whose answers are in the forms. */
  let shown = "";

  const about: About = (request) => ({ ...choice, ...request });
  const keep = () => {
    const [code, order, minrank, critical] = questions.map(({ answers }) => answers);
    const helped = Object.fromEntries(questions.map(({ name, helped }) => [name, helped]));
    keepAnswers(shown, { code: code?.[0], order, minrank: minrank?.[0], critical, helped });
  };
  const questions = ["code", "order", "minrank", "critical"].map((name) => new Question(form(name), about, keep));
  const [codeBoard, orderBoard] = [new CodeBoard(form("code"), about), new OrderBoard(form("order"), about)];

  const setStale = (stale: boolean) => {
    body.inert = stale;
    body.classList.toggle("uuic-stale", stale);
  };
  const show = ({ slots, receivers, help }: Statement, name: string) => {
    const saved = answersTo(name);
    shown = name;
    for (const [place, html] of Object.entries(slots)) render(slot(root, place), html);
    for (const question of questions) question.reset(help[question.name] as Help, saved.helped?.[question.name] ?? 0);
    codeBoard.reset(saved.code ?? "");
    orderBoard.reset(saved.order?.length === receivers.length ? saved.order : receivers);
    field(form("minrank"), "answer").value = saved.minrank ?? "";
    for (const box of form("critical").querySelectorAll("input")) box.checked = !!saved.critical?.includes(box.value);
    body.hidden = false;
    setStale(false);
  };
  const load = async (chosen: Choice): Promise<void> => {
    choice = chosen;
    setStale(true);
    shared.replaceChildren();
    slot(root, "seeds").hidden = !("seed" in choice);
    slot(root, "key").hidden = !choice.key;
    const [fragment, name] = await Promise.all([fragmentFor(chosen), fragmentFor({ ...chosen, key: true })]);
    if (chosen !== choice) return;
    showFragment(fragment);
    const outcome = await task.run<Statement>(about({ op: "exercise" }), () => load(chosen));
    if (outcome.kind === "refused") body.hidden = true;
    if (outcome.kind !== "result") return;
    keptAddress.write(fragment);
    show(outcome.result, name);
  };
  const follow = async (fragment: string) => {
    setStale(true);
    try {
      const linked = await readChoice(fragment);
      if ("seed" in linked) [seed.value, difficulty.value] = [String(linked.seed ?? ""), linked.difficulty];
      await load(linked);
    } catch (error) {
      task.alert((error as Error).message);
    }
  };
  const pick = () => load({ key: true, version: NEWEST, seed: numberIn(seed), difficulty: difficulty.value });
  const link = async () =>
    location.origin + location.pathname + (await fragmentFor({ ...choice, key: choice.key && withKey.checked }));

  for (const control of [seed, difficulty]) control.addEventListener("input", () => pick());
  withKey.addEventListener("input", () => shared.replaceChildren());
  body.addEventListener("input", keep);
  addEventListener("hashchange", () => hasState() && follow(location.hash));
  actions(root, {
    another() {
      if ("seed" in choice) seed.value = String((numberIn(seed) ?? 0) + 1);
      pick();
    },
    link: async () => copy(shared, await link()),
    qr: async () => showQr(shared, await link()),
  });
  offerPresent(root, walkThrough(questions, find(root, "details")));

  const first = hasState() ? location.hash : keptAddress.read();
  if (first) follow(first);
  else fragmentFor(choice).then((name) => show(JSON.parse(root.dataset.built ?? ""), name));
  document.documentElement.classList.remove("uuic-linked");
}
