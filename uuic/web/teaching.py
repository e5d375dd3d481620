"""The classroom's answers: traces, exercises and worksheets."""

from typing import Any

from uuic.catalogue.generators import check_whole
from uuic.classroom import exercises, sheets
from uuic.classroom.broadcast_trace import broadcast_steps
from uuic.classroom.solver_trace import solver_steps
from uuic.classroom.table_trace import table_steps
from uuic.model.clock import Clock
from uuic.solver.solve import solve
from uuic.views.marks import Marks
from uuic.web.request import Request


def steps(request: Request) -> dict[str, Any]:
    clock = Clock(request.seconds)
    if request["name"] == "solver":
        trace = solver_steps(request.problem, clock)
    elif request["name"] == "tables":
        trace = table_steps(request.solution, clock)
    else:
        typed = request.get("words", "")
        trace = broadcast_steps(request.solution, [word.strip() for word in typed.split("," if "," in typed else None)])
    return sheets.steps_record(request.problem, trace)


def statement(request: Request) -> dict[str, Any]:
    problem = exercises.exercise(request["seed"], request["difficulty"])
    return {
        "statement": sheets.problem_html(Marks(problem)),
        "choices": sheets.choices_html(problem),
    }


def mark(request: Request) -> dict[str, Any]:
    solution = solve(exercises.exercise(request["seed"], request["difficulty"]))
    if request["question"] == "critical":
        return exercises.mark_critical(solution, request["answers"])._asdict()
    marker = exercises.mark_code if request["question"] == "code" else exercises.mark_minrank
    return marker(solution, request["answers"][0])._asdict()


def worksheet(request: Request) -> str:
    check_whole(request["seed"], 0, "the seed")
    return sheets.worksheet_html(request["seed"], request["difficulty"], request["key"])
