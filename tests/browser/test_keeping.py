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


def test_edits_to_a_block_of_the_manual_survive_until_reset(visit):
    page = visit("learn/index-coding/")
    block, other = (page.locator("uuic-workbench").nth(i) for i in (1, 2))
    text, number = block.locator("textarea"), block.locator("[data-slot=number]")
    built = text.input_value()
    text.fill(SWAP)
    block.locator("[data-forget*=tea]").press("Enter")
    expect(block.locator("[data-do=restore]")).to_be_visible()
    page.reload()
    expect(text).to_have_value(SWAP)
    expect(block.locator("[data-do=restore]")).to_be_visible()
    expect(number).to_have_text("2")
    expect(other.locator("textarea")).to_have_value(built)
    block.get_by_role("button", name="Reset").click()
    expect(block.get_by_role("button", name="Reset")).to_be_hidden()
    page.reload()
    expect(text).to_have_value(built)
