import pytest
from playwright.sync_api import expect

from tests.browser.test_teaching import CLIPPED

DECK = "teach/slides/"
SURVEY = f"""() => {{
    const slide = document.querySelector('section.present'), scale = slide.getBoundingClientRect().width / 1280;
    const parts = [...slide.querySelectorAll('h1, h2, p, li, td, textarea, svg, img, svg text')]
        .filter(part => part.checkVisibility({{visibilityProperty: true}}) && !part.closest('.katex'));
    const outside = ({{left, top, right, bottom}}) => left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
    return {{
        address: location.hash,
        text: slide.innerText,
        clipped: ({CLIPPED})(slide) + parts.filter(part => outside(part.getBoundingClientRect())).length,
        type: parseFloat(getComputedStyle(slide).fontSize) * scale,
    }};
}}"""


def open_deck(visit, address="", **options):
    page = visit(DECK + address, **options)
    expect(page.locator(".reveal.ready")).to_be_visible()
    return page


@pytest.mark.parametrize("size", [(1280, 720), (1024, 768)])
def test_page_down_walks_the_whole_deck_offline(visit, host, size):
    page = open_deck(visit, viewport=dict(zip(("width", "height"), size)), service_workers="allow")
    expect(page.locator("#uuic-offline")).to_have_text("✓ Ready offline")
    host.missing.add("")
    page.reload()
    expect(page.locator(".reveal.ready")).to_be_visible()
    steps = [page.evaluate(SURVEY)]
    while len(steps) == 1 or steps[-1]["address"] != steps[-2]["address"]:
        page.keyboard.press("PageDown")
        expect(page.locator(".present [data-state=stale]")).to_have_count(0)
        steps.append(page.evaluate(SURVEY))
    steps.pop()
    assert len(steps) >= 25 and "Homework" in steps[-1]["text"]
    assert len({step["address"] for step in steps}) == len({step["text"] for step in steps}) == len(steps)
    assert [step["address"] for step in steps if step["clipped"] or step["type"] < size[0] / 45] == []
    question, answer = (step["text"] for step in steps if "How short can you make" in step["text"])
    assert "minrank" not in question and "minrank 3" in answer
    forgetting = [step["text"] for step in steps if "Which held messages matter" in step["text"]]
    assert ["minrank 8" in text for text in forgetting] == [False, False, False, False, True]


def test_a_step_has_an_address_and_the_lecturer_has_tools(visit, host):
    page = open_deck(visit, "#/2/1/5")
    expect(page.locator(".present .uuic-sentence")).to_contain_text("served by 1 packet")
    page.keyboard.press("PageUp")
    expect(page.locator(".present .uuic-sentence")).to_contain_text("Bo mixes")
    page.keyboard.press(".")
    assert page.locator(".uuic-blackout").bounding_box() == {"x": 0, "y": 0, "width": 1280, "height": 720}
    for key in ".q":
        page.keyboard.press(key)
    expect(page.get_by_role("dialog")).to_contain_text(host.url + DECK)
    assert page.get_by_role("dialog").get_by_role("img").bounding_box()["height"] > 500
    for key in ("Escape", "n"):
        page.keyboard.press(key)
    expect(page.locator(".speaker-notes")).to_contain_text("can one packet help both?")
    with page.expect_popup() as speaker:
        page.keyboard.press("s")
    expect(speaker.value.locator(".speaker-controls-notes")).to_contain_text("can one packet help both?")
    speaker.value.close()
    slides = page.locator(".slides > section").count()
    page.get_by_role("link", name="Handout").click()
    expect(page.locator(".uuic-handout section:visible")).to_have_count(slides)
    expect(page.get_by_text("Now it is 8")).to_be_visible()
    expect(page.locator(".notes:visible")).to_have_count(0)


def test_a_refused_word_leaves_the_picture_and_the_clicker_working(visit):
    page = open_deck(visit, "#/4")
    slide = page.locator("section.present")
    slide.get_by_role("textbox").fill("Donaudampfschiff")
    expect(slide.get_by_role("alert")).to_contain_text("too long")
    page.keyboard.press("PageDown")
    expect(slide.locator(".uuic-film")).to_be_visible()
    slide.get_by_role("textbox").fill("Donau Schiff")
    expect(slide.locator(".uuic-film")).to_contain_text("Schiff")
    expect(slide.locator(".uuic-sentence")).to_contain_text("The server mixes")
    page.reload()
    expect(slide.locator(".uuic-film")).to_contain_text("Schiff")
    expect(slide.locator(".uuic-sentence")).to_contain_text("The server mixes")
