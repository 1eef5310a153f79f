"use strict";

// Nobody reads a sentence this fast, so an earlier press was meant for the one before.
const SETTLE_MS = 400;
const KEY_ALIASES = { "+": "t" };

const byId = (id) => document.getElementById(id);
const stage = byId("stage");
const all = (selector) => [...stage.querySelectorAll(selector)];

let shownAt = performance.now() - SETTLE_MS;
let hiddenMs = 0;
let hiddenSince = null;
let pressed = null; // The button whose request is under way or has failed.
let sending = false;

// Information items

const items = () => all(".item");

function markItem(index) {
  const list = items();
  const marked = list[Math.max(0, Math.min(index, list.length - 1))];
  for (const item of list) item.classList.toggle("marked", item === marked);
  if (index > 0) marked?.scrollIntoView({ block: "nearest" });
}

const markedIndex = () => items().findIndex((item) => item.classList.contains("marked"));

function setVerdict(item, verdict) {
  for (const radio of item.querySelectorAll("input")) radio.checked = radio.value === verdict;
}

function nearestVerdicts() {
  return all(".candidate").map((row) => row.dataset.verdicts.split(",")).find((list) => list.some(Boolean));
}

function itemKey(key) {
  const index = markedIndex();
  const item = items()[index];
  if (!item) return false;
  const radio = [...item.querySelectorAll("input")].find((input) => input.dataset.verdictKey.toLowerCase() === key);
  if (radio || key === "x") setVerdict(item, radio?.value);
  if (radio || key === "j") markItem(index + 1);
  if (key === "k") markItem(index - 1);
  return Boolean(radio) || "xjk".includes(key);
}

// Edits of one candidate, shown in the new translation

function showEdits(candidate) {
  const tokens = all("#translation span");
  for (const token of tokens) token.className = "";
  for (const edit of candidate?.dataset.marks.split(" ").filter(Boolean) ?? []) {
    const [mark, start, end] = edit.split(":");
    for (const token of tokens.slice(+start, +end)) token.classList.add(mark);
    if (mark !== "delete") continue;
    if (tokens[start]) tokens[start].classList.add("gap-before");
    else tokens.at(-1)?.classList.add("gap-after");
  }
}

const focusedCandidate = () => document.activeElement?.closest(".candidate");

function stepCandidate(step) {
  const list = all(".candidate");
  list[Math.max(0, list.indexOf(focusedCandidate()) + step)]?.focus();
}

stage.addEventListener("mouseover", (event) => showEdits(event.target.closest(".candidate") ?? focusedCandidate()));
stage.addEventListener("mouseleave", () => showEdits(focusedCandidate()));
stage.addEventListener("focusout", () => showEdits(null));
stage.addEventListener("focusin", (event) => {
  showEdits(event.target.closest(".candidate"));
  if (event.target.closest(".item")) markItem(items().indexOf(event.target.closest(".item")));
});

// Keys and buttons

document.addEventListener("keydown", (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || byId("guide").open) return;
  if (event.target.id === "comment") {
    if (event.key === "Escape" || (event.key === "Enter" && !event.shiftKey)) {
      event.preventDefault();
      event.target.blur();
    }
  } else if (handleKey(event)) event.preventDefault();
});

// On a keyboard without Latin letters or plain digits, the key's place counts.
function keyOf(event) {
  const key = event.key.toLowerCase();
  if (key.length > 1 || /[a-z0-9+?]/.test(key)) return KEY_ALIASES[key] ?? key;
  const place = event.shiftKey ? null : event.code.match(/^(?:Key|Digit)(.)$/);
  return place ? place[1].toLowerCase() : key;
}

