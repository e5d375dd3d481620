/** A projector cannot scroll, so the type shrinks until everything is on it. */

const [SMALLEST, NOTCH] = [0.4, 0.04];
const CLIPPING = ".uuic-staged, textarea, .uuic-scroll, [data-slot=board], [data-slot=picture], .uuic-output";

const overflows = (box: Element) => box.scrollHeight > box.clientHeight + 2 || box.scrollWidth > box.clientWidth + 2;

export function fit(stage: HTMLElement): void {
  const boxes = [stage, ...stage.querySelectorAll(CLIPPING)];
  for (let scale = 1; scale > SMALLEST; scale -= NOTCH) {
    stage.style.setProperty("--fit", scale.toFixed(2));
    if (!boxes.some(overflows)) return;
  }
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
