import uuic
from tests import oracle
from uuic.classroom.solver_trace import solver_steps
from uuic.classroom.table_trace import table_steps
from uuic.model.clock import Clock


def test_traces_end_in_the_truth():
    for problem in filter(lambda p: p.messages, map(oracle.random_uniprior, range(60))):
        solution = uuic.solve(problem)
        assert list(solver_steps(problem, Clock()))[-1].sentence.endswith(f"the minrank is {oracle.minrank(problem)}.")
        total = uuic.paper.table_method(problem).best.total
        assert list(table_steps(solution, Clock()))[-1].sentence.startswith(f"The sum {total} is an upper bound")


def test_the_table_trace_starts_with_the_papers_table():
    steps = table_steps(uuic.solve(uuic.example("example-2")), Clock())
    assert "4 + 4 + 1 = 9" in next(step.sentence for step in steps if step.sentence.startswith("The sum"))
