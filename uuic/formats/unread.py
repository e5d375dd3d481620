"""Formats that uuic knows by sight, and does not read."""

import re

from uuic.model.errors import InputError

_AS_GRAPHML = "export it as GraphML or as an edge list"
BY_BYTES = {
    b"\xd0\xcf\x11\xe0": ("an old or encrypted Excel or Word file", "save it as xlsx or CSV"),
    b"%PDF-": ("a PDF", "copy the problem out of it as text"),
    b"\x89PNG": ("a PNG picture", "type the problem"),
    b"\xff\xd8\xff": ("a JPEG picture", "type the problem"),
    b"\x1f\x8b": ("a gzip archive", "unpack it first"),
    b"\x93NUMPY": ("a numpy .npy file", "load it with numpy, and use uuic.from_numpy"),
    b"MATLAB ": ("a MATLAB .mat file", "save the matrix with writematrix"),
    b"\x80\x04\x95": ("a Python pickle", "load it in Python, and use uuic.from_networkx"),
}
BY_TEXT = {
    r"<gexf\b": ("GEXF", _AS_GRAPHML),
    r"<gxl\b": ("GXL", _AS_GRAPHML),
    r"<graph\b[^>]*XGMML": ("XGMML", _AS_GRAPHML),
    r"^LEDA\.GRAPH": ("LEDA", _AS_GRAPHML),
    r"^nodedef>": ("GDF", _AS_GRAPHML),
    r"^\(tlp\b": ("Tulip", _AS_GRAPHML),
    r"^(?i:dl)\b[\s,]+(?i:n)\s*=": ("UCINET DL", _AS_GRAPHML),
    r"\\begin\{tikzpicture\}": ("a TikZ picture", "type its edges as a -> b"),
}


def refuse_bytes(data: bytes) -> None:
    for start, (name, advice) in BY_BYTES.items():
        if data.startswith(start) and (start != b"MATLAB " or b"MAT-file" in data[:30]):
            raise InputError(f"this is {name}, which uuic does not read; {advice}")


def refuse_text(start: str) -> None:
    for pattern, (name, advice) in BY_TEXT.items():
        if re.search(pattern, start[:2000]):
            raise InputError(f"this is {name}, which uuic does not read; {advice}")
