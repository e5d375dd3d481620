"""What a proof file shows: the lower bound, that the critical set is minimal, and the verdicts."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

from uuic.model.errors import VerificationError
from uuic.model.problem import Problem
from uuic.model.wording import shown
from uuic.proof.archive import Archive, fingerprint, opened
from uuic.proof.codes import code_rows, require, undecodable
from uuic.proof.rules import Instance

Holding = tuple[str | None, str]
"""A receiver, or None for all, and a message that it holds."""


class Claims:
    """Messages with the same wanters and holders are interchangeable, so evidence for one serves them all."""

    def __init__(self, problem: Problem, kept: Mapping[str, Collection[str]] | None = None) -> None:
        self.wanters: dict[str, list[str]] = {message: [] for message in problem.messages}
        self.holders: dict[str, list[str]] = {}
        for name, wants, has in problem.receivers:
            for message in wants:
                self.wanters[message].append(name)
            for message in has if kept is None else kept[name]:
                self.holders.setdefault(message, []).append(name)

    def kind(self, holding: Holding) -> object:
        return holding[0], tuple(self.wanters.get(holding[1], ())), tuple(self.holders[holding[1]])

    def instance(self, without: Holding | None = None) -> Instance:
        if without is None:
            return Instance(self.wanters, self.holders)
        others = [name for name in self.holders[without[1]] if without[0] not in (None, name)]
        return Instance(self.wanters, self.holders | {without[1]: others})

    def by_order(self, order: Sequence[str], saving: int) -> list[Holding]:
        """If the order has just `saving` backward messages, forgetting can turn any one of them forward."""
        place = {name: i for i, name in enumerate(order)}.__getitem__
        lasts = ((message, max(map(place, wanters))) for message, wanters in self.wanters.items())
        late = {m: names for m, last in lasts if (names := [h for h in self.holders.get(m, ()) if place(h) >= last])}
        found = [(who, m) for m, names in late.items() for who in (None, *names * (len(names) == 1))]
        return found if len(late) <= saving else []

    def all_needed(self) -> bool:
        """Whether one tight order proves every holding, as it does for cycles, and for single uniprior."""
        whole = Instance({m: self.wanters.get(m, ()) for m in self.holders}, self.holders)
        if any(
            len(whole.holders[m]) != 1 or len(names) != 1 or not whole.wanters[m] for m, names in self.holders.items()
        ):
            return False
        if all(len(names) == 1 for names in whole.wanters.values()):
            return all(len(whole.has[name]) == len(wants) for name, wants in whole.wants.items())
        turned, left = Instance(self.holders, whole.wanters), set(whole.wants)
        for name in whole.wants:
            if name in left:  # its group must be strongly connected, with one message for each receiver
                group = whole.origins([name]).keys()
                if group != turned.origins([name]).keys() or any(len(whole.has[other]) != 1 for other in group):
                    return False
                left -= group
        return True

    def check_needed(self, needed: Iterable[Holding], evidence: Mapping[str, Any], saving: int, file: Archive) -> None:
        """Without any one of these holdings, less is saved."""
        shown_for = {self.kind(holding) for order in evidence["orders"] for holding in self.by_order(order, saving)}
        for who, message, steps in evidence["bounds"]:
            try:
                most = self.instance((who, message)).most_saved(steps, file.refute)
                require(most < saving, "its steps do not rule out an equally short code")
            except VerificationError as error:
                raise VerificationError(f"without {shown(message)}: {error}") from None
            shown_for.add(self.kind((who, message)))
        for holding in needed:
            require(self.kind(holding) in shown_for, f"the evidence that {shown(holding[1])} is needed is missing")

    def on_a_cycle(self, message: str) -> bool:
        whole = self.instance()
        return message in self.wanters and not whole.holders[message].isdisjoint(whole.origins(self.wanters[message]))


def check_proof(problem: Problem, record: Mapping[str, Any], kept: Mapping[str, Collection[str]], proof: Any) -> None:
    with opened(proof) as file:
        _check_claims(problem, record, kept, file)


def _check_claims(
    problem: Problem, record: Mapping[str, Any], kept: Mapping[str, Collection[str]], file: Archive
) -> None:
    claims, field, size = file.claims, record.get("field", 2), len(problem.messages)
    saving, whole, section = size - record["upper"], Claims(problem), "the proof"
    try:
        require(claims["problem"] == fingerprint(problem), "it is for another problem")
        require(type(claims["field"]) is int and claims["field"] == field, f"it is not over GF({field})")
        section = "the lower bound"
        lower = size - whole.instance().most_saved(claims["lower"], file.refute)
        require(lower >= record["lower"], f"its steps prove only {lower}, and not {record['lower']}")
        section = "the critical set"
        if record["critical_minimal"]:
            critical, evidence = Claims(problem, kept), claims["minimal"]
            require(record["exact"], "it cannot be minimal for a minrank that is not proven")
            if not (critical.all_needed() and any(critical.by_order(order, saving) for order in evidence["orders"])):
                critical.check_needed([(name, m) for name in kept for m in kept[name]], evidence, saving, file)
        section = "the verdicts"
        if "verdicts" in record:
            require("verdicts" in claims, "the proof has none; `uuic critical --proof` writes them")
            _check_verdicts(problem, whole, record, file)
    except VerificationError as error:
        raise VerificationError(f"{section}: {error}") from None
    except (LookupError, TypeError, ValueError, AttributeError) as error:
        raise VerificationError(f"{section}: proof.json lacks a part, or one is malformed") from error


def _check_verdicts(problem: Problem, whole: Claims, record: Mapping[str, Any], file: Archive) -> None:
    verdicts, evidence, field = record["verdicts"], file.claims["verdicts"], file.claims["field"]
    require(verdicts.keys() == whole.holders.keys(), "they are not for the held messages")
    spared: set[object] = set()
    for messages, code, coefficients in evidence["codes"]:
        without = problem.forget(*messages)
        require(len(code) <= record["lower"], f"the code without {shown(messages[0])} is longer")
        require(not undecodable(without, code_rows(code, field, coefficients), None, field), "a code does not decode")
        spared.update(whole.kind((None, message)) for message in messages)
    for (kind, verdict), message in {(whole.kind((None, m)), verdict): m for m, verdict in verdicts.items()}.items():
        if verdict not in ("essential", "undecided"):
            actual = "useless" if not whole.on_a_cycle(message) else "replaceable" if kind in spared else None
            require(verdict == actual, f"{shown(message)} is not shown to be {verdict}")
    essential = [(None, message) for message, verdict in verdicts.items() if verdict == "essential"]
    whole.check_needed(essential, evidence, len(problem.messages) - record["upper"], file)
