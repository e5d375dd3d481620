"""The licence notices of everything that the site ships."""

import json
import zipfile
from collections.abc import Iterator
from importlib.metadata import distribution

from builder import runtime
from builder.tools import NODE_MODULES, ROOT, SITE

_WITHIN = """Pyodide is under the Mozilla Public License 2.0 (https://mozilla.org/MPL/2.0/). Its source is at
https://github.com/pyodide/pyodide. It contains CPython, under the Python Software Foundation License
(https://docs.python.org/3/license.html), and so does the memory snapshot made from it.

The highs package contains HiGHS (MIT, https://github.com/ERGO-Code/HiGHS). python-sat contains CaDiCaL
(MIT, https://github.com/arminbiere/cadical) and other solvers; see https://github.com/pysathq/pysat."""


def _licences() -> Iterator[tuple[str, str]]:
    yield "uuic", (ROOT / "LICENSE").read_text(encoding="utf-8")
    yield "Pyodide and the engines", _WITHIN
    for path, package in json.loads((SITE / "package-lock.json").read_text(encoding="utf-8"))["packages"].items():
        if path and not package.get("dev"):
            name = path.removeprefix("node_modules/")
            for file in sorted((NODE_MODULES / name).glob("LICEN[SC]E*")):
                yield f"{name} {package['version']}", file.read_text(encoding="utf-8")
    for name, version in runtime.PINS.items():
        with zipfile.ZipFile(runtime.wheel(name)) as archive:
            for entry in archive.namelist():
                if "dist-info/" in entry and "LICEN" in entry:
                    yield f"{name} {version}", archive.read(entry).decode()
    for packaged in distribution("mkdocs-material").files or ():
        if "dist-info" in str(packaged) and packaged.name.startswith("LICENSE"):
            yield "Material for MkDocs", packaged.read_text(encoding="utf-8")


def text() -> str:
    return "\n".join(f"{name}\n{'=' * len(name)}\n\n{licence.strip()}\n\n" for name, licence in _licences())
