"use strict";

// Read at each request, because signing in again in another tab changes the token.
document.addEventListener("htmx:configRequest", (event) => {
  event.detail.headers["X-CSRFToken"] = document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";
});

// A form that takes a while says so, and cannot be sent twice meanwhile.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!form.dataset.busy) return;
  if (form.querySelector(".busy")) return event.preventDefault();
  const indicator = document.createElement("p");
  indicator.className = "busy";
  indicator.role = "status";
  indicator.textContent = form.dataset.busy;
  form.append(indicator);
});

window.addEventListener("pageshow", (event) => {
  if (event.persisted) document.querySelector("form[data-busy] .busy")?.remove();
});
