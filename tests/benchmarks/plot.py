"""Draw how far each result is from its target."""

import math

from uuic.views.markup import tag

ONE, DECADE, ROW = 420, 80, 24


def margins_svg(lines):
    height = ROW * len(lines) + 50

    def bar(i, line):
        end = ONE + DECADE * max(-1, min(2, math.log10(line.margin)))
        y, met = 14 + ROW * i, line.margin >= 1
        return [
            tag("text", line.work, x=ONE - DECADE - 8, y=y + 12, text_anchor="end"),
            tag(
                "rect",
                x=round(min(ONE, end)),
                y=y,
                width=max(2, round(abs(end - ONE))),
                height=15,
                fill="#0b63c5" if met else "#b3261e",
            ),
            tag(
                "text",
                f"{line.margin:,.1f}×" if met else f"{line.margin:.2f}×, missed",
                x=round(max(ONE, end)) + 6,
                y=y + 12,
            ),
        ]

    ticks = [
        [
            tag("path", d=f"M{ONE + DECADE * power},8V{height - 32}", stroke="#c8d0dd" if power else "#000"),
            tag("text", label, x=ONE + DECADE * power, y=height - 14, text_anchor="middle"),
        ]
        for power, label in enumerate(("0.1×", "target", "10×", "100× or more"), -1)
    ]
    paper = tag("rect", width=660, height=height, fill="#fff")
    bars = [bar(i, line) for i, line in enumerate(lines)]
    return (
        tag(
            "svg",
            paper,
            ticks,
            bars,
            xmlns="http://www.w3.org/2000/svg",
            viewBox=f"0 0 660 {height}",
            font_family="sans-serif",
            font_size=12,
        )
        + "\n"
    )
