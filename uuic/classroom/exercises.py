"""Exercises from a seed, and the marking of answers. Marking goes by the definitions, so any valid answer passes."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from uuic.catalogue.generators import Dice, check_whole, numbered
from uuic.formats.names import messages, split_comment, words
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.solution import Solution
from uuic.model.wording import counted, listed, shown
from uuic.proof.verification import undecodable
from uuic.solver.solve import solve

# Receivers, the lengths of planted cycles, and stray messages. Shared links depend on these never changing.
_PLANS = {"easy": (3, (2, 3), 1), "medium": (5, (2, 3, 3), 1), "hard": (6, (3, 3, 4), 2)}
DIFFICULTIES = tuple(_PLANS)


class Mark(NamedTuple):
    right: bool
    remark: str


def exercise(seed: int, difficulty: str) -> Problem:
    check_whole(seed, 0, "the seed")
    if difficulty not in _PLANS:
        raise InputError(f"there is no difficulty {shown(difficulty)}; choose from {listed(DIFFICULTIES)}")
    (receivers, lengths, strays), dice = _PLANS[difficulty], Dice(seed)
    arcs: list[tuple[int, int]] = []
    for length in lengths:
        while True:
            ring = dice.shuffled(range(receivers))[:length]
            steps = list(zip(ring, ring[1:] + ring[:1]))
            # Swaps are the first thing that a student looks for, so hard problems plant none.
            if difficulty != "hard" or not any((b, a) in arcs for a, b in steps):
                break
        arcs += steps
    arcs += [dice.arc(receivers) for _ in range(strays)]
    present = sorted({end for arc in arcs for end in arc})
    return numbered([(present.index(a), present.index(b)) for a, b in dice.shuffled(arcs)], len(present))


def mark_minrank(solution: Solution, answer: str) -> Mark:
    if not re.fullmatch(r"\s*[0-9]{1,6}\s*", answer):
        raise InputError(f"the minrank is a whole number, not {shown(answer)}")
    if int(answer) == solution.minrank:
        return Mark(True, solution.reason)
    if int(answer) > solution.minrank:
        return Mark(False, "A shorter code exists. Look for more cycles that share no message.")
    return Mark(False, "No code is that short. Look for a large set of messages that contains no cycle.")


def read_code(problem: Problem, answer: str) -> list[list[str]]:
    """Transmissions parted by lines, commas or semicolons, and their terms by +, ^, ⊕ or xor."""
    code = []
    for number, line in enumerate(answer.splitlines(), 1):
        for written in re.split(r"[,;]", split_comment(line)[0]):
            terms = [
                term.lower()
                for term in words(re.sub(r"(?i)[+^⊕]|\bxor\b|\\oplus", " ", re.sub(r".*[=:]", "", written)), number)
            ]
            for term in terms:
                if problem.wanter(term) is None:
                    raise InputError(f"{shown(term)} is not a message of this problem", number)
            if terms:
                code.append([term for term in dict.fromkeys(terms) if terms.count(term) % 2])
    return code


def mark_code(solution: Solution, answer: str) -> Mark:
    code = read_code(solution.problem, answer)
    if failures := undecodable(solution.problem, code):
        return Mark(
            False,
            listed([f"{receiver} cannot decode {message}" for receiver, message in failures], 4, "; ") + ".",
        )
    sent = counted(len(code), "transmission")
    if len(code) > solution.minrank:
        return Mark(False, f"Everyone can decode from your {sent}, but a shorter code exists.")
    return Mark(True, f"Everyone can decode from your {sent}, and no code is shorter.")


def mark_critical(solution: Solution, picked: Sequence[str]) -> Mark:
    problem, kept = solution.problem, messages(list(picked))
    reduced = problem.forget(*(m for m in problem.messages if m not in kept))
    if (length := solve(reduced).minrank) > solution.minrank:
        return Mark(
            False,
            f"These are not enough: with them alone the shortest code has {counted(length, 'transmission')}.",
        )
    for message in kept:
        if solve(reduced.forget(message)).minrank == solution.minrank:
            return Mark(False, f"These are enough, but {message} can be dropped.")
    return Mark(True, "These are enough for the minrank, and none can be dropped.")
