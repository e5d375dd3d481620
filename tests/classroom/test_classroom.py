import pytest

import uuic
from tests import oracle
from uuic.classroom.broadcast_trace import broadcast_steps
from uuic.classroom.exercises import DIFFICULTIES, exercise, mark_code, mark_critical, mark_minrank
from uuic.classroom.solver_trace import solver_steps
from uuic.classroom.table_trace import table_steps
from uuic.model.clock import Clock

EXAMPLE = uuic.solve(uuic.example("example-1"))


def test_traces_end_in_the_truth():
    for problem in filter(lambda p: p.messages, map(oracle.random_uniprior, range(60))):
        solution = uuic.solve(problem)
        assert list(solver_steps(problem, Clock()))[-1].sentence.endswith(f"the minrank is {oracle.minrank(problem)}.")
        total = uuic.paper.table_method(problem).best.total
        assert list(table_steps(solution, Clock()))[-1].sentence.startswith(f"The sum {total} is an upper bound")
        told = " ".join(step.sentence for step in broadcast_steps(solution, [f"é{m}" for m in problem.messages]))
        assert all(f"gets {m}: “é{m}”" in told for m in problem.messages)


def test_the_table_trace_starts_with_the_papers_table():
    steps = table_steps(uuic.solve(uuic.example("example-2")), Clock())
    assert "4 + 4 + 1 = 9" in next(step.sentence for step in steps if step.sentence.startswith("The sum"))


@pytest.mark.parametrize("difficulty", DIFFICULTIES)
def test_exercises_accept_the_solvers_answers(difficulty):
    for seed in range(40):
        solution = uuic.solve(exercise(seed, difficulty))
        assert solution.uncoded - solution.minrank >= 2
        assert mark_minrank(solution, str(solution.minrank)).right
        assert mark_code(solution, "\n".join(map(" + ".join, solution.transmissions))).right
        assert mark_critical(solution, solution.critical).right


def test_other_valid_codes_are_accepted():
    assert mark_code(EXAMPLE, "t1 = X_1 xor x4 ^ x2; x2\nx3 ⊕ x5 ⊕ x2").right


def test_wrong_answers_are_explained():
    assert mark_code(EXAMPLE, "x1+x4\nx3+x5").remark == "D1 cannot decode x2."
    assert "a shorter code exists" in mark_code(EXAMPLE, "x1,x2,x3,x4,x5").remark
    assert "not enough" in mark_critical(EXAMPLE, ["x1", "x4"]).remark
    assert "x2 can be dropped" in mark_critical(EXAMPLE, EXAMPLE.problem.messages).remark
    assert not mark_minrank(EXAMPLE, "2").right
    with pytest.raises(uuic.InputError, match="line 2: 'x9' is not a message"):
        mark_code(EXAMPLE, "x1\nx9")
