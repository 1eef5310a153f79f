// Small helps for the forms of all pages.

import { csrfToken, targetOf } from "./dom.js";

document.addEventListener("htmx:configRequest", (event) => {
  /** @type {CustomEvent} */ (event).detail.headers["X-CSRFToken"] = csrfToken();
});

// The box above a column of boxes sets them all.
document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement && target.dataset.checks)) return;
  for (const box of target.form?.querySelectorAll("input") ?? []) {
    if (box.name === target.dataset.checks) box.checked = target.checked;
  }
});

const secret = document.getElementById("secret");
if (secret instanceof HTMLInputElement) secret.select();

// Typing a number chooses the option that it belongs to.
document.addEventListener("input", (event) => {
  const option = targetOf(event).closest(".choice")?.querySelector("[type=radio]");
  if (option instanceof HTMLInputElement) option.checked = true;
});

// A double click sends a form once. After a download the page stays, so the pause must end.
const DOUBLE_CLICK_MS = 2000;
let sent = { content: "", time: 0 };
document.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (event.defaultPrevented || form.dataset.busy || form.getAttribute("method") !== "post") return;
  const fields = [...new FormData(form, event.submitter)];
  const content = JSON.stringify([form.getAttribute("action"), fields]);
  if (content === sent.content && event.timeStamp - sent.time < DOUBLE_CLICK_MS)
    event.preventDefault();
  else sent = { content, time: event.timeStamp };
});
