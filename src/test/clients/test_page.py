"""The page's main jobs, in Chromium."""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd
import pytest
import requests
from playwright.sync_api import Browser, Locator, Page, Route, expect, sync_playwright

AMBIGUOUS = "We watched the sailor with a telescope."

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser() -> Iterator[Browser]:
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(browser: Browser, address: str) -> Iterator[Page]:
    """The opened page. No script of it may fail, and it may ask nothing of any other server."""
    faults: list[str] = []
    with browser.new_context() as context:
        opened = context.new_page()
        opened.on("pageerror", lambda fault: faults.append(fault.message))
        opened.on("request", lambda one: None if address in one.url else faults.append(one.url))
        opened.goto(address + "#model=fast")
        expect(opened.locator(".leaf").first).to_be_visible()
        yield opened
    assert faults == []


def parse(page: Page, text: str) -> None:
    page.fill("#text", text)
    page.press("#text", "Enter")
    settle(page)


def settle(page: Page) -> None:
    expect(page.locator("#result")).to_have_attribute("aria-busy", "false")
    expect(page.locator("#whole")).to_have_attribute("aria-busy", "false")


def drop(page: Page, name: str, contents: bytes) -> None:
    dropped = page.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [name, list(contents)],
    )
    page.dispatch_event("body", "drop", {"dataTransfer": dropped})
    expect(page.locator("#name")).to_have_text(name)


def fix_another(page: Page, token: int) -> str:
    leaf(page, token).click()
    other = page.locator("#candidates [aria-pressed=false]").first
    category = other.locator("code").inner_text()
    other.click()
    settle(page)
    return category


def leaf(page: Page, token: int) -> Locator:
    return page.locator(".leaf").nth(token)


def saved(page: Page, button: str) -> str:
    with page.expect_download() as download:
        page.click(button)
    return download.value.path().read_text()


def test_every_example_fills_every_panel(page: Page) -> None:
    page.select_option("#model", "accurate")
    settle(page)
    examples = page.locator("#examples button").all()
    assert examples
    for example in examples:
        example.click()
        expect(page.locator("#reworded")).to_have_text(page.input_value("#text"))
        for part in (
            "#derivation .step",
            "#dependencies .arc",
            "#form b",
            "#clauses select",
            "#logic .box",
        ):
            expect(page.locator(part).first).to_be_attached()


def test_pointing_marks_the_same_words_everywhere(page: Page) -> None:
    parse(page, "Lee sang. Kim fed the goats.")
    page.select_option("#sentence", index=1)
    page.locator(".step[aria-label='the goats: NP']").hover()
    expect(page.locator("#derivation .marked")).to_have_text(["the", "goats"])
    expect(page.locator("#form .marked")).to_have_text(["goat", "the"])
    expect(page.locator("#dependencies .arc.marked")).to_have_count(1)
    page.locator("#logic [data-words]", has_text="feed(e1)").hover()
    expect(page.locator("#derivation .marked")).to_have_text(["fed"])


def test_a_long_sentence_scrolls_to_the_marked_word(page: Page) -> None:
    parse(page, "Kim fed the old goats and " * 5 + "Lee sang.")
    page.locator("#form b", has_text="Lee").last.hover()
    assert page.locator("#derivation .scroll").evaluate("panel => panel.scrollLeft") > 0
    page.mouse.move(0, 0)
    parse(page, "Lee fed the old goats and " * 5 + "Kim sang.")
    expect(page.locator(".word").first).to_be_in_viewport()


def test_a_category_is_explained_and_another_can_be_fixed(page: Page) -> None:
    parse(page, AMBIGUOUS)
    leaf(page, 4).hover()
    expect(page.locator("#gloss")).to_contain_text("It takes a noun phrase on its right")
    other = page.locator("#candidates [aria-pressed=false]").first
    category = other.locator("code").inner_text()
    expect(other.locator("span")).to_contain_text("%")
    expect(other.locator("small")).not_to_be_empty()
    other.click()
    expect(page.locator(".fixed")).to_have_text(category)
    page.reload()
    expect(page.locator(".fixed")).to_have_text(category)
    page.click("#release")
    expect(leaf(page, 4)).not_to_have_text(category)


