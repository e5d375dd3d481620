"""Write a problem so that it reads back the same."""

import csv
import io
import json
from collections.abc import Iterable, Sequence

from uuic.formats.names import written
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import counted, listed, shown

WRITTEN_FORMATS = ("text", "json", "csv")
_MOST_LISTED = 12


def dumps(problem: Problem, format: str = "text") -> str:
    """The problem as `"text"`, `"json"` or `"csv"`.

    Examples:
        >>> print(dumps(Problem([(["x1"], ["my file"])])), end="")
        D1 wants x1 has "my file"
    """
    if format == "json":
        return json.dumps(problem.to_dict(), ensure_ascii=False) + "\n"
    if format == "text":
        return "".join(line_of(*row) + "\n" for row in written_rows(problem))
    if format == "csv":
        return csv_text([("receiver", "wants", "has"), *written_rows(problem)])
    raise InputError(f"a problem cannot be written as {shown(format)}; choose from {listed(WRITTEN_FORMATS)}")


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    """Give it names in `written` form: a name such as =1+1 then starts with a quote, and is no formula."""
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(rows)
    return out.getvalue()


def line_of(name: str, wants: str, has: str) -> str:
    """A line from a name and two lists, each already in written form."""
    return f"{name} wants {wants or 'nothing'} has {has or 'nothing'}".lstrip()


def written_rows(problem: Problem) -> list[tuple[str, str, str]]:
    return [
        (written(r.name), ", ".join(map(written, r.wants)), ", ".join(map(written, r.has))) for r in problem.receivers
    ]


def first_lines(problem: Problem, most: int) -> list[str]:
    """The start of the text form, for a person to check. Long lists are cut short too."""

    def cut(names: Sequence[str]) -> str:
        more = f" and {len(names) - _MOST_LISTED:,} more" * (len(names) > _MOST_LISTED)
        return ", ".join(map(written, names[:_MOST_LISTED])) + more

    lines = [line_of(written(r.name), cut(r.wants), cut(r.has)) for r in problem.receivers[:most]]
    return lines + [f"… and {counted(len(problem.receivers) - most, 'more receiver')}"] * (
        len(problem.receivers) > most
    )
