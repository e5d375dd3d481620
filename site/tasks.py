"""Set up, build, serve, test and measure: `python site/tasks.py TASK`. The Makefile only calls this."""

import argparse
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SITE = ROOT / "site"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def run(*command: str | Path, cwd: Path = ROOT) -> None:
    print("+", *command, flush=True)
    program = shutil.which(str(command[0])) or sys.exit(f"{command[0]} is needed, but it is not on the PATH.")
    if status := subprocess.run([program, *command[1:]], cwd=cwd).returncode:
        sys.exit(status)


def module(*arguments: str | Path) -> None:
    run(PYTHON, "-m", *arguments)


def install(recipe: Path, stamp: Path, *command: str | Path) -> None:
    """Run an install command, unless it has already run for this version of its recipe."""
    digest = hashlib.sha256(recipe.read_bytes()).hexdigest()
    if not stamp.exists() or stamp.read_text() != digest:
        run(*command, cwd=recipe.parent)
        stamp.write_text(digest)


def setup() -> None:
    if not PYTHON.exists():
        venv.create(VENV, with_pip=True)
    install(
        ROOT / "pyproject.toml", VENV / "installed", PYTHON, "-m", "pip", "install", "--quiet", "--editable", ".[dev]"
    )
    install(SITE / "package-lock.json", SITE / "node_modules/installed", "npm", "ci", "--no-audit", "--no-fund")


def apt_install(*packages: str) -> bool:
    """Whether this is a machine where that is ours to do: Debian, as root."""
    if not (shutil.which("apt-get") and "ID=debian" in Path("/etc/os-release").read_text() and os.geteuid() == 0):
        return False
    run("apt-get", "update", "-qq")
    run("apt-get", "install", "-y", "-qq", "--no-install-recommends", *packages)
    return True


def install_chromium() -> None:
    if not (
        os.environ.get("UUIC_CHROMIUM") or shutil.which("chromium") or apt_install("chromium", "fonts-dejavu-core")
    ):
        module("playwright", "install", "chromium")


def install_latex() -> None:
    if not (shutil.which("pdflatex") or apt_install("texlive-latex-base")):
        print("One test compiles LaTeX, and will fail until pdflatex is on the PATH.", flush=True)


def site() -> None:
    module("mkdocs", "build", "--strict")


def lint() -> None:
    module("ruff", "check")
    module("ruff", "format", "--check")
    module("mypy")
    run("npx", "--no", "--", "biome", "ci", "--error-on-warnings", cwd=SITE)
    run("npx", "--no", "--", "tsc", cwd=SITE)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=("site", "serve", "lint", "test", "bench", "browsers"))
    parser.add_argument("rest", nargs=argparse.REMAINDER, help="passed on to the server, pytest or the benchmarks")
    options = parser.parse_args()
    setup()
    if options.task in ("lint", "test"):
        lint()
    if options.task != "lint":
        site()
    if options.task in ("test", "bench"):
        install_chromium()
    if options.task == "serve":
        run(PYTHON, SITE / "serve.py", *options.rest)
    elif options.task == "test":
        install_latex()
        module("pytest", "-n", "2", "--dist", "worksteal", *options.rest)
    elif options.task == "bench":
        module("tests.benchmarks", *options.rest)
    elif options.task == "browsers":
        module("pip", "install", "--quiet", "--editable", ".[browsers]")
        module("tests.other_browsers", *options.rest)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
