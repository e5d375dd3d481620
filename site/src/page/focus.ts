/** When the focused control is deleted, hidden or disabled, the focus stays near it and does not drop to the page. */

const isUsable = (element: Element) =>
  element.isConnected && element.getClientRects().length > 0 && !element.matches(":disabled, [inert], [inert] *");

export function holdFocus(block: Element): void {
  let path: HTMLElement[] = [];
  block.addEventListener("focusin", (event) => {
    path = event.composedPath().filter((node) => node instanceof Element) as HTMLElement[];
  });
  document.addEventListener("pointerdown", () => {
    if (path[0] !== document.activeElement) path = [];
  });
  new MutationObserver(() => {
    const [focused] = path;
    if (!focused || (document.activeElement !== focused && document.activeElement !== document.body)) return;
    const nearest = path.find(isUsable);
    if (!nearest || nearest === focused || !block.contains(nearest)) return;
    if (!nearest.hasAttribute("tabindex")) nearest.tabIndex = -1;
    nearest.focus({ preventScroll: true });
  }).observe(block, { subtree: true, childList: true, attributeFilter: ["disabled", "hidden", "inert"] });
}
