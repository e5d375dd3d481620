from playwright.sync_api import expect

SWAP = "Ann wants tea has milk\nBo wants milk has tea"


def test_the_problem_survives_and_a_link_wins(bench, host):
    page = bench.page
    bench.solve(SWAP, 1)
    page.goto(host.url + "learn/storage/")
    page.goto(host.url)
    expect(bench.text).to_have_value(SWAP)
    page.goto(host.url + "learn/storage/")
    page.goto(host.url + "#v=1&text=A+wants+a,b")
    bench.shows(2)
    bench.press("Undo")
    expect(bench.text).to_have_value(SWAP)


def test_the_focus_stays_in_the_block_when_its_control_goes(bench):
    page = bench.page
    for control in ("[data-slot=picture] [data-forget]", "[data-do=restore]"):
        page.locator(control).first.press("Enter")
    expect(page.locator("[data-do=restore]")).to_have_count(0)
    expect(page.locator("uuic-workbench :focus")).to_have_count(1)
    bench.press("Graph")
    labels = page.locator("[data-delete]")
    expect(labels).to_have_count(5)
    labels.first.press("Enter")
    expect(labels).to_have_count(4)
    expect(page.locator("[data-pane=graph] :focus")).to_have_count(1)
