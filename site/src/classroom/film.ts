/** Put an animation's sprites where they are at a given time. Python decides where that is. */

type Key = [time: number, x: number, y: number, opacity: number];

export class Film {
  private readonly sprites: { element: Element; keys: Key[]; shown: string }[];

  /** Its `data-turn` is the time at which the action moves to the second lane. */
  private readonly lanes: HTMLElement | null;

  constructor(scene: Element) {
    this.lanes = scene.querySelector("[data-turn]");
    this.sprites = [...scene.querySelectorAll("[data-keys]")].map((element) => ({
      element,
      keys: JSON.parse(element.getAttribute("data-keys") ?? ""),
      shown: "",
    }));
  }

  seek(time: number): void {
    this.lanes?.classList.toggle("uuic-turned", time > Number(this.lanes.dataset.turn));
    for (const sprite of this.sprites) {
      const { element, keys } = sprite;
      const from = (keys.findLast(([at]) => at <= time) ?? keys[0]) as Key;
      const to = keys.find(([at]) => at > time) ?? from;
      const share = to === from ? 0 : (time - from[0]) / (to[0] - from[0]);
      const eased = share * share * (3 - 2 * share);
      const [x, y, opacity] = ([1, 2, 3] as const).map((i) => from[i] + (to[i] - from[i]) * eased);
      if (sprite.shown === `${x} ${y} ${opacity}`) continue;
      sprite.shown = `${x} ${y} ${opacity}`;
      element.setAttribute("transform", `translate(${x},${y})`);
      element.setAttribute("opacity", String(opacity));
    }
  }
}
