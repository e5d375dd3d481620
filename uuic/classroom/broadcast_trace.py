"""The broadcast of real words, and each receiver's way to what it wants."""

from collections.abc import Iterator, Sequence

from uuic.analysis.broadcast import decode, encode, marked, xor_bytes
from uuic.classroom.steps import Board, Step, require_small
from uuic.model.solution import Solution
from uuic.model.wording import counted, listed, xor
from uuic.views.demand import demand_scene
from uuic.views.marks import Marks

_WORDS = [
    "tea",
    "milk",
    "rice",
    "plum",
    "fig",
    "salt",
    "bean",
    "corn",
    "lime",
    "pear",
    "oat",
    "kiwi",
    "mint",
    "date",
    "leek",
    "nut",
    "yam",
    "kale",
    "sage",
    "rye",
]


def words_for(messages: Sequence[str], typed: Sequence[str]) -> dict[str, str]:
    """The typed words in order, with stock words for the rest."""
    stock = [_WORDS[i % len(_WORDS)] + "s" * (i // len(_WORDS)) for i in range(len(messages))]
    return dict(zip(messages, [*typed, *stock[len(typed) :]]))


def broadcast_steps(solution: Solution, typed: Sequence[str]) -> Iterator[Step]:
    problem = solution.problem
    require_small(problem)
    words, scene = words_for(problem.messages, typed), demand_scene(Marks(problem, solution))
    contents = {message: word.encode(errors="replace") for message, word in words.items()}
    packets, header = encode(solution, contents), ["Name", "Word", "Bytes"]

    def row(message: str) -> list[str]:
        return [message, words[message], marked(contents, message).hex(" ")]

    yield Step(
        "Each message is a word, which travels as bytes with the end mark 80.",
        scene,
        (),
        Board(header, [row(m) for m in words]),
    )
    for i, (names, packet) in enumerate(zip(solution.transmissions, packets), 1):
        what = f"{xor(names)}, the XOR of their bytes" if len(names) > 1 else f"{names[0]} as it is"
        rows = [*map(row, names), [f"= t{i}", "", packet.hex(" ")]]
        yield Step(f"Transmission t{i} is {what}.", scene, names, Board(header, rows, len(names)))
    for receiver in problem.receivers:
        decoded = decode(solution, receiver.name, packets, {m: contents[m] for m in receiver.has if m in contents})
        for recipe in map(solution.recipe, receiver.wants):
            sent, word = [f"t{i + 1}" for i in recipe.transmissions], decoded[recipe.message].decode()
            parts = [*(packets[i] for i in recipe.transmissions), *(marked(contents, m) for m in recipe.held)]
            rows = [*([name, "", part.hex(" ")] for name, part in zip(sent, parts)), *map(row, recipe.held)]
            rows.append([f"= {recipe.message}", word, xor_bytes(parts).hex(" ")])
            own = f" with its own {listed(recipe.held)}" if recipe.held else ""
            how = (
                f"XORs {listed(sent)}{own}"
                if len(parts) > 1
                else f"reads {sent[0]}"
                if sent
                else "looks in its own store"
            )
            yield Step(
                f"{receiver.name} {how} and gets {recipe.message}: “{word}”.",
                scene,
                [recipe.message, *recipe.held],
                Board(header, rows, len(parts)),
            )
    yield Step(
        f"Everyone has what they wanted after {counted(solution.upper, 'transmission')}, "
        f"where sending each word takes {solution.uncoded}.",
        scene,
    )
