"""The pictures with a vertex or a row for each message: the paper's two graphs, and the matrix."""

import cmath
import math

from uuic.model.wording import counted
from uuic.paper.critical import edges_of
from uuic.paper.structures import free_entries, general_matrix, side_information_graph, supergraph
from uuic.views.demand import message_arc
from uuic.views.marks import Marks
from uuic.views.scene import Arc, Band, Node, Scene, on_circle, outward, text_width

MOST_MESSAGES = 30


def too_large(title: str, marks: Marks) -> Scene | None:
    size = len(marks.number)
    if size <= MOST_MESSAGES:
        return None
    free = counted(free_entries(marks.problem), "edge or free entry", "edges or free entries")
    return Scene(title, f"This is drawn for up to {MOST_MESSAGES} messages. The problem has {size:,}, with {free}.")


def _vertex(marks: Marks, message: str, at: complex) -> Node:
    return Node("message", message, at, marks.link([message]), marks.group_of.get(message))


def side_information_scene(marks: Marks) -> Scene:
    if summary := too_large("Side-information graph", marks):
        return summary
    graph = side_information_graph(marks.solution.problem if marks.solution else marks.problem)
    used = set(edges_of(marks.solution.fitting_matrix())) if marks.solution else set()
    caption = "An arrow from i to j means that the wanter of i holds j." + " The code uses the thick ones." * bool(used)
    nodes = {m: _vertex(marks, m, on_circle(i, len(graph), max(125, 14 * len(graph)))) for i, m in enumerate(graph)}
    scene = Scene("Side-information graph", caption, list(nodes.values()))
    for message, held in sorted(((m, held) for m in graph for held in graph[m]), key=used.__contains__):
        arc = Arc(
            nodes[message],
            nodes[held],
            "",
            f"the wanter of {message} holds {held}",
            marks.link([message, held]),
        )
        arc.group = marks.group_of.get(message) if (message, held) in used else None
        arc.state = "spare" if marks.solution and arc.group is None else "plain"
        if message == held:
            arc.jut(nodes[message], outward(nodes[message]))
        else:
            arc.bend(nodes[message], nodes[held], 11 if message in graph[held] else 0)
        scene.arcs.append(arc)
    return scene


def supergraph_scene(marks: Marks) -> Scene:
    if summary := too_large("Supergraph", marks):
        return summary
    supernodes, edges = supergraph(marks.problem)
    supernodes = {name: wants for name, wants in supernodes.items() if wants or any(name == who for who, _ in edges)}
    scene = Scene(
        "Supergraph", "Each band is a supernode: a receiver's demands. Its arrows go to the messages that it holds."
    )
    slots = sum(len(wants) + 1.7 for wants in supernodes.values())
    radius = max(135.0, slots * 7.6)
    hubs: dict[str, Node] = {}
    vertices: dict[str, Node] = {}
    slot = 0.0
    for name, wants in supernodes.items():
        hubs[name] = Node("hub", name, on_circle(slot, slots, radius))
        members = [_vertex(marks, m, on_circle(slot + i, slots, radius)) for i, m in enumerate(wants, 1)]
        vertices.update(zip(wants, members))
        path = [on_circle(slot + i / 4, slots, radius) for i in range(4 * len(wants) + 1)]
        scene.bands.append(Band([hubs[name], *members], path))
        scene.nodes += [hubs[name], *members]
        slot += len(wants) + 1.7
    for name, message in edges:
        hub, vertex = hubs[name], vertices[message]
        arc = message_arc(marks, hub, vertex, message, name)
        # Bow towards the middle, so that no edge runs along a band.
        apart = math.degrees(cmath.phase(vertex.at / hub.at))
        arc.bend(hub, vertex, math.copysign(max(0.0, 58 - abs(apart) / 2.4), apart))
        arc.label = ""
        scene.arcs.append(arc)
    return scene


def matrix_scene(marks: Marks, critical: bool) -> Scene:
    title = "Fitting matrix of the code" if critical else "General fitting matrix"
    if summary := too_large(title, marks):
        return summary
    general = general_matrix(marks.solution.problem if marks.solution else marks.problem)
    ones = marks.solution.fitting_matrix().ones if critical and marks.solution else None
    names, scene = marks.problem.messages, Scene(title, "A row is a demand and a column is a message.")
    width = max((text_width(name) for name in names), default=0) + 14
    for i, row in enumerate(names, 1):
        scene.nodes += [Node("text", row, complex(0, 28 * i)), Node("text", row, complex(width * i, 0))]
        for j, column in enumerate(names, 1):
            entry = general.entry(row, column) if ones is None else str(int(column in ones[row]))
            scene.nodes.append(
                Node(
                    "text",
                    entry,
                    complex(width * j, 28 * i),
                    group=marks.group_of.get(row) if ones and entry == "1" else None,
                )
            )
    return scene
