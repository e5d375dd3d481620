"""The workbench's pictures. Those that take time are left to a second worker, so that no answer waits for them."""

from typing import Any

from uuic import limits
from uuic.model.clock import Clock
from uuic.model.errors import InputError, NotUnipriorError
from uuic.model.problem import Problem
from uuic.model.solution import Solution
from uuic.model.wording import counted, in_order
from uuic.paper.critical import edges_of, thinned_matrix
from uuic.paper.structures import free_entries, side_information_graph
from uuic.views.figures import OUTLINES, Figure, first_view
from uuic.views.layout import SMALL, Arrangement, memory
from uuic.views.marks import Marks
from uuic.views.markup import Html, join, tag
from uuic.views.matrix_board import matrix_html
from uuic.views.message_graphs import MOST_MESSAGES, supergraph_scene
from uuic.views.overview import matrix_image, overview_html
from uuic.views.viewer import find_field, viewer_html
from uuic.web.request import Request

_QUICK_ARROWS = 45


def view_of(request: Request, problem: Problem) -> str:
    """The chosen view, or else the one that was edited, or else the one that suits."""
    return str(request.get("view") or request.get("edited") or first_view(problem))


def _arrangement(request: Request, view: str) -> Arrangement:
    pinned = request.get("positions" if view == "demand" else "messagePositions") or {}
    return Arrangement(request.get("layout") or "", pinned, request.get("earlier", {}).get(view))


def is_quick(request: Request, problem: Problem, view: str) -> bool:
    if view not in OUTLINES:
        return len(problem.messages) <= MOST_MESSAGES
    vertices = len(problem.receivers if view == "demand" else problem.messages)
    arrows = max(len(problem.messages), sum(len(receiver.has) for receiver in problem.receivers))
    return vertices <= SMALL and arrows <= _QUICK_ARROWS and request.get("layout") in (None, "", "circle")


def graph_picture(request: Request, marks: Marks, view: str, action: str) -> dict[str, Any]:
    outline, arrangement = OUTLINES[view](marks), _arrangement(request, view)
    if not outline.excess:
        scene = outline.drawn(arrangement)
        html = viewer_html(scene, action, arrangement.layout)
        return {"view": view, "html": html, "memory": memory(scene, arrangement)}
    if action == "delete":
        return {"view": view, "html": _note(f"edit this as text or in the form, because {outline.excess}")}
    name, missing = request.get("piece") or "", None
    if name in outline.successors:
        piece = outline.piece(name, Arrangement(arrangement.layout))
        return {"view": view, "html": viewer_html(piece, action, arrangement.layout, piece=True), "piece": name}
    if name:
        missing = tag("p", f"There is no {outline.noun} named {name}.", role="status")
    search = tag("div", find_field(f"Open around a {outline.noun}"), class_="uuic-row uuic-picture-tools")
    return {"view": view, "html": join(overview_html(outline), search, missing), "piece": ""}


def _note(cause: str) -> Html:
    return tag("p", f"{cause[0].upper()}{cause[1:]}.", class_="uuic-note")


def _matrix(request: Request, marks: Marks, solution: Solution, critical: bool) -> Html:
    if len(marks.number) <= MOST_MESSAGES:
        matrix, proven = thinned_matrix(solution, Clock(request.seconds)) if critical else (None, False)
        start = None if matrix is None else edges_of(matrix)
        return matrix_html(marks, solution, start, request.get("flips", ()), proven)
    place = {message: i for i, message in enumerate(in_order(marks.number))}
    if critical:
        rows, what = solution.fitting_matrix().ones, "the ones of this code's fitting matrix"
    else:
        free = free_entries(solution.problem)
        limits.check(free, limits.LISTED_EDGES, "free entries to show")
        rows = side_information_graph(solution.problem)
        what = f"the diagonal and the {counted(free, 'free entry', 'free entries')} of the general fitting matrix"
    entries = ((place[row], place[m]) for row in rows for m in (rows[row] if critical else {row, *rows[row]}))
    caption = f"An image of {what}, for {len(place):,} messages. Entries are written out for up to {MOST_MESSAGES}."
    return matrix_image(len(place), entries, caption)


def picture_of(request: Request, marks: Marks, solution: Solution) -> dict[str, Any]:
    """Without `html` if it would take time and the request is not `patient`."""
    view = view_of(request, marks.problem)
    if not request.get("patient") and not is_quick(request, marks.problem, view):
        return {"view": view}
    try:
        if view in OUTLINES:
            return graph_picture(request, marks, view, "forget")
        if view == "supergraph":
            return {"view": view, "html": viewer_html(supergraph_scene(marks), None, "")}
        return {"view": view, "html": _matrix(request, marks, solution, critical=view == "matrix")}
    except (InputError, NotUnipriorError) as error:
        return {"view": view, "html": _note(str(error))}


def picture(request: Request) -> dict[str, Any]:
    return picture_of(request, request.marks(request.solution), request.solution)


def export(request: Request) -> str:
    view = view_of(request, request.typed)
    piece = request.get("piece") or ""
    arrangement = Arrangement(request.get("layout") or "") if piece else _arrangement(request, view)
    drawn = Figure(request.marks(request.solution), view, arrangement, piece)
    return {"svg": drawn.svg, "png": drawn.svg, "tikz": drawn.tikz, "dot": drawn.dot}[request["as"]]()
