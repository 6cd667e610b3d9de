"use strict";
const form = document.querySelector("form");
const list = document.querySelector(".tiles");
const more = document.getElementById("more");
const fold = text => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const tiles = Array.from(list.children, element => ({ element, name: fold(element.title) }));
const originals = new Set(Array.from(list.querySelectorAll(".twin a"), link => link.hash.slice(1)));

// Laying out thousands of tiles would make every key slow, so more are added as the end comes into view.
const BATCH = 300;
let matching = tiles;
const nearEnd = new IntersectionObserver(entries => entries[0].isIntersecting && showUpTo(list.children.length + BATCH), { rootMargin: "1500px" });

function showUpTo(count) {
  list.append(...matching.slice(list.children.length, count).map(tile => tile.element));
  nearEnd.disconnect();
  if (list.children.length < matching.length) nearEnd.observe(more);
}

function filter() {
  const words = fold(form.elements.name.value).split(" ");
  const { damaged, twins } = form.elements;
  matching = tiles.filter(({ element, name }) => words.every(word => name.includes(word))
    && (!damaged.checked || element.dataset.outcome !== "whole")
    && (!twins.checked || "twin" in element.dataset || originals.has(element.id)));
  list.replaceChildren();
  showUpTo(BATCH);
  document.getElementById("count").textContent = matching.length === tiles.length ? "" : `${matching.length} of ${tiles.length}`;
}

// A link to a twin must find it, whatever the filter.
function reveal(id) {
  const isWanted = tile => tile.element.id === id;
  if (!matching.some(isWanted)) {
    form.reset();
    filter();
  }
  showUpTo(matching.findIndex(isWanted) + BATCH);
}

let playing = null;
function play(event) {
  const image = event.type === "pointerleave" ? null : event.target.closest(".tile")?.querySelector("img[data-moving]");
  if (image === playing?.image) return;
  if (playing) playing.image.src = playing.still;
  playing = image && { image, still: image.getAttribute("src") };
  if (image) image.src = image.dataset.moving;
}

form.addEventListener("input", filter);
form.addEventListener("submit", event => event.preventDefault());
list.addEventListener("click", event => event.target.matches(".twin a") && reveal(event.target.hash.slice(1)));
for (const type of ["pointerover", "pointerleave", "focusin"]) list.addEventListener(type, play);
filter();
list.classList.add("ready");
form.hidden = false;
