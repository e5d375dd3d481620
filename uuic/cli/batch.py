"""The commands that answer many problems: one after another, or on several cores."""

import signal
import sys
from argparse import Namespace
from collections.abc import Iterator
from functools import partial
from importlib import import_module
from itertools import islice
from pathlib import Path
from types import ModuleType
from typing import Any

from uuic.cli.answers import answer, solution_answer
from uuic.cli.terminal import StatusLine, complain, say
from uuic.formats.account import account_of, record
from uuic.formats.reading import File, load_all
from uuic.model.errors import InputError
from uuic.model.problem import Problem
from uuic.model.progress import Interrupted

Job = tuple[str, Problem | InputError]


def source_of(name: str) -> File:
    return sys.stdin.buffer if name == "-" else name


def reading_options(options: Namespace) -> dict[str, Any]:
    return {key: getattr(options, key) for key in ("format", "graph", "encoding", "undirected")}


def _jobs(options: Namespace) -> Iterator[Job]:
    for name in options.files:
        try:
            for problem in load_all(source_of(name), **reading_options(options)):
                yield name, problem
        except InputError as error:
            yield name, error


def _rate() -> ModuleType:
    """Loaded on demand, which keeps the other commands quick to start."""
    return import_module("uuic.cli.rate")


def _work(options: Namespace, job: Job) -> tuple[bool, str]:
    """Whether the job went well, and its answer or its error."""
    name, problem = job
    if isinstance(problem, InputError):
        return False, str(problem)
    try:
        with StatusLine() as status:
            respond = _rate().answer if options.command == "rate" else answer
            text = respond(after_forgetting(problem, options), options, status if options.jobs == 1 else None)
    except InputError as error:
        return False, f"{name}: {error}"
    return True, f"== {name}\n{text}" if len(options.files) > 1 and not options.json else text


def after_forgetting(problem: Problem, options: Namespace) -> Problem:
    if not options.forget:
        return problem
    names = [
        name.strip() for given in options.forget for name in ([given] if problem.holders(given) else given.split(","))
    ]
    read_as = f"{problem.read_as}, then forgetting {', '.join(names)}"
    return record(problem.forget(*names), read_as, problem.warnings, account_of(problem))


def _in_parallel(options: Namespace) -> Iterator[tuple[bool, str]]:
    import multiprocessing
    import threading

    room = threading.Semaphore(64 * options.jobs)
    ended = threading.Event()

    def admitted() -> Iterator[Job]:
        """The pool would otherwise read an endless stream into memory."""
        for job in _jobs(options):
            while not room.acquire(timeout=0.1):
                if ended.is_set():
                    return
            yield job

    with multiprocessing.get_context("spawn").Pool(
        options.jobs, signal.signal, (signal.SIGINT, signal.SIG_IGN)
    ) as pool:
        try:
            for outcome in pool.imap(partial(_work, options), admitted()):
                room.release()
                yield outcome
        finally:
            ended.set()


def run(options: Namespace) -> int:
    status, separator, jobs = 0, "", _jobs(options)
    if getattr(options, "proof", None):
        target = Path(options.proof).resolve()
        if options.proof == "-" or any(Path(file).resolve() == target for file in options.files):
            raise InputError(
                f"--proof needs the name of a file to write, other than the problem's, not {options.proof}"
            )
        jobs, options.jobs = iter(first := list(islice(jobs, 2))), 1
        if len(first) > 1:
            raise InputError("--proof writes the proof for one problem, but there are several")
    outcomes = map(partial(_work, options), jobs) if options.jobs == 1 else _in_parallel(options)
    try:
        for fine, text in outcomes:
            if not fine:
                complain(text)
                status = 2
            elif options.json:
                print(text, flush=True)
            else:
                say(separator + text)
                separator = "\n"
    except Interrupted as stopped:
        say((_rate().rate_answer if options.command == "rate" else solution_answer)(stopped.solution, options))
        raise
    return status
