import re

from playwright.sync_api import expect

from tests.browser.conftest import Workbench
from tests.formats.test_notations import INDEX, INPUTS

PENTAGON = "1 2\n2 3\n3 4\n4 5\n5 1"


def test_files_as_people_write_them(bench):
    for case in INDEX:
        bench.solve("A wants a has a", 0)
        bench.page.set_input_files('[name="file"]', INPUTS / case["file"])
        expect(bench.page.locator('[data-slot="remark"]')).to_contain_text(case["file"])
        expect(bench.root).to_have_attribute("data-state", "current")
        if case["accept"] == "read or warn":
            expect(bench.page.locator(".uuic-warning")).to_contain_text("Are they one?")
            continue
        if case["flags"]:
            bench.page.get_by_role("button", name="Vertices are messages").click()
        bench.shows(case["minrank"])
        expect(bench.page.locator('[data-slot="reading"]')).to_contain_text(
            re.compile(f"{case['messages']} (wanted )?messages")
        )
        bench.page.select_option('[name="example"]', index=1)


def test_a_graphs_meaning_is_a_choice_that_links_keep(bench, visit):
    bench.solve(PENTAGON, 4)
    bench.press("Every edge goes both ways")
    bench.shows(5)
    bench.page.get_by_role("button", name="Vertices are messages").click()
    bench.shows(3)
    bench.page.wait_for_url("**undirected=1*")
    linked = Workbench(visit("#" + bench.page.url.partition("#")[2]))
    linked.shows(3)
    linked.press("Use this text")
    expect(linked.text).to_have_value(
        "".join(f"D{i + 1} wants x{i + 1} has x{(i + 1) % 5 + 1}, x{(i - 1) % 5 + 1}\n" for i in range(5))
    )
    linked.shows(3)
    expect(linked.page.locator(".uuic-understood")).to_have_count(0)


def test_each_reading_of_an_ambiguous_text_is_a_button(bench):
    bench.text.fill("0 1\n2 0")
    expect(bench.alert).to_contain_text("a matrix or an edge list")
    bench.press("Read as a matrix")
    bench.shows(2)
    bench.text.fill("A wants a has b\nB wants b has a")
    bench.press("Detect the format")
    bench.shows(1)
