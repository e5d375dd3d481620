"""A proof file: a zip of `proof.json`, and a formula and its refutation for each search. It is only ever read."""

import hashlib
import io
import json
import os
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from uuic import limits
from uuic.model.errors import InputError, VerificationError
from uuic.model.problem import Problem
from uuic.proof.circuits import circuit_over
from uuic.proof.codes import require
from uuic.proof.encoding import Question, null_space, row_space
from uuic.proof.lrat import check_refutation

FORMAT = 1
FORMS: dict[str, Callable[..., object]] = {"null-space": null_space, "row-space": row_space}


def fingerprint(problem: Problem) -> str:
    """The same for a problem in any notation and order."""
    receivers = sorted([name, sorted(wants), sorted(has)] for name, wants, has in problem.receivers)
    return hashlib.sha256(json.dumps(receivers).encode()).hexdigest()


def dimacs(clauses: Sequence[Sequence[int]], variables: int) -> bytes:
    body = " 0\n".join([" ".join(map(str, clause)) for clause in clauses])
    return f"p cnf {variables} {len(clauses)}\n{body} 0\n".encode()


class Archive:
    def __init__(self, file: zipfile.ZipFile) -> None:
        self._file, self._names = file, set(file.namelist())
        limits.check(
            sum(entry.file_size for entry in file.infolist()), limits.PROOF_BYTES, "bytes in the unpacked proof"
        )
        if any(entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for entry in file.infolist()):
            raise InputError("this is not a proof: its files must be stored or deflated")
        try:
            limits.check(file.getinfo("proof.json").file_size, limits.BYTES, "bytes in proof.json")
            self.claims: dict[str, Any] = json.loads(file.read("proof.json"))
            version = self.claims["format"]
        except (KeyError, TypeError, json.JSONDecodeError, UnicodeDecodeError, RecursionError):
            raise InputError("this is not a proof: it has no proof.json with a format") from None
        if version != FORMAT:
            raise InputError(f"the proof has format {version!r:.20}, and this uuic reads format {FORMAT}")

    def refute(self, name: str, form: str, question: Question) -> None:
        """The formula is built afresh. The one in the file is for other checkers, and must merely be the same."""
        clauses: list[Sequence[int]] = []
        require({f"{name}.cnf", f"{name}.lrat"} <= self._names, f"{name!s:.40}.cnf or .lrat is missing")
        size = self._file.getinfo(f"{name}.cnf").file_size
        circuit = circuit_over(self.claims["field"], clauses.append)
        FORMS[form](circuit, question, lambda: require(4 * len(clauses) <= size, f"{name}.cnf is not this formula"))
        rebuilt = dimacs(clauses, circuit.variables)
        require(size == len(rebuilt) and self._file.read(f"{name}.cnf") == rebuilt, f"{name}.cnf is not this formula")
        with io.BufferedReader(self._file.open(f"{name}.lrat")) as lines:  # type: ignore[type-var]
            check_refutation(clauses, iter(lambda: lines.readline(limits.PROOF_LINE), b""))


@contextmanager
def opened(proof: bytes | str | os.PathLike[str]) -> Iterator[Archive]:
    start = b""
    try:
        with io.BytesIO(proof) if isinstance(proof, bytes) else open(proof, "rb") as file:
            start = file.read(40)
            with zipfile.ZipFile(file) as archive:
                yield Archive(archive)
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError) as error:
        if start.startswith(b"PK\x03\x04") and start.endswith(b"proof.json"):
            raise VerificationError(f"the proof is cut short or damaged: {error!s:.100}") from None
        raise InputError(f"this is not a proof: {getattr(error, 'strerror', None) or error!s:.100}") from None
