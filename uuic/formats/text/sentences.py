"""One receiver a line: `D1 wants x1, x2 has x4`."""

import re
from collections.abc import Iterator

from uuic import limits
from uuic.formats.names import HAS, QUOTED, WANTS, label, messages, split_comment, words
from uuic.formats.rows import Row, build
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.wording import shown

KEYWORD = re.compile(
    rf"{QUOTED}|“[^“”\n]*”|(?<![^\s,;:}}\])])({'|'.join(sorted(WANTS | HAS))})(?![^\s:={{\[(,;])[ \t]*[:=]?",
    re.I,
)
EXAMPLE = "D1 wants x1, x2 has x4"


def read(text: str) -> Problem:
    rows: list[Row] = []
    seen: dict[str, int] = {}
    warnings: list[str] = []
    wanted = 0
    for number, line in numbered_lines(text):
        row = _row(line, number, warnings)
        wanted += len(row.wants or ())
        limits.check(wanted, limits.MESSAGES, "messages", number)
        earlier = rows[seen[row.name]] if row.name in seen else None
        if earlier and (earlier.wants is None) != (row.wants is None) and (earlier.has is None) != (row.has is None):
            rows[seen[row.name]] = Row(row.name, earlier.wants or row.wants or [], earlier.has or row.has or [], number)
            continue
        if row.name is not None:
            seen[row.name] = len(rows)
        rows.append(row)
        limits.check(len(rows), limits.RECEIVERS, "receivers", number)
    if not any(row.wants or row.has for row in rows):
        warnings.append("Nobody wants or holds anything yet.")
    filled = [row._replace(wants=row.wants or [], has=row.has or []) for row in rows]
    return build(filled, "text, one receiver a line", warnings[:5])


def numbered_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that have more than a comment, one at a time."""
    number, offset = 1, 0
    for match in re.finditer(r"[^\n]+", text):
        number += text.count("\n", offset, match.start())
        offset = match.start()
        if split_comment(match[0])[0].strip():
            yield number, match[0]


def _row(line: str, number: int, warnings: list[str]) -> Row:
    line, comment = split_comment(line)
    line = line.strip()
    keywords = [match for match in KEYWORD.finditer(line) if match[1]]
    if not keywords:
        raise InputError(f'{shown(line)} has neither "wants" nor "has". Write a line as: {EXAMPLE}', number)
    if re.match(r"#\S", comment) and (line.endswith(",") or keywords[-1].end() == len(line)):
        raise InputError(
            f"{shown(comment.split()[0])} could be a name or a comment: put a name in quotes, or a space after #",
            number,
        )
    clauses: dict[bool, list[str]] = {}
    for keyword, end in zip(keywords, [*(later.start() for later in keywords[1:]), len(line)]):
        wanting = keyword[1].lower() in WANTS
        if wanting in clauses:
            raise InputError(f'"{keyword[1]}" stands twice: give each receiver its own line', number)
        listing = line[keyword.end() : end].strip(" \t,;")
        limits.check((listing.count(",") or listing.count(" ")) + 1, limits.MESSAGES, "messages", number)
        clauses[wanting] = messages(words(listing, number))
        warnings.extend(spacing_warning(listing, clauses[wanting], number))
    name = label(line[: keywords[0].start()].strip().rstrip(":,;"), number)
    if name and len(keywords) == 1 and "," in name and '"' not in line:
        raise InputError(f'{shown(name)} looks like a list and not a name. Is "wants" or "has" misspelt?', number)
    if len(keywords) == 1 and len(name.split()) > 2 and '"' not in line:
        warnings.append(f'line {number}: {shown(name)} was read as one receiver. Is "wants" or "has" misspelt?')
    return Row(name or None, clauses.get(True), clauses.get(False), number)


def spacing_warning(listing: str, names: list[str], line: int) -> list[str]:
    if 0 < listing.count(",") < len(names) - 1 and " and " not in listing and ";" not in listing:
        return [f"line {line} parts names by both commas and spaces. Put a name that has a space in quotes."]
    return []
