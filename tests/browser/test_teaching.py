import re

from playwright.sync_api import expect

import uuic
from uuic.classroom.exercises import exercise


def test_stepping_by_keys_and_presenting(bench):
    page, panel = bench.page, bench.panel("Step through")
    sentence = panel.locator(".uuic-sentence")
    expect(sentence).to_contain_text("Sending all 5")
    page.keyboard.press("End")
    expect(sentence).to_contain_text("the minrank is 3")
    bench.press("Table method")
    expect(sentence).to_contain_text("a table has 2 columns")
    panel.get_by_role("button", name="Present").click()
    assert page.locator(".uuic-presenting").bounding_box() == {"x": 0, "y": 0, "width": 1280, "height": 720}
    for key in ("PageDown", "ArrowRight", "PageDown", "PageDown", "PageUp"):
        page.keyboard.press(key)
    expect(sentence).to_contain_text("Column 1")
    assert page.locator(".uuic-presenting").evaluate("e => e.scrollHeight <= e.clientHeight")
    page.keyboard.press("Escape")
    expect(page.locator(".uuic-presenting")).to_have_count(0)
    bench.press("Broadcast")
    expect(sentence).to_contain_text("Each message is a word")
    panel.get_by_label("Your words").fill("héllo <b>")
    expect(panel).to_contain_text("héllo")
    panel.get_by_role("button", name="Next").focus()
    for _ in range(5):
        page.keyboard.press("ArrowRight")
    expect(sentence).to_contain_text("gets x2: “<b>”")


def test_presenting_the_workbench_fits_a_projector(bench):
    bench.press("Present")
    assert bench.root.evaluate("e => e.scrollHeight <= e.clientHeight && parseFloat(getComputedStyle(e).fontSize) > 22")
    bench.press("Leave")
    expect(bench.page.locator(".uuic-presenting")).to_have_count(0)


def test_exercises(visit):
    page, solution = visit("teach/exercises/#v=1&seed=12&difficulty=medium"), uuic.solve(exercise(12, "medium"))
    expect(page.locator("[data-slot=statement] tbody td:nth-child(2)")).to_have_text(
        [", ".join(r.wants) for r in solution.problem.receivers]
    )

    def check(question, answer, feedback):
        form = page.locator(f"[data-question={question}]")
        if answer is not None:
            form.locator("[name=answer]").fill(answer)
        form.get_by_role("button", name="Check").click()
        expect(form).to_contain_text(feedback)

    check("minrank", "9", "A shorter code exists")
    check("minrank", str(solution.minrank), "✓ Right")
    check("code", "x1", re.compile(r"D\d cannot decode x\d"))
    check("code", "\n".join(map("+".join, solution.transmissions)), "✓ Right")
    check("critical", None, "not enough")
    for message in solution.critical:
        page.get_by_label(message, exact=True).check()
    check("critical", None, "✓ Right")
    page.get_by_role("button", name="Next problem").click()
    expect(page).to_have_url(re.compile("seed=13&difficulty=medium"))
    for button, text in {"Worksheet": "Name:", "Answer key": "Line the receivers up"}.items():
        page.get_by_role("button", name=button).click()
        expect(page.locator(".uuic-sheet")).to_contain_text(text)
    page.emulate_media(media="print")
    expect(page.locator("[data-question=code]")).to_be_hidden()
    expect(page.locator(".uuic-sheet section")).to_have_count(4)
