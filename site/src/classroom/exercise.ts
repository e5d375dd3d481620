/** Exercises: the seed and the difficulty live in the address, so one link gives a class one problem. */

import { actions, field, find, numberIn, render, slot } from "../page/dom";
import { fragmentOf, hasState, readFragment, showFragment } from "../page/fragment";
import { copy, showQr } from "../page/share";
import { Task } from "../page/task";

export function setUpExercise(root: HTMLElement): void {
  const [seed, difficulty] = [field(root, "seed"), field(root, "difficulty")];
  const task = new Task(slot(root, "status"));
  const sheetTask = new Task(slot(root, "sheet-status"));
  const [body, sheet, shared] = [slot(root, "exercise"), slot(root, "sheet"), slot(root, "shared")];
  const chosen = () => ({ seed: numberIn(seed), difficulty: difficulty.value });
  const fragment = () =>
    fragmentOf([
      ["seed", seed.value],
      ["difficulty", difficulty.value],
    ]);
  const link = async () => location.origin + location.pathname + (await fragment());

  const questions = [...root.querySelectorAll("form")].map((form) => {
    const marking = new Task(slot(form, "mark-status"));
    const feedback = slot(form, "feedback");
    const check = async () => {
      feedback.textContent = "";
      const request = {
        op: "mark",
        ...chosen(),
        question: form.dataset.question,
        answers: new FormData(form).getAll("answer"),
      };
      const outcome = await marking.run<{ right: boolean; remark: string }>(request, check);
      if (outcome.kind !== "result") return;
      feedback.className = outcome.result.right ? "uuic-right" : "uuic-wrong";
      feedback.textContent = `${outcome.result.right ? "✓ Right." : "✗ Not yet."} ${outcome.result.remark}`;
    };
    const clear = () => {
      marking.cancel();
      marking.alert(null);
      feedback.textContent = "";
    };
    form.addEventListener("input", clear);
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      check();
    });
    return { form, clear };
  });

  const setStale = (stale: boolean) => {
    body.inert = stale;
    body.classList.toggle("uuic-stale", stale);
  };
  const load = async () => {
    setStale(true);
    for (const place of [sheet, shared]) place.replaceChildren();
    find(root, '[data-do="print"]').hidden = true;
    showFragment(await fragment());
    const outcome = await task.run<Record<"statement" | "choices", string>>({ op: "exercise", ...chosen() }, load);
    if (outcome.kind !== "result") return;
    for (const name of ["statement", "choices"] as const) render(slot(root, name), outcome.result[name]);
    for (const { form, clear } of questions) {
      form.reset();
      clear();
    }
    setStale(false);
  };
  const follow = async () => {
    if (!hasState()) return;
    setStale(true);
    try {
      const fields = await readFragment();
      seed.value = fields.get("seed") ?? "1";
      difficulty.value = fields.get("difficulty") ?? "easy";
      await load();
    } catch (error) {
      task.alert((error as Error).message);
    }
  };
  const showSheet = async (key: boolean) => {
    const outcome = await sheetTask.run<string>({ op: "worksheet", ...chosen(), key }, () => showSheet(key));
    if (outcome.kind !== "result") return;
    render(sheet, outcome.result);
    find(root, '[data-do="print"]').hidden = false;
  };

  for (const control of [seed, difficulty]) control.addEventListener("input", load);
  addEventListener("hashchange", follow);
  actions(root, {
    another() {
      seed.value = String((numberIn(seed) ?? 0) + 1);
      load();
    },
    link: async () => copy(shared, await link()),
    qr: async () => showQr(shared, await link()),
    worksheet: () => showSheet(false),
    key: () => showSheet(true),
    print: () => print(),
  });
  follow();
  document.documentElement.classList.remove("uuic-linked");
}
