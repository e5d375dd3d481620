"""Check both sides of a broadcast rate, in exact arithmetic.

Let Y be the broadcast, and W a stage's messages. Given all messages that are in no stage from W on, let
h(S) = H(Y, S) − H(Y | W) for S within W. Then h(W) is W's size, and h(∅) is what Y says about W. By the chain
rule these amounts add up to at most H(Y). A receiver that holds nothing of later stages decodes within W.
"""

import re
from collections import defaultdict
from collections.abc import Mapping
from fractions import Fraction
from functools import cache
from typing import Any

from uuic.model.problem import Problem
from uuic.model.wording import shown
from uuic.proof.arithmetic import is_field
from uuic.proof.codes import check_recipes, has_shape, require, undecodable
from uuic.proof.verification import Verification

_SHAPES = {"lower": str, "upper": str, "exact": bool, "split": int, "field": int, "sizes": {str: str}}
_SHAPES |= {"transmissions": [[(str, int, int)]], "recipes": [(str, str, int, [(int, int)])], "converse": [dict]}
_RULES = {"size": (1, 0, -1, 0), "monotonicity": (-1, 0, 1, 0), "submodularity": (1, 1, -1, -1)}
"""The signs of h(A), h(B), h(A ∪ B) and h(A ∩ B) in a sum that is at least 0, or for `size` at least −size(B)."""


def _fraction(text: str) -> Fraction:
    require(
        bool(re.fullmatch("[0-9]{1,999}(/[1-9][0-9]{0,999})?", text)), f"{shown(text)} is not a fraction, 0 or more"
    )
    return Fraction(text)


class RateVerification(Verification):
    def __str__(self) -> str:
        sizes = "with the sizes that the record states"
        text = f"Verified, {sizes}: this code sends {self.upper}, and no code sends less than {self.lower}."
        return text + f" So the broadcast rate is {self.upper}." * (self.lower == self.upper)


def check_rate(problem: Problem, given: Mapping[str, Any]) -> Verification:
    record = {"sizes": {}, "recipes": [], "converse": [], **given}
    for key, shape in _SHAPES.items():
        require(has_shape(record.get(key), shape), f'"{key}" is missing or malformed')
    sizes: dict[str, Fraction | int] = dict.fromkeys(problem.messages, 1)
    require(record["sizes"].keys() <= sizes.keys(), "there is a size for a message that nobody wants")
    sizes |= {message: _fraction(size) for message, size in record["sizes"].items()}
    upper, proven = _check_code(problem, sizes, record), _check_converse(problem, sizes, record["converse"])
    lower = _fraction(record["lower"])
    require(_fraction(record["upper"]) == upper, f"upper is {record['upper']}, but the code sends {upper}")
    require(lower <= proven, f"lower is {lower}, but the converse proves only {proven}")
    require(record["exact"] == (lower == upper), f"exact is {record['exact']}, but the bounds are {lower} and {upper}")
    return RateVerification(upper, proven, 0)  # type: ignore[arg-type]


def _check_code(problem: Problem, sizes: Mapping[str, Fraction | int], record: Mapping[str, Any]) -> Fraction:
    split, field, code = record["split"], record["field"], record["transmissions"]
    require(is_field(field), f"there is no field of the size {field} up to 256")
    require(split > 0 and not any(size * split % 1 for size in sizes.values()), "split does not give whole parts")
    require(sum(sizes.values()) * split <= max(len(sizes), 10**6), "split gives more than a million parts")
    parts = {message: [f"{message}[{i}]" for i in range(int(size * split))] for message, size in sizes.items()}
    cut = Problem(
        (name, *([p for m in side for p in parts.get(m, ())] for side in r)) for name, *r in problem.receivers
    )
    rows = [{f"{m}[{i}]": c for m, i, c in row if 0 <= i < len(parts.get(m, ())) and 0 < c < field} for row in code]
    require(list(map(len, rows)) == list(map(len, code)), "a term is repeated, or has no such part or coefficient")
    if recipes := {(name, f"{m}[{i}]"): terms for name, m, i, terms in record["recipes"]}:
        check_recipes(cut, rows, field, recipes, {receiver.name: set(receiver.has) for receiver in cut.receivers})
    for name, part in () if recipes else undecodable(cut, rows, field=field):
        require(False, f"{name} cannot decode {shown(part)}")
    return Fraction(len(code), split)


def _check_converse(problem: Problem, sizes: Mapping[str, Fraction | int], stages: list[Any]) -> Fraction:
    for stage in stages:
        shaped = has_shape(stage.get("messages"), [str]) and has_shape(stage.get("steps"), [(str, str, [str], [str])])
        require(shaped, "a stage of the converse is malformed")
    place = {message: i for i, stage in enumerate(stages) for message in stage["messages"] if message in sizes}
    require(
        len(place) == sum(len(s["messages"]) for s in stages), "the converse repeats a message, or has an unknown one"
    )
    decoders: dict[int, list[tuple[set[str], set[str]]]] = defaultdict(list)
    for _, wants, has in problem.receivers:
        last = max((place.get(m, 0) for m in has), default=0)
        for i in {place[m] for m in wants if place.get(m, -1) >= last}:
            decoders[i].append(({m for m in has if place.get(m) == i}, {m for m in wants if place.get(m) == i}))
    return sum((_check_stage(stage, decoders[i], sizes) for i, stage in enumerate(stages)), Fraction())


def _check_stage(stage: Any, decoders: list[tuple[set[str], set[str]]], sizes: Mapping[str, Any]) -> Fraction:
    @cache
    def closure(given: frozenset[str]) -> frozenset[str]:
        known, before = set(given), -1
        while before < len(known):
            before = len(known)
            for has, wants in decoders:
                known.update(wants if has <= known else ())
        return frozenset(known)

    position = {message: i for i, message in enumerate(stage["messages"])}
    decoders.sort(key=lambda decoder: max(map(position.__getitem__, decoder[0]), default=-1))  # for fewer passes
    everything, bound = frozenset(position), Fraction(sum(sizes[m] for m in position))
    rest = defaultdict(Fraction, {closure(frozenset()): Fraction(1)})  # h(∅), less the weighted inequalities
    for rule, weight, first, second in stage["steps"]:
        a, b = frozenset(first), frozenset(second)
        require(rule in _RULES and a | b <= everything, "a step has an unknown rule, or a message outside its stage")
        for messages, sign in zip((a, b, a | b, a & b), _RULES[rule]):
            rest[closure(messages)] -= sign * _fraction(weight)
        bound -= _fraction(weight) * sum(sizes[m] for m in b if rule == "size")
    # Each rule's signs sum to 0, so once all else has cancelled, h(everything) is left exactly once.
    require(not any(rest[s] for s in rest if s != everything), "the converse's inequalities do not add up to a bound")
    return bound
