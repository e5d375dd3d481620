/** Pointing at anything that shows messages lights up the same messages everywhere. */

const numbers = (value: string | null | undefined) => value?.split(" ").filter(Boolean) ?? [];

/** One message lights all that contains it. Several light all that lies within them. */
export function light(root: Element, link: string | null | undefined, className = "uuic-lit", spread = true): void {
  const chosen = new Set(numbers(link));
  root.classList.toggle(`${className}-any`, chosen.size > 0);
  for (const element of root.querySelectorAll("[data-m]")) {
    const own = numbers(element.getAttribute("data-m"));
    const has = (number: string) => chosen.has(number);
    const related = spread && chosen.size === 1 && element.tagName !== "P" ? own.some(has) : own.every(has);
    element.classList.toggle(className, related);
  }
}

export function linkHighlights(root: Element): void {
  const follow = (event: Event) => {
    const target = event.target as Element;
    const leaving = event.type === "pointerleave" || event.type === "focusout" || target.closest(".uuic-stepper");
    light(root, leaving ? null : target.closest("[data-m]")?.getAttribute("data-m"));
  };
  for (const type of ["pointerover", "pointerleave", "focusin", "focusout"]) root.addEventListener(type, follow);
}