def test_models_and_parses_are_stepped_through_and_kept_in_the_address(page: Page) -> None:
    parse(page, AMBIGUOUS)
    page.select_option("#model", "classic")
    settle(page)
    best = page.locator(".step").all_text_contents()
    page.click("#next")
    expect(page.locator("#rank")).to_contain_text("Parse 2 of")
    second = page.locator(".step").all_text_contents()
    assert second != best
    page.click("#dependencies summary")
    expect(page).to_have_url(re.compile("close=dependencies"))
    shared = page.context.new_page()
    shared.goto(page.url)
    expect(shared.locator(".step")).to_have_text(second)
    expect(shared.locator("#model")).to_have_value("classic")
    expect(shared.locator("#dependencies svg")).to_be_hidden()
    page.go_back()
    expect(page.locator(".step")).to_have_text(best)


def test_a_clause_is_said_another_way(page: Page) -> None:
    parse(page, "Kim feeds the goats.")
    for feature, value, sentence in (
        ("tense", "past", "Kim fed the goats."),
        ("polarity", "negative", "Kim did not feed the goats."),
        ("voice", "passive", "The goats were not fed by Kim."),
        ("polarity", "positive", "The goats were fed by Kim."),
        ("mood", "question", "Were the goats fed by Kim?"),
    ):
        page.get_by_label(f"{feature} of feed").select_option(label=value)
        expect(page.locator("#reworded")).to_have_text(sentence)


def test_downloads(page: Page, address: str) -> None:
    text = "Zoë fed <goats>. Lee sang."
    parse(page, text)
    assert "Zoë" in ElementTree.fromstring(saved(page, "#picture")).itertext()
    for command, to, ending in (
        ("parse", "xmi", "parse.xmi"),
        ("parse", "ud", "parse.ud.conllu"),
        ("extract", "json", "statements.jsonl"),
    ):
        page.select_option("#scope", command)
        page.select_option("#format", label=to)
        reply = requests.post(f"{address}{command}?to={to}&model=fast&name=text", text.encode())
        with page.expect_download() as download:
            page.click("#download")
        assert download.value.suggested_filename == "text-" + ending
        assert download.value.path().read_text().splitlines() == reply.text.splitlines()
    page.select_option("#scope", "parse")
    page.select_option("#model", "classic")
    expect(page.locator("#format option[value^='ud ']")).to_have_count(0)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_is_dropped(page: Page, encoding: str) -> None:
    drop(page, "a.txt", "Zoë\r\nsang.\r\n".encode(encoding))
    expect(page.locator(".word")).to_have_text(["Zoë", "sang", "."])


def test_faults_are_shown_and_pass(page: Page, tmp_path: Path) -> None:
    (tmp_path / "a.pdf").write_bytes(b"%PDF-1.7")
    page.set_input_files("#file", tmp_path / "a.pdf")
    expect(page.get_by_role("alert")).to_contain_text("a.pdf")
    parse(page, " ")
    expect(page.get_by_role("alert")).to_contain_text("no words")
    expect(page.locator(".leaf").first).to_be_visible()
    parse(page, "Kim left.")
    expect(page.get_by_role("alert")).to_be_hidden()


def test_text_stays_text(page: Page) -> None:
    text = "Kim wrote </textarea> and <img src=x onerror=alert(1)> and <script> &amp; #a=b."
    parse(page, text)
    page.reload()
    expect(page.locator(".word").first).to_have_text("Kim")
    assert page.input_value("#text") == text
    assert "".join(page.locator(".word").all_text_contents()) == text.replace(" ", "")
    expect(page.locator("body img, body script")).to_have_count(0)


def test_the_keyboard_is_enough(page: Page) -> None:
    parse(page, AMBIGUOUS)
    page.focus("#fit")
    for key in ["Tab", *["ArrowRight"] * 4]:
        page.keyboard.press(key)
    expect(page.locator("#derivation .marked")).to_have_text(["with"])
    for key in ("Enter", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".fixed")).to_be_focused()
    for key in ("Enter", "Tab"):
        page.keyboard.press(key)
    expect(page.locator("#key summary")).to_be_focused()


def test_on_a_phone_in_the_dark(browser: Browser, address: str) -> None:
    page = browser.new_page(
        viewport={"width": 360, "height": 640}, has_touch=True, is_mobile=True, color_scheme="dark"
    )
    page.goto(address + "#text=" + "Kim fed the old goats and " * 8 + "Lee sang.")
    leaf(page, 1).tap()
    expect(page.locator("#card")).to_be_in_viewport(ratio=1)
    expect(page.locator("#derivation .marked")).to_have_text(["fed"])
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.locator("#derivation .scroll").evaluate("panel => panel.scrollWidth") > 1000
    stance = page.locator("td.stance").first.bounding_box()
    assert stance
    assert stance["x"] + stance["width"] <= 360
    page.keyboard.press("Escape")
    page.tap("#fit")
    assert page.locator("#derivation .scroll").evaluate("one => one.scrollWidth <= one.clientWidth")
    paper = page.evaluate("getComputedStyle(document.body).backgroundColor")
    assert max(map(int, re.findall(r"\d+", paper))) < 64


