"""Serve the built site on this computer: `python site/serve.py [PORT]`."""

import sys
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

BUILT = Path(__file__).resolve().parent.parent / "build" / "site"


class Handler(SimpleHTTPRequestHandler):
    # Windows takes these types from its registry, where they are often wrong.
    extensions_map = {".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm"}  # noqa: RUF012

    def log_message(self, format: str, *args: object) -> None:
        """A page asks for dozens of files, which would bury the address printed below."""


if __name__ == "__main__":
    port = int(sys.argv[1]) if sys.argv[1:] else 8000
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), partial(Handler, directory=str(BUILT)))
    except OSError as error:
        sys.exit(f"Port {port} cannot be used ({error.strerror}). Try: make serve ARGS={port + 1}")
    print(f"Serving uuic at http://localhost:{port}/ (Ctrl-C stops it)", flush=True)
    try:
        server.serve_forever()
    except KeyboardInterrupt:
        server.server_close()
