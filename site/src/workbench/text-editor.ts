/** The text field, with a mark on the line that an error names. */

import { find, slot } from "../page/dom";
import type { Answer } from "./answer";
import type { Store } from "./store";

const [FEWEST_ROWS, MOST_ROWS] = [3, 10];

export function setUpText(root: HTMLElement, store: Store, answer: Answer): void {
  const area = find<HTMLTextAreaElement>(root, "textarea");
  const mark = slot(root, "error-line");
  const placeMark = () => {
    mark.style.setProperty("--line", String((answer.errorLine ?? 1) - 1));
    mark.style.setProperty("--scroll", `${area.scrollTop}px`);
  };
  area.addEventListener("scroll", placeMark);
  area.addEventListener("input", () => store.change({ text: area.value, forgotten: [] }, "text"));
  answer.addEventListener("answer", () => {
    mark.hidden = answer.errorLine === null;
    area.setAttribute("aria-invalid", String(!mark.hidden));
    if (answer.errorLine !== null && document.activeElement !== area) {
      area.scrollTop = (answer.errorLine - 2) * Number.parseFloat(getComputedStyle(area).lineHeight);
    }
    placeMark();
  });
  store.subscribe(() => {
    const { text } = store.setting;
    if (area.value !== text) area.value = text;
    area.rows = Math.max(FEWEST_ROWS, text.split("\n", MOST_ROWS).length);
  });
  // Text that was typed before this script ran.
  if (area.value !== store.setting.text) store.change({ text: area.value });
}
