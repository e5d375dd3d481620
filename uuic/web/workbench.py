"""The workbench's answers: the solution, its pictures, its panels and its exports."""

import time
from functools import lru_cache
from typing import Any

from uuic.analysis.comparison import compare
from uuic.analysis.storage import best_storage, storage_curve
from uuic.analysis.verdicts import criticality
from uuic.formats.writing import dumps
from uuic.model.clock import Clock
from uuic.model.errors import NotUnipriorError
from uuic.model.progress import Progress
from uuic.model.solution import Solution
from uuic.model.wording import counted, listed
from uuic.paper.critical import edges_of, thinned_matrix
from uuic.paper.matrix_search import brute_force
from uuic.solver import solve as solver
from uuic.solver.plan import GREEDY
from uuic.views import answer, panels
from uuic.views.exports import SOLUTION_WRITERS
from uuic.views.figures import Figure, scene_of
from uuic.views.marks import Marks
from uuic.views.markup import Html, join, tag
from uuic.views.matrix_board import matrix_html
from uuic.views.message_graphs import too_large
from uuic.views.svg import figure
from uuic.web.request import Request

# Turning a page or changing a limit should not repeat the search.
_judged = lru_cache(maxsize=1)(criticality)
_curve = lru_cache(maxsize=1)(storage_curve)


def solve(request: Request) -> dict[str, Any]:
    shown, next_time = None, 0.0

    def report(progress: Progress) -> None:
        """Send each better answer whole, since Stop ends the worker without warning."""
        nonlocal shown, next_time
        if progress.stage == "done" or (progress.stage == GREEDY and progress.seconds < 0.1):
            return
        if (progress.lower, progress.upper) != shown and time.monotonic() >= next_time:
            start, shown = time.monotonic(), (progress.lower, progress.upper)
            request.send({"answer": _answer(request, progress.solution())})
            spent = time.monotonic() - start
            next_time = time.monotonic() + 4 * spent * (spent > 0.1)
        request.send({"status": progress.stage})

    return _answer(request, solver.solve(request.problem, request.seconds, on_progress=report))


def _answer(request: Request, solution: Solution) -> dict[str, Any]:
    typed, marks = request.typed, request.marks(solution)
    size = f"{counted(len(typed.receivers), 'receiver')}, {counted(len(typed.messages), 'message')}"
    return {
        "exact": solution.exact,
        "number": answer.bounds(solution),
        "headline": answer.headline(solution),
        "record": solution.to_json(),
        "isGraph": " graph: " in typed.read_as,
        "slots": {
            "reading": join(
                tag("p", f"Read as {typed.read_as}. {typed.kind.capitalize()}: {size}."),
                (tag("p", "⚠ ", w, class_="uuic-warning") for w in typed.warnings),
            ),
            "what-if": _what_if(request),
            "picture": _picture(request, marks, solution),
            "code": answer.code_html(marks, solution),
            "proof": answer.proof_html(marks, solution),
            "kept": tag("p", answer.critical_sentence(solution), data_m=marks.link(solution.critical)),
        },
    }


def _what_if(request: Request) -> Html:
    if not request.forgotten:
        return Html()
    before = request.get("before")
    was = f" Before, the minrank was {before}." if before else ""
    return tag(
        "p",
        f"What if: without {listed(request.forgotten)}.{was} ",
        tag("button", "Restore all", type="button", data_do="restore"),
        class_="uuic-note",
    )


def _picture(request: Request, marks: Marks, solution: Solution) -> Html:
    view = request.get("view", "demand")
    if view.endswith("matrix") and not too_large("", marks):
        matrix, critical = thinned_matrix(solution, Clock(request.seconds)) if view == "matrix" else (None, False)
        return matrix_html(
            marks, solution, None if matrix is None else edges_of(matrix), request.get("flips", ()), critical
        )
    try:
        return figure(scene_of(marks, view, request.get("positions")), "forget" if view == "demand" else None)
    except NotUnipriorError as error:
        return tag("p", f"{error}.", class_="uuic-note")


def picture(request: Request) -> Html:
    return _picture(request, request.marks(request.solution), request.solution)


def panel(request: Request) -> Html:
    problem, solution, page, seconds = (
        request.problem,
        request.solution,
        request.get("page", 0),
        request.seconds,
    )
    marks = request.marks(solution)
    match request["name"]:
        case "code":
            return answer.code_html(marks, solution, page)
        case "recipes":
            return answer.recipes_html(marks, solution, page)
        case "critical":
            return panels.verdicts_html(marks, _judged(problem, seconds), page)
        case "compare":
            return panels.comparison_html(compare(problem, seconds, on_progress=request.report))
        case "brute-force":
            return panels.brute_force_html(brute_force(problem, seconds, on_progress=request.report))
        case "storage":
            budget, each = request.get("budget"), request.get("each")
            plan = (
                None
                if budget is None and each is None
                else best_storage(problem, budget, per_receiver=each, time_limit=seconds)
            )
            return panels.storage_html(marks, _curve(problem, seconds), plan, page)
    return panels.paper_html(marks, solution)


def export(request: Request) -> str:
    subject, form = request["subject"], request["as"]
    if subject == "problem":
        return dumps(request.problem, form)
    if subject == "solution":
        return SOLUTION_WRITERS[form](request.solution)
    drawn = Figure(scene_of(request.marks(request.solution), request["view"], request.get("positions")))
    return {"svg": drawn.svg, "png": drawn.svg, "tikz": drawn.tikz, "dot": drawn.dot}[form]()
