"use strict";

// Read at each request, because signing in again in another tab changes the token.
document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-CSRFToken"] = document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";
});

// A form that takes a while shows its progress, and cannot be sent twice meanwhile.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.dataset.busy) return;
  event.preventDefault();
  if (!form.querySelector(".busy")) sendWithProgress(form, new FormData(form, event.submitter));
});

function sendWithProgress(form, data) {
  form.querySelector(".work")?.remove();
  const status = Object.assign(document.createElement("p"), { className: "work notice busy", role: "status" });
  const show = (step, share) => {
    status.textContent = share == null ? `${step}…` : `${step}: ${Math.round(100 * share)} %`;
  };
  show(form.dataset.busy);
  form.append(status);

  const request = new XMLHttpRequest();
  const events = () => request.responseText.split("\n").slice(0, -1).map((line) => JSON.parse(line));
  request.upload.onprogress = ({ loaded, total }) => loaded < total ? show("Uploading", loaded / total) : show(form.dataset.busy);
  request.onprogress = () => {
    const latest = request.status === 200 && events().findLast((each) => each.step);
    if (latest) show(latest.step, latest.share);
  };
  request.onloadend = () => {
    const answer = request.status === 200 ? events().at(-1) : null;
    status.classList.remove("busy");
    if (answer?.location) return location.assign(answer.location);
    if (answer?.html) return showAnswer(form, answer.html);
    status.classList.add("error");
    status.textContent = request.status === 413
      ? "The files are too large. Split them, or use the command line."
      : "The server did not answer. Your input is kept, and sending it again stores nothing twice.";
  };
  request.open("POST", form.getAttribute("action") ?? location.href);
  request.setRequestHeader("X-Progress", "1");
  request.send(data);
}

// A form that comes back with an error keeps the files that were chosen in it.
function showAnswer(form, html) {
  const main = document.adoptNode(new DOMParser().parseFromString(html, "text/html").querySelector("main"));
  for (const input of form.querySelectorAll("input[type=file]")) main.querySelector(`#${input.id}`)?.replaceWith(input);
  document.querySelector("main").replaceWith(main);
  main.tabIndex = -1;
  main.focus();
  window.scrollTo(0, 0);
}

// The box above a column of boxes sets them all.
document.addEventListener("change", ({ target }) => {
  if (!target.dataset.checks) return;
  for (const box of target.form.querySelectorAll(`[name=${target.dataset.checks}]`)) box.checked = target.checked;
});

// A part of a page that fails to load says so, in place of turning for ever.
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  document.addEventListener(failure, ({ detail }) => {
    const status = detail.target?.querySelector(":scope > .busy");
    if (!status) return;
    status.className = "notice error";
    status.textContent = [400, 401].includes(detail.xhr.status) ? detail.xhr.responseText : "This could not be loaded. Reload the page.";
  });
}

document.getElementById("secret")?.select();

// Typing a number chooses the option that it belongs to.
document.addEventListener("input", ({ target }) => {
  const option = target.closest(".choice")?.querySelector("[type=radio]");
  if (option) option.checked = true;
});
