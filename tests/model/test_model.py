import networkx
import numpy
import pytest

import uuic
from tests import oracle


def test_idle_receivers_and_unmatched_messages():
    problem = uuic.Problem({"idle": ([], []), "Zoë": (["unheld", "own"], ["own", "unwanted"])})
    solution = uuic.solve(problem)
    assert (solution.transmissions, solution.uncoded, solution.critical) == ((("unheld",),), 1, ("own",))
    assert uuic.solve(uuic.Problem([])).minrank == 0


@pytest.mark.parametrize(
    ("receivers", "complaint"),
    [
        ([("A", [], []), ("A", [], [])], "two receivers are named 'A'"),
        ([("x1", "x2")], "D1 wants 'x1', which must be a list"),
        ([([None], [])], "a name is text"),
        ([([""], [])], "empty name"),
        ("D1 wants a", "uuic.loads reads text"),
    ],
)
def test_bad_problems_name_their_fault(receivers, complaint):
    with pytest.raises(uuic.InputError, match=complaint):
        uuic.Problem(receivers)


BUTTERFLY = uuic.example("butterfly")
TAMPERINGS = {
    "a transmission is dropped": lambda r: r.update(transmissions=r["transmissions"][:-1], upper=6, lower=6),
    "a term is dropped": lambda r: r["transmissions"][0].pop(),
    "a term is invented": lambda r: r["transmissions"][0].append("nobody's"),
    "a recipe is wrong": lambda r: r["decoding"].update(x1=r["decoding"]["x2"]),
    "the acyclic set has a cycle": lambda r: r.update(acyclic=["x1", "x4", "x3", "x9", "x2", "x5", "x6"]),
    "the acyclic set repeats": lambda r: r.update(acyclic=r["acyclic"][:1] * 7),
    "the lower bound has no proof": lambda r: r["acyclic"].pop(),
    "the lower bound is too high": lambda r: r.update(lower=8),
    "the order is wrong": lambda r: r["order"].reverse(),
    "exactness is misstated": lambda r: r.update(exact=False),
    "the critical set is too small": lambda r: r["critical"].pop(),
    "a key is missing": lambda r: r.pop("upper"),
    "the code fails without recipes": lambda r: (r.pop("decoding"), r["transmissions"][0].pop()),
}


@pytest.mark.parametrize("name", TAMPERINGS)
def test_verify_rejects_tampering(name):
    record = uuic.solve(BUTTERFLY).to_dict()
    uuic.verify(BUTTERFLY, record)
    TAMPERINGS[name](record)
    with pytest.raises(uuic.VerificationError):
        uuic.verify(BUTTERFLY, record)


def test_verify_says_what_rests_on_a_search():
    problem = uuic.example("pentagon")
    assert "from 2 to 3 rests on a search that was not repeated" in str(uuic.verify(problem, uuic.solve(problem)))


def test_solutions_read_back():
    for seed in range(40):
        problem = oracle.random_problem(seed)
        record = uuic.solve(problem).to_dict()
        assert uuic.Solution.from_dict(problem, record).to_dict() == record


def test_numpy_and_networkx_round_trips():
    problem = uuic.example("example-2")
    assert uuic.to_numpy(uuic.from_numpy(uuic.to_numpy(problem))).tolist() == uuic.to_numpy(problem).tolist()
    assert oracle.graph_of(uuic.from_networkx(uuic.to_networkx(problem))).keys() == set(problem.messages)
    for there, back in ((uuic.to_numpy, uuic.from_numpy), (uuic.to_networkx, uuic.from_networkx)):
        for meaning in ("demand", "side-information"):
            assert uuic.solve(back(there(problem, meaning), meaning)).minrank == 7
    matrix = uuic.solve(problem).fitting_matrix()
    assert uuic.FittingMatrix.from_numpy(matrix.to_numpy(), matrix.messages).dense() == matrix.dense()
    assert uuic.FittingMatrix.from_networkx(matrix.to_networkx()).dense() == matrix.dense()
    assert len(uuic.from_networkx(networkx.path_graph(3)).messages) == 4
    with pytest.raises(uuic.InputError, match="row 1"):
        uuic.from_numpy(numpy.array([[0, 0.5], [1, 0]]))
