import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import uuic
from tests import oracle
from uuic.engines.lp import INFINITY, EngineError, Program
from uuic.model.clock import Clock

CALLER = """
import sys, highspy, uuic
from tests import oracle

def own_model():
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 4)
    highs.maximize(highs.addVariable(0, 3))
    return highs.getObjectiveValue()

if sys.argv[1] == "first":
    own_model()
cycles = uuic.compare(uuic.generate("random", 30, 75, seed=46), 2)[2]
print(cycles.length, cycles.finished, own_model())
"""


@pytest.mark.parametrize("caller", ["first", "second"])
def test_the_callers_highs_and_ours_leave_each_other_alone(caller):
    assert subprocess.check_output([sys.executable, "-c", CALLER, caller], text=True).split() == ["66", "True", "3.0"]


def test_programs_run_in_several_threads_at_once():
    def best(size):
        with Program() as program:
            program.add_rows([-INFINITY], [size + 0.5], [{}])
            program.add_columns([-1] * 40, 1.0, [{0: 1}] * 40)
            return round(sum(program.solve_integer(Clock(), 100).values))

    names = [name for name, case in oracle.CASES.items() if case["tier"] == "gap"][:6]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(best, range(40))) == list(range(40))
        found = pool.map(lambda name: uuic.solve(oracle.known(name)).minrank, names)
        assert list(found) == [oracle.CASES[name]["minrank"] for name in names]


def test_a_failed_program_is_an_error_and_no_value():
    with Program() as program:
        with pytest.raises(EngineError, match="refused"):
            program.add_columns([1], 1.0, [{5: 1}])
        program.add_columns([-1], INFINITY, [{}])
        with pytest.raises(EngineError, match="proves nothing"):
            program.solve(Clock())
