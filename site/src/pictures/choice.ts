/** What has been chosen stays lit in a picture, and the rest is dimmed. */

const numbers = (element: Element, attribute: string) => element.getAttribute(attribute)?.split(" ") ?? [];

function dimOthers(svg: Element, arcs: Element[], vertices: string[]): void {
  const lit = new Set(vertices.concat(arcs.flatMap((arc) => numbers(arc, "data-ends"))));
  for (const arc of arcs) arc.classList.add("uuic-chosen");
  for (const node of svg.querySelectorAll<SVGElement>("[data-v]"))
    node.classList.toggle("uuic-chosen", lit.has(node.dataset.v ?? ""));
  svg.classList.add("uuic-chosen-any");
}

export function clearChoice(root: Element): void {
  for (const element of root.querySelectorAll(".uuic-chosen, .uuic-chosen-any, .uuic-choice"))
    element.classList.remove("uuic-chosen", "uuic-chosen-any", "uuic-choice");
}

/** A vertex lights its arcs. Anything else lights what lies within its messages. */
export function markChoice(svg: Element, choice: HTMLElement | SVGElement): void {
  const arcs = [...svg.querySelectorAll("[data-ends]")];
  const vertex = choice.dataset.v;
  choice.classList.add("uuic-choice");
  if (vertex !== undefined) {
    const touching = arcs.filter((arc) => numbers(arc, "data-ends").includes(vertex));
    dimOthers(svg, touching, [vertex]);
    return;
  }
  const messages = new Set(numbers(choice, "data-m"));
  const within = (part: Element) =>
    part.hasAttribute("data-m") && numbers(part, "data-m").every((m) => messages.has(m));
  const vertices = [...svg.querySelectorAll<SVGElement>("[data-v]")].filter(within).map((node) => node.dataset.v ?? "");
  dimOthers(svg, arcs.filter(within), vertices);
}
