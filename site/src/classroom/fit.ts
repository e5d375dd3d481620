/** A projector cannot scroll, so the type shrinks until everything is on it. */

const [SMALLEST, SMALLEST_FOR_TEXT, NOTCH] = [0.4, 0.62, 0.04];
const CLIPPING = ".uuic-staged, .uuic-scroll, [data-slot=board], [data-slot=picture], .uuic-output";

const overflows = (box: Element) => box.scrollHeight > box.clientHeight + 2 || box.scrollWidth > box.clientWidth + 2;

function shrink(stage: HTMLElement, clipping: string, smallest: number): boolean {
  const boxes = [stage, ...stage.querySelectorAll(clipping)];
  for (let scale = 1; scale > smallest; scale -= NOTCH) {
    stage.style.setProperty("--fit", scale.toFixed(2));
    if (!boxes.some(overflows)) return true;
  }
  return false;
}

/** A long problem's text scrolls after all, so that its answer stays readable. */
export function fit(stage: HTMLElement): void {
  stage.classList.remove("uuic-crowded");
  if (shrink(stage, `${CLIPPING}, textarea`, SMALLEST_FOR_TEXT)) return;
  stage.classList.add("uuic-crowded");
  shrink(stage, CLIPPING, SMALLEST);
}

/** Returns the way to stop. */
export function keepFitted(stage: HTMLElement): () => void {
  const refit = () => fit(stage);
  const [content, size] = [new MutationObserver(refit), new ResizeObserver(refit)];
  content.observe(stage, { subtree: true, childList: true, attributeFilter: ["hidden", "data-asking"] });
  size.observe(stage);
  return () => {
    content.disconnect();
    size.disconnect();
  };
}
