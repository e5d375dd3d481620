"""What is known about how a problem was read, beyond its `read_as` sentence."""

from typing import NamedTuple

from uuic.model.errors import InputError
from uuic.model.problem import Problem


class Choice(NamedTuple):
    """One way to read an input: the format that forces it, and what it then means."""

    format: str
    meaning: str


class AmbiguousError(InputError):
    """The input has several readings that differ."""

    def __init__(self, cause: str, line: int | None = None, choices: tuple[Choice, ...] = ()) -> None:
        super().__init__(cause, line)
        self.choices = choices


def ambiguous(line: int | None, *choices: Choice) -> AmbiguousError:
    readings = " or ".join(f"{choice.meaning} (--format {choice.format})" for choice in choices)
    return AmbiguousError(f"this could be {readings}; choose one", line, choices)


class Account(NamedTuple):
    plain: bool = False
    """The input already is the plain text form, so there is nothing to show beside it."""
    meaning: str | None = None
    """What a graph was taken to mean. None for an input that lists receivers."""
    one_way: bool = False
    """The graph has an arc without its reverse."""
    others: tuple[Choice, ...] = ()
    """Less likely readings, which a warning names."""
    told: bool = False
    """The user said what the graph means."""
    format: str = ""


def account_of(problem: Problem) -> Account:
    return problem._account if isinstance(problem._account, Account) else Account()


def record(problem: Problem, read_as: str, warnings: tuple[str, ...], account: Account) -> Problem:
    problem.read_as, problem.warnings, problem._account = read_as, warnings, account
    return problem
