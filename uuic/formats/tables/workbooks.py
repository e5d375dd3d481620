"""Excel workbooks, through openpyxl."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from uuic import limits
from uuic.formats.tables.grids import Grid, grid_of
from uuic.model.errors import InputError
from uuic.model.optional import require
from uuic.model.wording import shown


def read(data: bytes) -> list[Grid]:
    """A grid for each visible sheet that is not empty."""
    require("defusedxml")  # openpyxl refuses XML entities only if this is there
    openpyxl = require("openpyxl")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unpacked = sum(entry.file_size for entry in archive.infolist())
        limits.check(unpacked, limits.UNPACKED_WORKBOOK_BYTES, "bytes in the unpacked workbook")
        with warnings.catch_warnings(action="ignore"):
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only) for only in (True, False)
            )
            sheets = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            grids = [grid_of(f"the sheet {shown(s.title)}", _rows(s, formulas[s.title])) for s in sheets]
    except InputError:
        raise
    except Exception as error:  # openpyxl has no error class of its own for a damaged file
        raise InputError(f"this is not a readable xlsx workbook: {str(error).partition(chr(10))[0][:120]}") from None
    return [grid for grid in grids if grid.lines]


def _rows(values: Any, formulas: Any) -> Iterator[tuple[int, list[str]]]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # a file's own claim about its size may be wrong
    for number, (row, sources) in enumerate(zip(values.iter_rows(), formulas.iter_rows()), 1):
        limits.check(number, limits.TABLE_CELLS, "rows")
        yield number, [_text(cell, source, number) for cell, source in zip(row, sources)]


def _text(cell: Any, source: Any, line: int) -> str:
    value = cell.value
    if cell.data_type == "e" or (value is None and source.data_type == "f"):
        raise InputError(
            f"cell {source.coordinate} is a formula without a value; open and save the workbook, or type the names",
            line,
        )
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if not (value is None or isinstance(value, str | int)):
        raise InputError(
            f"cell {cell.coordinate} is {shown(value)}: "
            "a list may have turned into a date or a decimal. Format it as text",
            line,
        )
    return "" if value is None else str(value)
