/** Zoom and pan a picture by pointer, touch and keys. It outlives the SVG, which each redraw replaces. */

const STEP = 1.5;
const MOST_PIXELS_PER_UNIT = 3;
/** Below this the labels are specks that only hide the arrows. */
const LEGIBLE_PIXELS_PER_UNIT = 0.3;
const DRAG_PIXELS = 5;
const PANS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOMS: Record<string, number> = { "+": STEP, "=": STEP, "-": 1 / STEP, "0": 0 };

export const inPicture = (svg: SVGSVGElement, x: number, y: number) =>
  new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()?.inverse());

export class Camera {
  private svg: SVGSVGElement | null = null;
  private whole = new DOMRect();
  private zoom = 1;
  private centre = { x: 0, y: 0 };
  private readonly pointers = new Map<number, { x: number; y: number }>();
  private dragged = false;

  constructor(private readonly place: HTMLElement) {
    const inWindow = (event: Event) => (event.target as Element).closest(".uuic-window");
    place.addEventListener("pointerdown", (event) => {
      this.dragged = false;
      if (event.isPrimary) this.pointers.clear();
      if (inWindow(event) && !event.button && !(event.target as Element).closest("[data-vertex]"))
        this.pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    });
    place.addEventListener("pointermove", (event) => this.drag(event));
    for (const type of ["pointerup", "pointercancel", "pointerleave"] as const)
      place.addEventListener(type, (event) => this.pointers.delete(event.pointerId));
    // The end of a pan is no press on whatever lies under it.
    place.addEventListener("click", (event) => this.dragged && event.detail && event.stopPropagation(), true);
    place.addEventListener(
      "wheel",
      (event) => {
        // A plain wheel scrolls the page, unless the picture has been given the focus.
        if (!inWindow(event) || !(event.ctrlKey || event.metaKey || inWindow(event)?.matches(":focus-within"))) return;
        event.preventDefault();
        this.zoomBy(STEP ** Math.max(-1, Math.min(1, -event.deltaY / 60)), event.clientX, event.clientY);
      },
      { passive: false },
    );
    place.addEventListener("keydown", (event) => {
      const [pan, zoom] = [PANS[event.key], ZOOMS[event.key]];
      if (!inWindow(event) || event.ctrlKey || event.metaKey || event.altKey) return;
      if (pan && this.zoom > 1 && !(event.target as Element).closest("[data-vertex]"))
        this.pan(60 * pan[0], 60 * pan[1]);
      else if (zoom !== undefined) this.zoomBy(zoom);
      else return;
      event.preventDefault();
      event.stopPropagation();
    });
    new ResizeObserver(() => this.apply()).observe(place);
  }

  /** After a redraw. The view stays if the picture is much the same. */
  attach(): void {
    this.svg = this.place.querySelector(".uuic-window svg");
    if (!this.svg) return;
    const { x, y, width, height } = this.svg.viewBox.baseVal;
    if (Math.abs(Math.log((width * height) / (this.whole.width * this.whole.height))) > 0.4) this.zoom = 1;
    this.whole = new DOMRect(x, y, width, height);
    this.apply();
  }

  press(control: string): void {
    this.zoomBy(control === "in" ? STEP : control === "out" ? 1 / STEP : 0);
  }

  /** Bring a part to the middle, large enough to read. */
  show(part: SVGGraphicsElement): void {
    const matrix = part.transform.baseVal.consolidate()?.matrix;
    if (!this.svg || !matrix) return;
    this.zoom *= Math.max(1, 0.9 / this.scale);
    this.centre = { x: matrix.e, y: matrix.f };
    this.apply();
  }

  private get scale(): number {
    return this.svg?.getScreenCTM()?.a || 1;
  }

  private zoomBy(factor: number, x?: number, y?: number): void {
    if (!this.svg) return;
    const fixed = x === undefined || y === undefined ? this.centre : inPicture(this.svg, x, y);
    const zoom = Math.max(1, this.zoom * Math.min(factor, MOST_PIXELS_PER_UNIT / this.scale));
    const toward = (from: number, to: number) => to + ((from - to) * this.zoom) / zoom;
    this.centre = { x: toward(this.centre.x, fixed.x), y: toward(this.centre.y, fixed.y) };
    this.zoom = zoom;
    this.apply();
  }

  private pan(x: number, y: number): void {
    this.centre = { x: this.centre.x - x / this.scale, y: this.centre.y - y / this.scale };
    this.apply();
  }

  private drag({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    const from = this.pointers.get(pointerId);
    if (!from || (!this.dragged && Math.hypot(x - from.x, y - from.y) < DRAG_PIXELS)) return;
    this.dragged = true;
    this.pointers.set(pointerId, { x, y });
    const other = [...this.pointers].find(([id]) => id !== pointerId)?.[1];
    if (other) {
      const before = Math.hypot(from.x - other.x, from.y - other.y) || 1;
      this.zoomBy(Math.hypot(x - other.x, y - other.y) / before, (x + other.x) / 2, (y + other.y) / 2);
    }
    this.pan((x - from.x) / this.pointers.size, (y - from.y) / this.pointers.size);
  }

  private apply(): void {
    if (!this.svg) return;
    const { left, top, right, bottom, width, height } = this.whole;
    const within = (value: number, low: number, high: number) =>
      this.zoom > 1 ? Math.max(low, Math.min(high, value)) : (low + high) / 2;
    this.centre = { x: within(this.centre.x, left, right), y: within(this.centre.y, top, bottom) };
    const [w, h] = [width / this.zoom, height / this.zoom];
    this.svg.setAttribute("viewBox", `${this.centre.x - w / 2} ${this.centre.y - h / 2} ${w} ${h}`);
    this.svg.parentElement?.classList.toggle("uuic-zoomed", this.zoom > 1);
    this.svg.classList.toggle("uuic-far", this.scale < LEGIBLE_PIXELS_PER_UNIT);
  }
}