function handleKey(event) {
  const key = keyOf(event);
  if ((key === "arrowdown" || key === "arrowup") && !event.target.matches("input, .sentences")) {
    stepCandidate(key === "arrowdown" ? 1 : -1);
    return true;
  }
  if (event.repeat) return false;
  if (key === "n" && byId("comment")) {
    byId("comment").focus();
    return true;
  }
  const button = all("[data-key]").find((each) => each.dataset.key === key);
  button?.click();
  if (!button && byId("answer") && /^[0-9t]$/.test(key)) byId("status").textContent = "Not saved: this scale has no such score.";
  return Boolean(button) || (key.length === 1 && itemKey(key));
}

stage.addEventListener("click", (event) => {
  const button = event.target.closest("button");
  if (button?.id === "all-ok") items().forEach((item) => setVerdict(item, "ok"));
  if (button?.id === "copy") items().forEach((item, index) => setVerdict(item, nearestVerdicts()[index]));
  if (button?.id === "open-guide") byId("guide").showModal();
  if (!button?.hasAttribute("data-sends")) return;
  if (sending || performance.now() - shownAt < SETTLE_MS) {
    event.preventDefault();
    event.stopPropagation();
    return;
  }
  pressed = button;
  for (const grade of all(".grades button")) grade.classList.toggle("chosen", grade === button);
}, { capture: true });

// Requests

function setSending(isSending) {
  sending = isSending;
  document.body.classList.toggle("saving", isSending);
}

document.addEventListener("visibilitychange", () => {
  if (!document.hidden && hiddenSince !== null) hiddenMs += performance.now() - Math.max(hiddenSince, shownAt);
  hiddenSince = document.hidden ? performance.now() : null;
});

stage.addEventListener("htmx:configRequest", (event) => {
  event.detail.parameters.seconds = ((performance.now() - shownAt - hiddenMs) / 1000).toFixed(1);
});

stage.addEventListener("htmx:beforeRequest", () => setSending(true));

stage.addEventListener("htmx:beforeOnLoad", (event) => {
  if (event.detail.xhr.status === 200) byId("failure").hidden = true;
});

for (const failure of ["htmx:responseError", "htmx:sendError", "htmx:timeout", "htmx:sendAbort"]) {
  stage.addEventListener(failure, (event) => showFailure(event.detail.xhr));
}

function showFailure(xhr) {
  setSending(false);
  const explained = xhr.getResponseHeader("Content-Type")?.startsWith("text/plain") && xhr.status < 500;
  const reason = explained ? xhr.responseText : xhr.status ? `The server answered with error ${xhr.status}.` : "The server did not answer.";
  // Without an answer the save may have arrived all the same; a retry is safe either way.
  byId("failure-text").textContent = `${xhr.status ? "Not" : "Perhaps not"} saved. ${reason} Your input is kept.`;
  byId("failure-sign-in").hidden = ![401, 403].includes(xhr.status);
  byId("failure").hidden = false;
  byId("status").textContent = "";
  byId("retry").focus();
}

byId("retry").addEventListener("click", () => pressed?.click());

window.addEventListener("beforeunload", (event) => {
  if (!byId("failure").hidden) event.preventDefault();
});

// Layout

function nearestThreeFit() {
  const third = all(".candidate").slice(0, 3).at(-1);
  const bottom = (element) => element.getBoundingClientRect().bottom;
  if (third && bottom(third) + third.parentElement.scrollTop > bottom(third.parentElement) + 1) return false;
  return all(".sentences").every((box) => box.scrollHeight <= box.clientHeight + 1);
}

// The type shrinks only as far as a sentence needs it.
function fitStage() {
  stage.classList.remove("long", "longer");
  for (const size of ["long", "longer"]) if (!nearestThreeFit()) stage.classList.add(size);
}

window.addEventListener("resize", fitStage);

function prepareStage() {
  markItem(0);
  if (byId("copy")) byId("copy").disabled = !nearestVerdicts();
  fitStage();
}

stage.addEventListener("htmx:afterSwap", (event) => {
  if (event.target !== stage) return;
  setSending(false);
  shownAt = performance.now();
  hiddenMs = 0;
  prepareStage();
  window.scrollTo(0, 0);
});

prepareStage();
