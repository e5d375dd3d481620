"""Gather the evidence for a solution's claims, and pack it. What time leaves unproven is no longer claimed."""

import io
import json
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from typing import Any

from uuic.model.clock import Clock, OutOfTime
from uuic.model.problem import Problem
from uuic.model.solution import Solution
from uuic.proof.archive import FORMAT, dimacs, fingerprint
from uuic.proof.claims import Claims, Holding
from uuic.solver.proving.steps import StepWriter
from uuic.solver.runs import Solver
from uuic.solver.sat.traces import Refutation

STAGE = "proof"


class Prover:
    def __init__(self, solver: Solver, solution: Solution, clock: Clock) -> None:
        """The solver must have been traced."""
        self._solver, self._solution, self._clock = solver, solution, clock
        self._saving = len(solution.problem.messages) - solution.upper
        self._refutations: list[Refutation] = []
        self._claims: dict[str, Any] = {
            "format": FORMAT,
            "problem": fingerprint(solution.problem),
            "field": solution.field,
            "lower": StepWriter(solver, self._store).steps(),
        }
        if solution.critical_minimal:
            solver.report(STAGE)
            self._solution = replace(solution, critical_minimal=self._prove_minimal())

    def _store(self, refutation: Refutation) -> str:
        self._refutations.append(refutation)
        return f"search-{len(self._refutations)}"

    def _prove_minimal(self) -> bool:
        solution, count = self._solution, len(self._refutations)
        receivers, kept = solution.problem.receivers, solution.critical_held
        claims = Claims(solution.problem, {r.name: kept.get(r.name, ()) for r in receivers})
        evidence: dict[str, list[Any]] = {"orders": [solution.order], "bounds": []}
        if not (claims.all_needed() and claims.by_order(solution.order, self._saving)):
            critical = Problem((r.name, r.wants, kept.get(r.name, ())) for r in receivers)
            if self._unproven(critical, [(name, m) for name, held in kept.items() for m in held], evidence):
                del self._refutations[count:]
                return False
        self._claims["minimal"] = evidence
        return True

    def _without(self, problem: Problem, holding: Holding) -> Solver:
        """A search for a code as short as the solution's that does without the holding."""
        self._clock.check()
        who, message = holding
        smaller = problem.forget(message if who is None else (who, message))
        solver = Solver(smaller, self._clock.share(1), field=self._solution.field, traced=True)
        solver.used_sat = self._solver.used_sat
        number = {receiver.name: i for i, receiver in enumerate(problem.receivers)}
        order = [number[name] for name in self._solution.order]
        start = order.index(number[problem.wanters(message)[0].name])
        for suggested in (order, [*order[start:], *order[:start]]):
            solver.reduction.suggest(suggested)
        solver.close_bounds(self._saving)
        return solver

    def _unproven(self, problem: Problem, needed: Iterable[Holding], evidence: dict[str, list[Any]]) -> list[Holding]:
        """Add evidence that each holding is needed, and return those for which there is none."""
        claims, names = Claims(problem), [receiver.name for receiver in problem.receivers]
        kinds = {holding: claims.kind(holding) for holding in needed}
        proven = {claims.kind(holding) for holding in claims.by_order(self._solution.order, self._saving)}
        with suppress(OutOfTime):
            for holding, kind in kinds.items():
                if kind in proven:
                    continue
                solver = self._without(problem, holding)
                if solver.reduction.ceiling >= self._saving:
                    break
                order = [names[i] for i in solver.reduction.order()]
                found = set(map(claims.kind, claims.by_order(order, self._saving)))
                evidence["orders"] += [order] * bool(found - proven)
                if kind not in found:
                    evidence["bounds"].append([*holding, StepWriter(solver, self._store).steps()])
                proven |= {kind, *found}
        return [holding for holding, kind in kinds.items() if kind not in proven]

    def prove_verdicts(self, essential: Iterable[str], spare: Iterable[str]) -> list[str]:
        """Returns the messages whose verdicts could not be proven in time."""
        problem, claims = self._solution.problem, Claims(self._solution.problem)
        evidence: dict[str, list[Any]] = {"orders": [self._solution.order], "bounds": [], "codes": []}
        self._claims["verdicts"], spared = evidence, set[object]()
        replaceable = {m: claims.kind((None, m)) for m in spare}

        def learn(code: Solution) -> None:
            used = set(code.critical)
            if unused := [m for m, kind in replaceable.items() if m not in used and kind not in spared]:
                evidence["codes"].append([unused, code.transmissions, code.coefficients or None])
                spared.update(replaceable[m] for m in unused)

        learn(self._solution)
        with suppress(OutOfTime):
            for message, kind in replaceable.items():
                if (
                    kind not in spared
                    and (solver := self._without(problem, (None, message))).reduction.saving >= self._saving
                ):
                    learn(solver.best())
        unproven = [message for _, message in self._unproven(problem, [(None, m) for m in essential], evidence)]
        return unproven + [message for message, kind in replaceable.items() if kind not in spared]

    def solution(self) -> Solution:
        """With its proof file. The same proof gives the same bytes."""
        data = io.BytesIO()
        with zipfile.ZipFile(data, "w") as archive:

            def write(name: str, content: bytes) -> None:
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 1)

            write("proof.json", json.dumps(self._claims, separators=(",", ":")).encode())
            for number, refutation in enumerate(self._refutations, 1):
                write(f"search-{number}.cnf", dimacs(refutation.trace.clauses, refutation.variables))
                write(f"search-{number}.lrat", b"".join(refutation.trace.trimmed()))
        return replace(self._solution, proof_file=data.getvalue())
