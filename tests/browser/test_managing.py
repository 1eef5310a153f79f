from playwright.sync_api import expect

from tests.helpers import scores, source, store, target


def choose(page, selector, text):
    file = {"name": "file.txt", "mimeType": "text/plain", "buffer": text.encode()}
    page.set_input_files(selector, file)


def test_an_import_is_previewed_confirmed_and_undone(page, check_accessibility):
    database, _ = store(source("s", target("a", 3)))
    page.goto(f"/databases/{database.pk}/import/")
    choose(page, "#id_uploads", "source,translation,score\ns,a,8\ns,b,5\n")
    with page.expect_response(lambda response: response.request.method == "POST") as answer:
        page.get_by_role("button", name="Preview").click()
    assert answer.value.headers["content-type"] == "application/x-ndjson"
    page.get_by_label("Conflict 1").select_option("replace")
    check_accessibility(page)
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_role("status").first).to_contain_text("Imported 1 translation, 2 judgements")
    assert scores(database) == {"a": [8], "b": [5]}

    for name in ("Sentences", "Settings", "History", "Undo…"):
        page.get_by_role("link", name=name).first.click()
        check_accessibility(page)
    page.get_by_role("button", name="Undo it").click()
    expect(page.get_by_text("Revision 2 is undone.")).to_be_visible()
    assert scores(database) == {"a": [3]}


def test_chosen_files_outlast_an_error(page):
    page.goto("/new/submit/")
    page.get_by_label("Name of the new database").fill("db")
    choose(page, "#id_hypothesis_file", "one\ntwo\n")
    page.locator("#id_source_text").fill("eins")
    page.get_by_role("button", name="Submit the run").click()
    expect(page.get_by_role("alert")).to_contain_text("It has 2 lines")
    page.locator("#id_source_text").fill("eins\nzwei")
    page.get_by_role("button", name="Submit the run").click()
    expect(page.locator(".states")).to_contain_text("2 unknown")
