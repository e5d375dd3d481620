"""From receivers as a reader found them to a problem, with errors that name the line."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from uuic.formats.account import Account, record
from uuic.model.errors import InputError
from uuic.model.problem import Problem, ReceiverError


class Row(NamedTuple):
    name: Any
    """None for a receiver without one."""
    wants: Any
    has: Any
    line: int | None = None


def build(rows: Sequence[Row], read_as: str, warnings: Iterable[str] = (), account: Account | None = None) -> Problem:
    try:
        problem = Problem(row[1:3] if row.name is None else row[:3] for row in rows)
    except ReceiverError as error:
        raise InputError(error.cause, rows[error.receiver].line) from None
    return record(problem, read_as, tuple(warnings), account or Account())
