/** Presenter mode: one element fills the screen, in large type and high contrast. */

const CLASS = "uuic-presenting";
let hidden: HTMLElement[] = [];

function leave(): void {
  const shown = document.querySelector(`.${CLASS}`);
  if (!shown) return;
  shown.classList.remove(CLASS);
  for (const element of hidden) element.inert = false;
  if (document.fullscreenElement) document.exitFullscreen();
}

/** Enter presenter mode, or leave it. Where full screen is refused, the element still covers the page. */
export function present(element: HTMLElement): void {
  if (element.classList.contains(CLASS)) {
    leave();
    return;
  }
  hidden = [];
  for (let node = element; node.parentElement; node = node.parentElement) {
    hidden.push(
      ...([...node.parentElement.children] as HTMLElement[]).filter((other) => other !== node && !other.inert),
    );
  }
  for (const other of hidden) other.inert = true;
  element.classList.add(CLASS);
  element.requestFullscreen?.().catch(() => {});
}

document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave());
document.addEventListener("keydown", (event) => event.key === "Escape" && leave());
