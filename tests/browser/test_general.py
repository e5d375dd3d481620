import re

from playwright.sync_api import expect

from tests.browser.conftest import Workbench


def test_a_groupcast_problem_over_another_field(bench, visit):
    page = bench.page
    expect(page.get_by_role("button", name="Bipartite")).to_be_hidden()
    page.get_by_label("Examples").select_option(label="Fano (the field matters)")
    bench.shows(4)
    page.get_by_label("Field").select_option("3")
    bench.shows(5)
    expect(page).to_have_url(re.compile(r"#v=2&.*field=3"))
    linked = Workbench(visit("#" + page.url.partition("#")[2]))
    linked.shows(5)
    expect(linked.page.get_by_label("Field")).to_have_value("3")

    bench.solve("Ann wants a has b\nBo wants a has c\nCy wants b, c has a", 2)
    expect(bench.root).to_contain_text("This minrank holds over every field.")
    page.locator('[data-slot="picture"] [data-name="c"]').click()
    bench.shows(3)
    bench.press("Graph")
    for name in ("Bo", "b"):
        page.locator(f'[data-slot="canvas"] [data-name="{name}"]').click()
    expect(bench.text).to_have_value(re.compile("Bo wants a has c, b"))

    bench.press("Generate…")
    page.get_by_label("Kind").select_option("caching")
    page.get_by_label("Requests").fill("AABBC")
    bench.press("Generate")
    bench.shows(9)
