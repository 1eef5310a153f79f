"use strict";

// Lists the items that the ticked cuts make.
function listItems() {
  const items = [""];
  for (const part of document.querySelector(".splitter").children) {
    if (part.checked) items.push("");
    items[items.length - 1] += part.textContent;
  }
  document.getElementById("items").replaceChildren(
    ...items.map((text) => {
      const item = document.createElement("li");
      item.append(Object.assign(document.createElement("bdi"), { textContent: text }));
      return item;
    }),
  );
}

document.getElementById("split").addEventListener("change", listItems);
document.getElementById("items").dir = getComputedStyle(document.querySelector(".splitter")).direction;
listItems();
