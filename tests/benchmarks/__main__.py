"""Measure uuic against its targets: `make bench ARGS="--graphs FOLDER"`. Prints a Markdown table."""

import argparse
from pathlib import Path

from tests.benchmarks import native, page, rate
from tests.benchmarks.plot import margins_svg

BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (
        native.tables,
        native.gap,
        native.hard,
        native.tournaments,
        native.graphs,
        native.large,
        native.butterflies,
        native.verdicts,
        rate.known_rates,
        rate.five_vertices,
        rate.named_graphs,
        rate.random_rates,
        rate.shannon_program,
        rate.large_rates,
        page.cold,
        page.throttled,
        page.edits,
    )
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"some of: {' '.join(BENCHMARKS)}")
    parser.add_argument("--graphs", type=Path, help="a folder with index.tsv and the .edges files that it names")
    parser.add_argument("--seed", type=int, default=1000, help="the first seed of the random problems")
    parser.add_argument("--plot", type=Path, help="where to write the SVG plot")
    options, lines = parser.parse_args(), []
    for name in options.names or BENCHMARKS:
        if name not in BENCHMARKS:
            parser.error(f"there is no benchmark {name}")
        print(name, flush=True)
        lines.extend(BENCHMARKS[name](options))
    print("\n| Work | Measured | Target | Met |\n| --- | --- | --- | --- |")
    for work, measured, target, margin in lines:
        print(f"| {work} | {measured} | {target} | {'yes' if margin >= 1 else '**no**'} |")
    if options.plot:
        options.plot.write_text(margins_svg(lines), encoding="utf-8")


if __name__ == "__main__":
    main()
