// Long work shows its progress, and can be cancelled. `views/common/waiting.py` is the other end.

import { csrfToken, element } from "./dom.js";

/**
 * @param {Element} status
 * @param {{step?: string, share?: number | null, job?: string}} progress
 */
function showProgress(status, { step, share, job }) {
  // The button stays the same one, so that it keeps the focus.
  const label = status.querySelector(".step") ?? element("span", { className: "step" });
  if (!label.parentNode) status.replaceChildren(label);
  const button = status.querySelector("button");
  const working = share == null ? `${step}…` : `${step}: ${Math.round(100 * share)} %`;
  const text = button?.disabled ? "Cancelling…" : working;
  if (label.textContent !== text) label.textContent = text;
  if (!job || button?.dataset.job === job) return;
  // A form may start one job after another. Cancel holds for those that follow.
  /** @type {HTMLButtonElement} */
  const own = button ?? linkButton("Cancel", () => cancel(own, label));
  own.dataset.job = job;
  if (!button) status.append(" ", own);
  else if (button.disabled) cancel(button, label);
}

/**
 * @param {HTMLButtonElement} button
 * @param {Element} label
 */
function cancel(button, label) {
  button.disabled = true;
  label.textContent = "Cancelling…";
  const job = button.dataset.job ?? "";
  fetch(job, { method: "POST", headers: { "X-CSRFToken": csrfToken() } }).catch(() => {
    button.disabled = false;
  });
}

/**
 * @param {string} textContent
 * @param {() => void} onclick
 */
const linkButton = (textContent, onclick) =>
  element("button", { type: "button", className: "link", textContent, onclick });

// A form that takes a while shows its progress, and cannot be sent twice meanwhile.
document.addEventListener("submit", (event) => {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (!form.dataset.busy) return;
  event.preventDefault();
  if (!form.querySelector(".busy")) sendWithProgress(form, new FormData(form, event.submitter));
});

/**
 * @param {HTMLFormElement} form
 * @param {FormData} data
 */
function sendWithProgress(form, data) {
  form.querySelector(".work")?.remove();
  const status = element("p", { className: "work notice busy", role: "status" });
  /** @type {(step?: string, share?: number, job?: string) => void} */
  const show = (step, share, job) => showProgress(status, { step, share, job });
  show(form.dataset.busy);
  form.append(status);

  const request = new XMLHttpRequest();
  const events = () =>
    request.responseText
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  request.upload.onprogress = ({ loaded, total }) =>
    loaded < total ? show("Uploading", loaded / total) : show(form.dataset.busy);
  request.onprogress = () => {
    const latest = request.status === 200 && events().findLast((each) => each.step);
    if (latest) show(latest.step, latest.share, latest.job);
  };
  request.onloadend = () => {
    const answer = request.status === 200 ? events().at(-1) : null;
    if (answer?.location) {
      // It stays busy until it has gone, or a click meanwhile would send it again.
      addEventListener("pagehide", () => status.remove(), { once: true });
      return location.assign(answer.location);
    }
    status.classList.remove("busy");
    if (answer?.html) return showAnswer(form, answer.html);
    status.classList.add("error");
    status.textContent =
      answer?.problem ??
      (request.status === 413
        ? "The files are too large. Split them, or use the command line."
        : "The server did not answer. Your input is kept, and sending it again stores nothing twice.");
  };
  request.open("POST", form.getAttribute("action") ?? location.href);
  request.setRequestHeader("X-Progress", "1");
  request.send(data);
}

/**
 * Shows a form that came back with an error, and keeps the files that were chosen in it.
 * @param {HTMLFormElement} form
 * @param {string} html
 */
function showAnswer(form, html) {
  const answer = new DOMParser().parseFromString(html, "text/html");
  const main = document.adoptNode(/** @type {HTMLElement} */ (answer.querySelector("main")));
  for (const input of form.querySelectorAll("input[type=file]"))
    main.querySelector(`#${input.id}`)?.replaceWith(input);
  document.querySelector("main")?.replaceWith(main);
  document.title = answer.title;
  main.tabIndex = -1;
  main.focus();
  window.scrollTo(0, 0);
}

// A part of a page that is not ready gets the address of its job, and asks there until it is.
const ASK_AGAIN_MS = 400;
/** @type {WeakMap<Element, {job: string, next?: string}>} */
const awaited = new WeakMap();

/** @param {Event} event One of htmx's. */
const detailOf = (event) => /** @type {CustomEvent} */ (event).detail;

document.addEventListener("htmx:configRequest", (event) => {
  const { elt, verb, path, headers } = detailOf(event);
  if (verb !== "get") return;
  headers.Prefer = "respond-async";
  const waiting = awaited.get(elt);
  if (waiting && path !== waiting.job) {
    waiting.next = path; // Something has changed meanwhile.
    event.preventDefault();
  }
});

document.addEventListener("htmx:beforeSwap", (event) => {
  const detail = detailOf(event);
  const {
    xhr,
    target,
    requestConfig: { elt },
  } = detail;
  /** @param {string} address */
  const ask = (address) =>
    elt.isConnected && Reflect.get(window, "htmx").ajax("GET", address, { source: elt });
  if (xhr.status === 202) {
    detail.shouldSwap = false;
    const progress = JSON.parse(xhr.responseText);
    awaited.set(elt, { ...awaited.get(elt), job: progress.job });
    const status = target.querySelector(":scope > .busy");
    if (status) showProgress(status, progress);
    setTimeout(ask, ASK_AGAIN_MS, progress.job);
    return;
  }
  const next = awaited.get(elt)?.next;
  awaited.delete(elt);
  if (next) setTimeout(ask, ASK_AGAIN_MS, next);
  // A frame shows its page even if that is an error's.
  if (elt.matches("[hx-select^=main]") && !isPlainText(xhr))
    Object.assign(detail, { shouldSwap: true, isError: false });
});

/** @param {XMLHttpRequest} xhr */
const isPlainText = (xhr) => xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");

// A part of a page that fails to load says so, in place of turning for ever.
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, (event) => {
    const detail = detailOf(event);
    awaited.delete(detail.requestConfig.elt);
    const status = detail.target?.querySelector(":scope > .busy");
    if (!status) return;
    status.className = "notice error";
    status.replaceChildren(
      isPlainText(detail.xhr) ? detail.xhr.responseText : "This could not be loaded.",
      " ",
      linkButton("Reload the page", () => location.reload()),
    );
  });
}
