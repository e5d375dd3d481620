/** A place that shows pictures, with their controls: layout, zoom, find and choosing. */

import { onPress, render } from "../page/dom";
import { Camera } from "./camera";
import { clearChoice, markChoice } from "./choice";

interface Handlers {
  layout: (name: string) => void;
  /** Takes a name that was looked for in vain, and says whether it has dealt with it. */
  missing?: (name: string) => boolean;
}

export class Viewer {
  private readonly camera: Camera;

  /** Anything within `scope` that shows messages can be chosen. */
  constructor(
    private readonly place: HTMLElement,
    private readonly scope: HTMLElement,
    private readonly handlers: Handlers,
  ) {
    this.camera = new Camera(place);
    this.camera.attach();
    onPress(place, "zoom", (control) =>
      control === "enlarge" ? this.enlarge(!this.enlarged) : this.camera.press(control),
    );
    place.addEventListener("change", ({ target }) => {
      if (target instanceof HTMLSelectElement) handlers.layout(target.value);
    });
    scope.addEventListener("click", (event) => this.pressed(event.target as Element));
    scope.addEventListener("keydown", (event) => {
      const target = event.target as HTMLInputElement;
      if (event.key === "Escape") this.back(event);
      if (event.key !== "Enter") return;
      if (place.contains(target) && "find" in target.dataset) this.find(target.value.trim());
      else this.pressed(target);
    });
  }

  show(html: string): void {
    const typed = this.field?.value ?? "";
    const chosen = this.place.querySelector<SVGElement>(".uuic-choice")?.dataset.name;
    clearChoice(this.scope);
    render(this.place, html);
    if (this.field && (chosen || this.field.matches(":focus"))) this.field.value = typed;
    this.enlarge(this.enlarged && this.place.querySelector(".uuic-window") !== null);
    this.camera.attach();
    this.choose(this.named().find((part) => part.dataset.name === chosen));
  }

  private get field(): HTMLInputElement | null {
    return this.place.querySelector("[data-find]");
  }

  private get enlarged(): boolean {
    return this.place.classList.contains("uuic-enlarged");
  }

  private enlarge(on: boolean): void {
    this.place.classList.toggle("uuic-enlarged", on);
    this.place.querySelector('[data-zoom="enlarge"]')?.replaceChildren(on ? "Close" : "Enlarge");
  }

  private back(event: Event): void {
    if (this.scope.querySelector(".uuic-choice")) clearChoice(this.scope);
    else if (this.enlarged) this.enlarge(false);
    else return;
    event.stopPropagation();
  }

  private named(): SVGGraphicsElement[] {
    return [...this.place.querySelectorAll<SVGGraphicsElement>("svg [data-name]")];
  }

  private pressed(target: Element): void {
    const inside = this.place.contains(target);
    if (target.closest("button, input, select, [role=button]") || (!inside && target.closest("svg, .uuic-stepper")))
      return;
    const part = target.closest<HTMLElement>("[data-v], [data-m]");
    if (part || (inside && target.closest("svg"))) this.choose(part?.matches(".uuic-choice") ? null : part);
  }

  private choose(part: HTMLElement | SVGElement | null | undefined): void {
    const svg = this.place.querySelector("svg:has([data-v])");
    clearChoice(this.scope);
    if (!svg || !part) return;
    markChoice(svg, part);
    // On a phone the code is below the picture.
    if (part.closest(".uuic-code") && svg.getBoundingClientRect().bottom < innerHeight / 4)
      svg.scrollIntoView({ block: "center" });
  }

  private find(name: string): void {
    const parts = this.named();
    const lower = (part: SVGElement) => part.dataset.name?.toLowerCase() ?? "";
    const exact =
      parts.find((part) => part.dataset.name === name) ??
      parts.find((part) => [lower(part), part.dataset.wanter?.toLowerCase()].includes(name.toLowerCase()));
    if (name && !exact && this.handlers.missing?.(name)) return;
    const found = name ? (exact ?? parts.find((part) => lower(part).includes(name.toLowerCase()))) : null;
    const report = found
      ? (found.querySelector("title")?.textContent ?? found.dataset.name)
      : `Nothing is named ${name}.`;
    this.place
      .querySelector(".uuic-found")
      ?.replaceChildren(name ? (report ?? "").replace(/^(Forget|Restore|Delete) /, "") : "");
    this.choose(found);
    if (!found) return;
    this.camera.show(found);
    if (found.hasAttribute("tabindex")) found.tabIndex = 0;
  }
}
