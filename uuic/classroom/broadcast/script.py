"""What the animation shows, as plain data. It knows nothing of problems, so any number may want one item."""

from typing import NamedTuple

from uuic.model.solution import Solution


class Decoding(NamedTuple):
    """A wanted item is the XOR of these packets, counted from 0, and these held items."""

    item: str
    packets: tuple[int, ...]
    held: tuple[str, ...]


class Listener(NamedTuple):
    name: str
    holds: tuple[str, ...]
    wants: tuple[Decoding, ...]


class Script(NamedTuple):
    """A packet is the XOR of the items that it names."""

    items: tuple[str, ...]
    packets: tuple[tuple[str, ...], ...]
    listeners: tuple[Listener, ...]


def script_of(solution: Solution) -> Script:
    problem = solution.problem
    listeners = tuple(
        Listener(
            r.name, r.has, tuple(Decoding(x.message, x.transmissions, x.held) for x in map(solution.recipe, r.wants))
        )
        for r in problem.receivers
    )
    items = dict.fromkeys([*problem.messages, *(message for r in problem.receivers for message in r.has)])
    return Script(tuple(items), solution.transmissions, listeners)


def uncoded(script: Script) -> Script:
    """The same receivers, served by sending each missing item once."""
    missing = list(dict.fromkeys(d.item for who in script.listeners for d in who.wants if d.item not in who.holds))

    def served(who: Listener) -> Listener:
        wants = (
            Decoding(item, (), (item,)) if item in who.holds else Decoding(item, (missing.index(item),), ())
            for item, _, _ in who.wants
        )
        return who._replace(wants=tuple(wants))

    return Script(script.items, tuple((item,) for item in missing), tuple(map(served, script.listeners)))
