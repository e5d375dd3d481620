/** The slides. reveal.js scales them and gives each step an address; a slide's steps also drive its live block. */

import Reveal from "reveal.js";
import Notes from "reveal.js/plugin/notes";
import { actions, find } from "../page/dom";
import { showFragment } from "../page/fragment";
import { showQr } from "../page/share";
import { type Show, shows, takeKeys } from "./clicker";
import { fit, keepFitted } from "./fit";
import type { Trace } from "./player";

const [WIDTH, LOWEST, HIGHEST] = [1280, 720, 960];

/** A 4:3 projector gets taller slides, and so larger pictures. */
function slideHeight(deck: HTMLElement): number {
  const height = Math.round(Math.min(Math.max((WIDTH * innerHeight) / innerWidth, LOWEST), HIGHEST));
  deck.style.setProperty("--slide-height", `${height}px`);
  return height;
}

const showsOn = (slide: Element) => [...slide.querySelectorAll(".uuic")].flatMap((block) => shows.get(block) ?? []);
const reach = (all: Show[], position: number) => {
  for (const show of all) if (show.position !== Math.min(position, show.last)) show.go(Math.min(position, show.last));
};

/** A block with more steps than the slide has pauses gets empty fragments for the rest. */
function addSteps(slide: HTMLElement): void {
  const steps = Math.max(0, ...showsOn(slide).map((show) => show.last));
  for (let step = slide.querySelectorAll(".fragment").length; step < steps; step++)
    slide.append(Object.assign(document.createElement("span"), { className: "fragment", hidden: true }));
}

/** Every slide at its last step, over the sentences of its earlier ones. */
function layOutHandout(deck: HTMLElement, slides: HTMLElement[], withNotes: boolean): void {
  deck.classList.replace("reveal", "uuic-handout");
  deck.classList.toggle("uuic-with-notes", withNotes);
  for (const slide of slides) {
    const sheet = Object.assign(document.createElement("div"), { className: "uuic-handout-page" });
    slide.before(sheet);
    const trace: Trace | null = JSON.parse(slide.querySelector<HTMLElement>(".uuic-steps")?.dataset.built ?? "null");
    const story = trace?.steps.map(({ sentence }) => sentence).join(" ");
    sheet.append(
      slide,
      Object.assign(document.createElement("p"), { textContent: story }),
      ...slide.querySelectorAll(".notes"),
    );
    for (const show of showsOn(slide)) show.go(show.last);
    keepFitted(slide);
  }
}

export async function setUpDeck(root: HTMLElement): Promise<void> {
  const deck = find(root, ".reveal");
  const slides = [...deck.querySelectorAll<HTMLElement>(".slides > section")];
  const handout = new URLSearchParams(location.search).get("handout");
  for (const block of deck.querySelectorAll(".uuic")) block.classList.add("uuic-staged");
  if (handout !== null) {
    layOutHandout(deck, slides, handout === "notes");
    actions(root, { print: () => print() });
    return;
  }

  slides.forEach(addSteps);
  const reveal = new Reveal(deck, {
    width: WIDTH,
    height: slideHeight(deck),
    margin: 0,
    maxScale: 8,
    center: false,
    display: "flex",
    controls: false,
    hash: true,
    hashOneBasedIndex: true,
    transition: "none",
    backgroundTransition: "none",
    slideNumber: "c/t",
    overview: false,
    help: false,
    scrollActivationWidth: 0,
    plugins: [Notes],
  });
  const follow = () => {
    const slide = reveal.getCurrentSlide();
    reach(showsOn(slide), slide.querySelectorAll(".fragment.visible").length);
    fit(slide);
    // reveal.js itself writes the address at most once a second.
    showFragment(`#${reveal.getSlidePath()}`);
    // Keys must not go on reaching a field on a slide that has gone.
    for (const other of slides) other.inert = other !== slide;
  };
  for (const type of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"]) reveal.on(type, follow);
  await reveal.initialize();
  slides.forEach(keepFitted);
  addEventListener("resize", () => reveal.configure({ height: slideHeight(deck) }));

  const move = (by: number) => {
    if (Number.isFinite(by)) return by > 0 ? reveal.next() : reveal.prev();
    reveal.slide(by > 0 ? slides.length - 1 : 0, 0, -1);
  };
  const commands = {
    back: () => move(-1),
    next: () => move(1),
    qr: () => showQr(root, location.origin + location.pathname),
    notes: () => reveal.configure({ showNotes: !reveal.getConfig().showNotes }),
    speaker: () => (reveal.getPlugin("notes") as unknown as { open(): void }).open(),
    fullscreen: () => document.documentElement.requestFullscreen?.().catch(() => {}),
  };
  actions(find(root, ".uuic-deck-tools"), commands);
  // A clicker's start key is F5.
  takeKeys(move, { q: commands.qr, n: commands.notes, f: commands.fullscreen, f5: commands.fullscreen });
}
