"""The largest input that is read. Anything larger is refused before it is built in memory."""

from uuic.model.errors import InputError

BYTES = 200_000_000
MESSAGES = 5_000_000
LINES = 5_000_000
RECEIVERS = 1_000_000
HOLDINGS = 20_000_000
NESTING = 64
UNPACKED_WORKBOOK_BYTES = 200_000_000
PROOF_BYTES = 1_000_000_000
PROOF_LINE = 10_000_000
TABLE_CELLS = 20_000_000
DOT_BYTES = 20_000_000
GRAPH6_VERTICES = 4_000
GRAPH6_LINE = 3_000_000
DENSE_MATRIX_SIDE = 20_000
LISTED_EDGES = 5_000_000
SEARCHED_FIELD = 16  # a gate takes the square of this in clauses; larger fields borrow codes from smaller ones
METHOD_CELLS = 200_000
GENERATED_IN_PAGE = 100_000
DRAWN_VERTICES = 500
DRAWN_ARROWS = 3_000


def check(amount: int, limit: int, what: str, line: int | None = None) -> None:
    if amount > limit:
        raise InputError(f"too many {what}: {amount:,} is over the limit of {limit:,}", line)
