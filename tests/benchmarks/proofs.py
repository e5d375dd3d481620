"""What a proof costs to make and to check."""

import tempfile
from pathlib import Path
from statistics import geometric_mean

import uuic
from tests import oracle
from tests.benchmarks import families
from tests.benchmarks.measuring import Line, detail, peak_gigabytes, solved, timed, unpacked_megabytes


def _cases(seed):
    for name in oracle.CASES:
        yield name, oracle.known(name), {}
    for name, case in oracle.GENERAL.items():
        for field in case["minrank"]:
            yield f"{name} over GF({field})", oracle.from_demands(case["demands"]), {"field": int(field)}
    for name, graph in families.dense(seed).items():
        yield name, families.as_problem(families.shuffled(graph, seed)), {"minimal": False}


def proof_costs(options):
    making, checking = [], []
    for name, problem, settings in _cases(options.seed):
        plain, solution = solved(problem, 10, **settings)
        if solution.exact:
            proving, solution = solved(problem, 60, proof=True, **settings)
            seconds, result = timed(lambda problem=problem, solution=solution: uuic.verify(problem, solution))
            assert (result.lower, result.searched, result.unchecked) == (solution.minrank, 0, ())
            making.append(proving / plain)
            checking.append(seconds / proving)
            if proving > 1:
                detail(f"{name:32} {plain:.2f} s, with a proof {proving:.2f} s, checked in {seconds:.2f} s")
    made, checked = geometric_mean(making), geometric_mean(checking)
    yield Line(f"solving {len(making)} problems with a proof", f"{made:.1f}× the time without", "at most 2×", 2 / made)
    yield Line("checking those proofs", f"all whole; {checked:.1f}× that solve", "at most 5×", 5 / checked)


def large_proof(options):
    problem = families.as_problem(families.shuffled(families.kneser(8, 3), options.seed))
    solution = uuic.solve(problem, 300, minimal=False, proof=True)
    megabytes = unpacked_megabytes(solution)
    check = "uuic.verify(uuic.load(p), json.load(open(s)), proof=z)"
    code = f"import json, sys, uuic; p, s, z = sys.argv[1:]; print({check}.lower)"
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder, name) for name in ("problem", "solution", "proof")]
        for file, data in zip(files, (uuic.dumps(problem).encode(), solution.to_json().encode(), solution.proof_file)):
            file.write_bytes(data)
        seconds, (gigabytes, printed) = timed(lambda: peak_gigabytes(code, *files))
    assert printed == ["22"]
    measured = f"{megabytes:.0f} MB unpacked, checked in {seconds:.0f} s and {gigabytes:.2f} GB"
    yield Line("the proof for K(8,3)", measured, "1 GB for 200 MB", max(1, megabytes / 200) / gigabytes)
