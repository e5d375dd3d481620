"""Paths, hashes and Node."""

import hashlib
import shutil
import subprocess
from collections.abc import Iterable
from pathlib import Path

SITE = Path(__file__).resolve().parent.parent
ROOT = SITE.parent
BUILD = ROOT / "build"
NODE_MODULES = SITE / "node_modules"


def node(script: str, *arguments: str | Path, stdin: str = "") -> str:
    command = [shutil.which("node") or "node", SITE / "scripts" / script, *arguments]
    return subprocess.run(command, cwd=SITE, input=stdin, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout


def digest(files: Iterable[Path]) -> str:
    total = hashlib.sha256()
    for file in sorted(files):
        total.update(file.name.encode() + file.read_bytes())
    return total.hexdigest()[:12]
