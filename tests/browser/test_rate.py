import json
from pathlib import Path

from playwright.sync_api import expect

import uuic
from tests import oracle

PENTAGON = uuic.example("pentagon")


def test_the_line_under_the_minrank_leads_to_the_code_the_proof_and_the_region(bench):
    page, line, rate = bench.page, bench.page.locator(".uuic-rate-line"), bench.page.get_by_test_id("rate")
    expect(line).to_contain_text("No code of any kind is shorter")
    bench.solve(PENTAGON, 3)
    expect(line).to_contain_text("between 2 and 3")
    bench.press("Code and proof")
    expect(line).to_contain_text("The broadcast rate is 5/2.")
    expect(page.locator(".uuic-chain")).to_contain_text("submodularity")
    page.get_by_label("Sizes other than 1").fill("x1=-1")
    expect(bench.alert).to_contain_text("cannot be negative")
    page.get_by_label("Sizes other than 1").fill("x1=3/2")
    expect(rate).to_contain_text("is 11/4")
    expect(line).to_contain_text("5/2")
    with page.expect_download() as started:
        page.click('[data-save="json"]')
    assert str(uuic.verify(PENTAGON, json.loads(Path(started.value.path()).read_text())).lower) == "11/4"

    region, corners = bench.panel("The capacity region"), page.get_by_test_id("corners").first
    region.get_by_label("Messages up").fill("x2")
    region.get_by_label("Messages across").fill("x1")
    expect(corners).to_contain_text("(1, 0), (1, 1), (0, 1)")
    region.get_by_label("Remove an edge").select_option(label="x3 → x4")
    expect(region).to_contain_text("not essential for the minrank")
    region.get_by_role("button", name="x1", exact=True).click()
    expect(corners).to_contain_text("(1, 0), (0, 1). Forgetting x1")


def test_stop_leaves_the_bounds_so_far(bench):
    bench.solve(oracle.known("tournament-36-4"), 28)
    bench.press("Code and proof")
    panel = bench.page.locator('[data-panel="rate"]')
    expect(bench.page.get_by_test_id("rate")).to_contain_text("between 27 and 55/2.")
    panel.get_by_role("button", name="Stop").click()
    expect(panel.get_by_role("alert")).to_contain_text("Stopped")
    expect(panel).to_contain_text("Cut each message into")
