"""Real data through a code that splits messages. All parts have one length, which is that of a packet."""

from collections.abc import Mapping, Sequence

from uuic.analysis.broadcast import marked, scaled, unmarked, xor_bytes
from uuic.model.errors import InputError
from uuic.model.problem import field_of
from uuic.model.wording import shown
from uuic.rate.result import Rate, Term


def _summand(rate: Rate, contents: Mapping[str, bytes], term: Term, length: int) -> bytes:
    message, part, coefficient = term
    return scaled(contents[message][part * length : (part + 1) * length].ljust(length, b"\0"), coefficient, rate.field)


def encode_parts(rate: Rate, contents: Mapping[str, bytes]) -> list[bytes]:
    padded = {m: marked(contents, m) for m in dict.fromkeys(m for row in rate.transmissions for m, _, _ in row)}
    degree = field_of(rate.field).degree
    length = degree * max((-(-len(data) // (rate.parts(m) * degree)) for m, data in padded.items()), default=0)
    return [xor_bytes(_summand(rate, padded, term, length) for term in row) for row in rate.transmissions]


def decode_parts(rate: Rate, receiver: str, message: str, packets: Sequence[bytes], held: Mapping[str, bytes]) -> bytes:
    recipes = [rate.recipe(message, part, receiver) for part in range(rate.parts(message))]
    padded = {m: marked(held, m) for m in dict.fromkeys(m for recipe in recipes for m, _, _ in recipe.held)}
    if not any(recipe.transmissions for recipe in recipes):
        return unmarked(padded[message], message)
    parts = []
    for recipe in recipes:
        if any(len(packets[i]) != len(packets[0]) for i, _ in recipe.transmissions):
            raise InputError(f"{shown(message)} did not decode: the packets differ in length")
        heard = [scaled(packets[i], coefficient, rate.field) for i, coefficient in recipe.transmissions]
        parts.append(xor_bytes([*heard, *(_summand(rate, padded, term, len(packets[0])) for term in recipe.held)]))
    return unmarked(b"".join(parts), message)