def test_it_asks_for_the_token(browser: Browser, locked: str) -> None:
    page = browser.new_page()
    page.goto(locked)
    page.fill("#token", "sesame")
    page.keyboard.press("Enter")
    expect(page.locator(".leaf").first).to_be_visible()
    assert "sesame" not in page.url


def test_a_table_of_texts_gives_one_table_of_statements(page: Page) -> None:
    drop(page, "a.csv", "id,text\n=1+1,Zoë fed Lü\u2019s goats.\nb,Lee did not sing.\n".encode())
    expect(page.locator("td.agent")).to_have_text(["Zoë", "Lee"])
    page.select_option("#filter", "negated")
    expect(page.locator("td.agent")).to_have_text(["Lee"])
    page.select_option("#filter", "all")
    page.fill("#search", "GOATS zoë")
    expect(page.locator("#count")).to_have_text("1 of 2 statements")
    with page.expect_download() as download:
        page.click("#csv")
    assert download.value.path().read_bytes().startswith(b"\xef\xbb\xbf")
    table = pd.read_csv(download.value.path(), dtype=str, keep_default_na=False)
    assert list(table.columns) == page.locator("th").all_text_contents()
    assert table.to_numpy().tolist() == [["'=1+1", *page.locator("td").all_text_contents()[1:]]]


def test_a_row_marks_its_words_and_references_and_opens_its_derivation(page: Page) -> None:
    drop(page, "a.html", b"<!DOCTYPE html><p>Nora Quist arrived. She fed the goats.</p>")
    page.locator("tr", has_text="feed").click()
    expect(page.locator("#passages .said")).to_have_text(["She", "fed", "the goats"])
    expect(page.locator("#passages .mention")).to_have_text(["Nora Quist"])
    expect(page.locator("#derivation .marked")).to_have_text(["She", "fed", "the", "goats"])
    expect(page).to_have_title(re.compile("^She fed the goats"))


def test_a_correction_reaches_the_table_and_outlasts_other_changes(page: Page) -> None:
    parse(page, "Lee sang. Kim fed the goats.")
    page.select_option("#sentence", index=1)
    settle(page)
    leaf(page, 0).click()
    page.click("#candidates [aria-pressed=true]")
    settle(page)
    category = fix_another(page, 1)
    expect(page.locator("td.patient").last).not_to_have_text("the goats")
    page.select_option("#model", "classic")
    settle(page)
    leaf(page, 0).click()
    page.click("#free")
    expect(page.locator(".fixed")).to_have_text([category])
    parse(page, "Lee slept. Kim fed the goats.")
    page.select_option("#sentence", index=1)
    expect(page.locator(".fixed")).to_have_text([category])


def test_the_sentence_that_was_typed_is_shown_and_back_returns_to_it(page: Page) -> None:
    parse(page, page.input_value("#text") + " Lee sang.")
    expect(page.locator(".word").first).to_have_text("Lee")
    parse(page, page.input_value("#text").replace("Lee", "Ida"))
    parse(page, " ")
    page.go_back()
    settle(page)
    expect(page.locator(".word").first).to_have_text("Ida")


def test_long_work_can_be_cancelled(page: Page) -> None:
    held: list[Route] = []
    page.route("**/page/parse", lambda route: held.append(route))
    with page.expect_request("**/page/parse"):
        drop(page, "a.txt", b"Kim fed the goats. " * 500)
    page.click("#cancel")
    held[0].continue_()
    expect(page.locator("#count")).to_contain_text("from the first 120 of 500 sentences")


def test_a_frozen_server_is_given_up(page: Page) -> None:
    page.clock.install()
    page.route("**/page/read*", lambda route: None)
    page.route("**/health", lambda route: route.abort())
    with page.expect_request("**/page/read*"):
        page.press("#text", "Enter")
    page.clock.run_for(6000)
    expect(page.get_by_role("alert")).to_contain_text("does not answer")
