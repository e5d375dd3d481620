import pytest

import uuic
from tests import oracle
from uuic.analysis.witness import Witness, witness_of
from uuic.model.clock import Clock
from uuic.views.witness import argument, proposition


def witness(problem, field=2):
    return witness_of(uuic.solve(problem, field=field), Clock())


def test_a_pentagon_with_acyclic_messages_beside_it():
    found = witness(uuic.loads("(1|2,5), (2|1,3), (3|2,4), (4|3,5), (5|1,4), (6|1), (7|6,8), (8|7)"))
    assert (found.ring, found.needs, found.lower, found.left_out) == ("pentagon", 3, 5, ("x8",))
    text = " ".join(claim.sentence for claim in argument(found))
    assert "x1, x2, x3, x4, x5 form a pentagon, which needs 3" in text
    assert "x6, x7 are acyclic beside them" in text


def test_the_uniprior_pentagon_shrinks_to_the_pentagon():
    found = witness(oracle.from_demands(oracle.GENERAL["uniprior-pentagon"]["demands"]))
    assert (found.ring, len(found.bypassed), found.lower) == ("pentagon", 10, 13)


@pytest.mark.parametrize("name", [name for name, case in oracle.GENERAL.items() if len(case["demands"]) < 15])
def test_the_core_needs_what_brute_force_says(name):
    problem = oracle.from_demands(oracle.GENERAL[name]["demands"])
    solution = uuic.solve(problem)
    found = witness_of(solution, Clock())
    assert found is None or solution.proof == "search"
    if found:
        needs = oracle.minrank(found.core) if found.core.unicast else oracle.minrank_over(found.core, 2)
        assert (needs, found.lower) == (found.needs, solution.minrank)
        assert len(found.core.messages) + len(found.bypassed) + len(found.left_out) == len(problem.messages)


def test_two_rings_are_not_called_one():
    core = uuic.loads("(1|2,5), (2|1,3), (3|2,4), (4|3,5), (5|1,4), (6|7,9), (7|6,8), (8|7,9), (9|6,8)")
    assert Witness((), (), core, 5, 2).ring is None


def test_a_proposition_keeps_names_as_text():
    problem = uuic.loads(uuic.dumps(uuic.example("pentagon")).replace("x1", '"50%_&"'))
    text = proposition(uuic.solve(problem), witness(problem))
    assert "is 3." in text and "form a pentagon" in text
    assert "50\\%\\_\\&" in text and "50%" not in text
