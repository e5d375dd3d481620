"""JSON in, JSON out. A request names its `op`; a reply has `result`, `error`, or a library that it `need`s."""

import json
from collections.abc import Callable
from typing import Any

from uuic.model.errors import InputError, UuicError
from uuic.model.optional import NotDownloaded
from uuic.web import cells, editing, pictures, teaching, workbench
from uuic.web.request import Request

OPERATIONS: dict[str, Callable[[Request], Any]] = {
    "solve": workbench.solve,
    "picture": pictures.picture,
    "figure": pictures.export,
    "panel": workbench.panel,
    "export": workbench.export,
    "editor": editing.editor,
    "edit": editing.edit,
    "open": editing.open_file,
    "generate": editing.generated,
    "steps": teaching.steps,
    "exercise": teaching.statement,
    "working": teaching.working,
    "mark": teaching.mark,
    "worksheet": teaching.worksheet,
    "cell": cells.run,
}


def handle(request_json: str, send_progress: Callable[[str], object]) -> str:
    request = Request(json.loads(request_json), lambda progress: send_progress(json.dumps(progress)))
    try:
        return json.dumps({"result": OPERATIONS[request["op"]](request)})
    except NotDownloaded as missing:
        return json.dumps({"need": missing.args[0]})
    except UuicError as error:
        text = str(error)
        return json.dumps(
            {
                "error": {
                    "message": text[0].upper() + text[1:] if not getattr(error, "source", None) else text,
                    "line": error.line if isinstance(error, InputError) else None,
                }
            }
        )
