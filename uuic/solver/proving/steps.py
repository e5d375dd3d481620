"""From a solver's reductions and refutations to the steps of `proof.rules`, with the problem's own names."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from uuic.model.errors import VerificationError
from uuic.proof.claims import Claims
from uuic.proof.rules import Instance
from uuic.solver.reductions.kernel import Kernel
from uuic.solver.reductions.parts import Reduction, cyclic
from uuic.solver.runs import Solver
from uuic.solver.sat.traces import Refutation
from uuic.solver.state.network import spare_after
from uuic.solver.state.part import Part

Steps = list[list[Any]]
Names = Sequence[Sequence[str]]
"""Each bundle's messages."""


class StepWriter:
    def __init__(self, solver: Solver, store: Callable[[Refutation], str]) -> None:
        """`store` keeps a refutation, and gives its name."""
        self._solver, self._store = solver, store
        self._claims = Claims(solver.bundling.problem)

    def steps(self) -> Steps:
        """They prove the solver's ceiling."""
        reduction, names = self._solver.reduction, self._solver.bundling.names
        backward = reduction.network.backward(reduction.order())
        if reduction.network.weight(backward) <= reduction.ceiling:
            return _deleting([name for bundle in backward for name in names[bundle]])
        return self._of_reduction(reduction, names)

    def _of_reduction(self, reduction: Reduction, names: Names) -> Steps:
        left, loops, steps = [list(bundle) for bundle in names], list[str](), Steps()
        for piece, copies in reduction.loops_and_swaps.items():
            for _ in range(copies):
                taken = [left[bundle].pop() for bundle in piece.bundles]
                loops += taken * (len(taken) == 1)
                steps += [["swap", *taken]] * (len(taken) == 2)
        steps = _deleting(loops) + steps
        if not reduction.network.unicast:
            steps += self._idle(reduction, left)
        done: set[int] = set()
        searched = [(part, None, None) for part in reduction.own_parts if part.ceiling < part.order_cost]
        for part, kernel, inner in [*searched, *reduction.kernels]:
            own = [left[bundle] for bundle in part.bundle_ids]
            inside = self._of_kernel(kernel, inner, own) if kernel and inner else self._of_part(part, own)
            steps.append(["part", [name for bundle in own for name in bundle], inside])
            done.update(part.bundle_ids)
        return steps + _deleting(
            [name for bundle in reduction.backward() if bundle not in done for name in left[bundle]]
        )

    def _idle(self, reduction: Reduction, left: Names) -> Steps:
        """Remove the messages that have a wanter on no cycle, since paths through them could still join two parts."""
        network = reduction.network.resized(spare_after(reduction.network, reduction.loops_and_swaps))
        alive, wanters = {bundle for bundle, _ in cyclic(network)}, self._claims.wanters
        instance = Instance({name: wanters[name] for names in left for name in names}, self._claims.holders)
        dead, steps = [name for bundle, names in enumerate(left) if bundle not in alive for name in names], Steps()
        while dead := [name for name in dead if name in instance.wanters]:
            before = len(steps)
            for name in dead:
                for wanter in wanters[name]:
                    with suppress(VerificationError, KeyError):
                        instance.idle(name, wanter)
                        steps.append(["idle", name, wanter])
            assert len(steps) > before, "a message was dropped that lies on a cycle of each wanter"
        return steps

    def _bypassing(self, kernel: Kernel, names: Names) -> tuple[Steps, list[str]]:
        flat, wanters = [name for bundle in names for name in bundle], self._claims.wanters
        steps: Steps = [
            ["delete", [name]] if step.rule == "loop" else ["bypass", name, wanters[name][0]]
            for step in kernel.steps
            for name in [flat[step.message]]
        ]
        return steps, [flat[message] for message in kernel.messages]

    def _of_kernel(self, kernel: Kernel, inner: Reduction, names: Names) -> Steps:
        steps, left = self._bypassing(kernel, names)
        return steps + self._of_reduction(inner, [[name] for name in left])

    def _of_part(self, part: Part, names: Names) -> Steps:
        refutation = part.refutation
        assert isinstance(refutation, Refutation), "a part was searched without a trace"
        kernel, question = refutation.kernel, refutation.question
        steps, left = self._bypassing(kernel, names) if kernel else ([], [name for bundle in names for name in bundle])
        claim: Mapping[str, object] = {
            "name": self._store(refutation),
            "form": refutation.form,
            "saving": question.saving,
            "messages": left,
            "acyclic": question.acyclic,
            "symmetries": question.symmetries,
        }
        return [*steps, ["refute", claim]]


def _deleting(messages: list[str]) -> Steps:
    return [["delete", messages]] if messages else []
