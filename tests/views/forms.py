"""Send a page's form as a browser would."""

from lxml import html


def press(client, response, label, **changes):
    """Press the button with that text. Gives the page that follows."""
    document = html.fromstring(response.content)
    button = document.xpath("//main//button[normalize-space()=$label]", label=label)[-1]
    form = next(button.iterancestors("form"))
    values = {}
    for name, value in form.form_values():
        values.setdefault(name, []).append(value.removeprefix("\n"))  # As in a textarea.
    if button.get("name"):
        values[button.get("name")] = button.get("value", "")
    url = form.get("action") or response.wsgi_request.get_full_path()
    return client.post(url, values | changes, follow=True)


def texts(response, path):
    found = html.fromstring(response.content).xpath(path)
    return [" ".join((e if isinstance(e, str) else e.text_content()).split()) for e in found]
