"""The demand graph: receivers on a circle or in a line, and an arc for each held message."""

import cmath
import math
from collections import Counter
from collections.abc import Mapping, Sequence

from uuic.model.wording import counted
from uuic.views.marks import Marks, letter
from uuic.views.scene import Arc, Node, Scene, on_circle, outward, text_width

MOST_ARCS = 45
_MOST_PARALLEL = 8
_MOST_RECEIVERS = 20
Ends = tuple[str | None, str | None]


def _by_ends(marks: Marks) -> dict[Ends, list[str]]:
    problem = marks.problem
    wanter = {message: receiver.name for receiver in problem.receivers for message in receiver.wants}
    found: dict[Ends, list[str]] = {}
    for receiver in problem.receivers:
        for message in receiver.has:
            found.setdefault((receiver.name, wanter.get(message)), []).append(message)
    for message in wanter.keys() - {m for messages in found.values() for m in messages}:
        found.setdefault((None, wanter[message]), []).append(message)
    return {
        ends: sorted(names, key=lambda m: marks.number.get(m, 0))
        for ends, names in sorted(found.items(), key=lambda item: str(item[0]))
    }


def message_arc(marks: Marks, tail: Node | None, head: Node | None, message: str, holder: str | None) -> Arc:
    wanter = marks.problem.wanter(message)
    about = f"{message}: {holder or 'nobody'} holds it, {wanter.name if wanter else 'nobody'} wants it"
    arc = Arc(tail, head, message, about, marks.link([message]), message)
    if message in marks.forgotten:
        arc.state, arc.about = "forgotten", about + "; forgotten"
    elif (holder, message) in marks.kept and message in marks.group_of:
        arc.group = marks.group_of[message]
        arc.about += f"; critical, in group {letter(arc.group)}"
    elif (holder, message) in marks.kept:
        arc.about += "; critical, and never sent"
    elif marks.solution:
        arc.state = "spare"
    return arc


def _fill(scene: Scene, marks: Marks, by_ends: dict[Ends, list[str]]) -> None:
    nodes: dict[str | None, Node] = {node.name: node for node in scene.nodes}
    total, most = sum(map(len, by_ends.values())), max(map(len, by_ends.values()), default=0)
    if total <= MOST_ARCS and most <= _MOST_PARALLEL:
        scene.arcs = [
            message_arc(marks, nodes.get(a), nodes.get(b), m, a) for (a, b), names in by_ends.items() for m in names
        ]
        return
    heaviest = sorted(by_ends, key=lambda ends: -len(by_ends[ends]))[:MOST_ARCS]
    for a, b in heaviest:
        names = by_ends[a, b]
        about = f"{a or 'nobody'} holds {counted(len(names), 'message')} that {b or 'nobody'} wants"
        scene.arcs.append(
            Arc(nodes.get(a), nodes.get(b), f"{len(names):,}", about, marks.link(names), count=len(names))
        )
    scene.caption = "Each arrow counts the messages from a holder to a wanter."
    if len(heaviest) < len(by_ends):
        scene.caption += f" Only the {len(heaviest)} heaviest arrows are drawn."


def _shape(scene: Scene, lined_up: bool = False) -> None:
    """Fan out the arcs between each two receivers, away from the middle of the picture."""
    place = {id(node): i for i, node in enumerate(scene.nodes)}
    fans: dict[tuple[int, ...], list[Arc]] = {}
    for arc in scene.arcs:
        ends = tuple(place[id(end)] for end in (arc.tail, arc.head) if end)
        fans.setdefault(tuple(dict.fromkeys(ends if lined_up else sorted(ends))), []).append(arc)
    for ends, arcs in fans.items():
        first, last = scene.nodes[ends[0]], scene.nodes[ends[-1]]
        line, middle = last.at - first.at, (first.at + last.at) / 2
        side = (middle * line.conjugate()).imag / (abs(line) or 1)
        step = min(30.0, 115 / len(arcs), 6400 / (abs(line) or 1))
        on_rim = abs(side) > 20 and ends[-1] - ends[0] in (1, len(scene.nodes) - 1)
        lowest = -step * min((len(arcs) - 1) / 2, 0.5 if on_rim else math.inf)
        for i, arc in enumerate(arcs):
            if first is last or not arc.tail or not arc.head:
                arc.jut(
                    first,
                    (1j if lined_up else outward(first))
                    * cmath.rect(1, min(0.75, 3 / len(arcs)) * (i - (len(arcs) - 1) / 2)),
                )
            elif lined_up:
                arc.bend(arc.tail, arc.head, -min(115, 22 + 8 * min(4, abs(ends[1] - ends[0])) + 24 * i))
            else:
                arc.bend(
                    arc.tail,
                    arc.head,
                    (lowest + step * i) * math.copysign(1, side) * (1 if arc.tail is first else -1),
                )
        if len(arcs) > 1 and line:
            across = arcs[-1].point(0.5) - arcs[0].point(0.5)
            arcs[0].label_shift, arcs[-1].label_shift = -across / (abs(across) or 1), across / (abs(across) or 1)
    scene.place_labels()


def _legend(marks: Marks) -> str:
    text = "An arrow runs from a message's holder to its wanter."
    return text + " Thick, lettered arrows are critical; dashed ones are not needed." * bool(marks.solution)


def demand_scene(marks: Marks, positions: Mapping[str, Sequence[float]] | None = None) -> Scene:
    by_ends, names = _by_ends(marks), [receiver.name for receiver in marks.problem.receivers]
    remark = ""
    if len(names) > _MOST_RECEIVERS:
        load = Counter({r.name: len(r.wants) + len(r.has) for r in marks.problem.receivers})
        busiest = {name for name, _ in load.most_common(_MOST_RECEIVERS)}
        remark = f" These are the {_MOST_RECEIVERS} busiest of {len(names):,} receivers."
        names = [name for name in names if name in busiest]
        by_ends = {ends: found for ends, found in by_ends.items() if all(end is None or end in busiest for end in ends)}
    radius = max(
        145,
        len(names) * (15 + max(map(text_width, names), default=0) / 5),
        52 * math.sqrt(min(MOST_ARCS, sum(map(len, by_ends.values())))),
    )
    scene = Scene("Demand graph", _legend(marks))
    for i, name in enumerate(names):
        moved = (positions or {}).get(name)
        scene.nodes.append(Node("receiver", name, complex(*moved) if moved else on_circle(i, len(names), radius)))
    _fill(scene, marks, by_ends)
    scene.caption += remark
    _shape(scene)
    return scene


def lineup_scene(marks: Marks, order: Sequence[str]) -> Scene:
    """The receivers in the order of a proof: forward arcs above the line, and backward ones below."""
    scene = Scene("The receivers in a line", "Arrows above the line run forward; those below run backward.")
    scene.nodes = [Node("receiver", name, complex(max(165, 600 / len(order)) * i, 0)) for i, name in enumerate(order)]
    _fill(scene, marks, _by_ends(marks))
    _shape(scene, lined_up=True)
    return scene
