"""Lay out the scripts and the runtime, each in a folder named after its content, so that versions cannot mix."""

import json
import shutil

from builder import runtime
from builder.tools import BUILD, NODE_MODULES, digest, node

STAGE = BUILD / "stage"


def build(numpy_url: str) -> str:
    """Returns the folder of the scripts, relative to the site."""
    shutil.rmtree(STAGE, ignore_errors=True)
    source = runtime.build()
    name = digest(source.iterdir())
    shutil.copytree(source, STAGE / "runtime" / name)
    lock = json.loads((NODE_MODULES / "pyodide/pyodide-lock.json").read_text(encoding="utf-8"))
    manifest = {
        "base": f"../../runtime/{name}/",
        "sizes": {file.name: file.stat().st_size for file in sorted(source.iterdir())},
        "libraries": {
            module: [f"{package}.zip" for package in packages] for module, packages in runtime.LIBRARIES.items()
        },
        "lock": {"info": lock["info"], "packages": {}},
        "numpy": numpy_url,
    }
    draft = STAGE / "app" / "draft"
    node("bundle.js", draft, json.dumps(manifest))
    return "app/" + draft.rename(draft.with_name(digest(draft.iterdir()))).name
