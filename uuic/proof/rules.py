"""The steps of a lower bound. Each shrinks a problem, and says how much more the larger one may have saved."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from uuic.model.errors import VerificationError
from uuic.model.wording import shown
from uuic.proof.codes import require
from uuic.proof.encoding import Question, Symmetry

Refuter = Callable[[str, str, Question], None]
"""Checks the named refutation of a question in a form, or raises."""


class Instance:
    """The wanted messages that are left, with who wants and holds them."""

    def __init__(self, wanters: Mapping[str, Sequence[str]], holders: Mapping[str, Iterable[str]]) -> None:
        self.wanters = dict(wanters)
        self.holders = {message: set(holders.get(message, ())) for message in wanters}
        self.wants: dict[str, set[str]] = {}
        for message, names in wanters.items():
            for name in names:
                self.wants.setdefault(name, set()).add(message)
        self.has: dict[str, set[str]] = {name: set() for name in self.wants}
        for message, holding in self.holders.items():
            holding.intersection_update(self.has)
            for name in holding:
                self.has[name].add(message)

    def remove(self, message: str) -> None:
        for name in self.holders.pop(message):
            self.has[name].remove(message)
        for name in self.wanters.pop(message):
            self.wants[name].remove(message)

    def most_saved(self, steps: Sequence[Sequence[Any]], refuter: Refuter) -> int:
        """Replay the steps. What they leave must be acyclic, and so saves nothing."""
        total = 0
        for number, (rule, *arguments) in enumerate(steps, 1):
            try:
                total += _RULES[rule](self, *arguments, *[refuter] * (rule in ("part", "refute")))
            except (VerificationError, LookupError, TypeError, ValueError, AttributeError) as error:
                cause = error if isinstance(error, VerificationError) else "it does not fit the problem"
                raise VerificationError(f"step {number} ({rule!s:.20}): {cause}") from None
        free = [name for name, held in self.has.items() if not held]
        for name in free:
            for message in list(self.wants[name]):
                free += [holder for holder in self.holders[message] if len(self.has[holder]) == 1]
                self.remove(message)
        require(not self.wanters, f"a step is missing: {shown(min(self.wanters, default=''))} is left on a cycle")
        return total

    def delete(self, messages: Sequence[str]) -> int:
        for message in messages:
            self.remove(message)
        return len(messages)

    def bypass(self, message: str, wanter: str) -> int:
        require(wanter in self.wanters[message], f"{wanter} does not want {shown(message)}")
        require(message not in self.has[wanter], f"{wanter} holds {shown(message)}")
        for holder in self.holders[message]:
            for held in self.has[wanter] if self.wants[holder] else ():
                self.has[holder].add(held)
                self.holders[held].add(holder)
        self.remove(message)
        return 0

    def swap(self, a: str, b: str) -> int:
        require(self.wanters[a] != self.wanters[b], "one receiver wants both")
        for one, other in ((a, b), (b, a)):
            (wanter,) = self.wanters[one]
            users = [holder for holder in self.holders[other] if self.wants[holder]]
            require(users == [wanter], f"{wanter} is not the only one to hold {shown(other)}")
        return self.delete([a, b]) - 1

    def origins(self, starts: Iterable[str], barred: Iterable[str] = ()) -> dict[str, set[str]]:
        """For each receiver, up to two of the starts that lead to it: from holder to wanter, past barred messages."""
        closed, found = set(barred), {name: {name} for name in starts}
        pending = [(name, name) for name in found]
        for name, origin in pending:
            for wanter in (w for held in self.has[name] if held not in closed for w in self.wanters[held]):
                if origin not in found.setdefault(wanter, set()) and len(found[wanter]) < 2:
                    found[wanter].add(origin)
                    pending.append((wanter, origin))
        return found

    def idle(self, message: str, wanter: str) -> int:
        require(wanter in self.wanters[message], f"{wanter} does not want {shown(message)}")
        require(self.holders[message].isdisjoint(self.origins([wanter])), f"{shown(message)} is on a cycle of {wanter}")
        return self.delete([message]) - 1

    def part(self, messages: Sequence[str], steps: Sequence[Sequence[Any]], refuter: Refuter) -> int:
        inside = Instance({m: self.wanters[m] for m in messages}, self.holders)
        for name, origins in self.origins(inside.wants, messages).items():
            touches = name in inside.wants or not self.has[name].isdisjoint(inside.wanters)
            require(not touches or origins == {name}, f"a path leaves the part and comes back to it at {name}")
        self.delete(messages)
        return inside.most_saved(steps, refuter)

    def refute(self, claim: Mapping[str, Any], refuter: Refuter) -> int:
        messages, acyclic, saving = claim["messages"], claim["acyclic"], claim["saving"]
        require(sorted(messages) == sorted(self.wanters), "it does not list the messages that are left")
        number = {message: i for i, message in enumerate(messages)}
        demands = [(number[m], sorted(number[h] for h in self.has[w])) for m in messages for w in self.wanters[m]]
        later: set[int] = set()
        for d in reversed(acyclic):
            message, held = demands[d]
            require(d >= 0 and message not in later and later.isdisjoint(held) and message not in held, "not acyclic")
            later.add(message)
        require(type(saving) is int and 0 < saving <= len(messages) - len(acyclic), "the saving is out of range")
        symmetries = [Symmetry(*entry) for entry in claim["symmetries"]]
        refuter(claim["name"], claim["form"], Question(demands, acyclic, saving, symmetries))
        self.delete(messages)
        return int(saving) - 1


_RULES: dict[str, Callable[..., int]] = {
    rule: getattr(Instance, rule) for rule in ("delete", "bypass", "swap", "idle", "part", "refute")
}
