"use strict";
const byId = (id) => document.getElementById(id);
const exchanges = [...document.querySelectorAll(".exchange")];
const texts = new Map();

function textOf(exchange) {
  if (!texts.has(exchange)) texts.set(exchange, exchange.textContent.toLowerCase());
  return texts.get(exchange);
}

function filter() {
  const severities = byId("severity").value;
  const host = byId("host").value;
  const words = byId("text").value.toLowerCase().split(/\s+/).filter(Boolean);
  for (const exchange of exchanges) {
    const hasHost = () => [...exchange.querySelectorAll(".hosts b")].some((name) => name.textContent === host);
    exchange.hidden = !(
      (!severities || severities.includes(exchange.dataset.severity)) &&
      (!host || hasHost()) &&
      words.every((word) => textOf(exchange).includes(word))
    );
  }
  byId("shown").value = `${exchanges.filter((exchange) => !exchange.hidden).length} of ${exchanges.length} shown`;
}

function reveal(anchor) {
  const message = byId(anchor.slice(1));
  if (!(message instanceof HTMLDetailsElement)) return;
  if (message.closest("[hidden]")) {
    byId("filters").reset();
    filter();
  }
  message.open = true;
  message.scrollIntoView();
  message.firstElementChild.focus();
}

byId("filters").addEventListener("input", filter);
byId("filters").addEventListener("change", filter);
byId("filters").addEventListener("submit", (event) => event.preventDefault());
byId("charges")?.addEventListener("click", (event) => {
  if (!event.target.hash) return;
  event.preventDefault();
  reveal(event.target.hash);
});
byId("theme").addEventListener("click", () => {
  const style = document.documentElement.style;
  const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  style.colorScheme = isDark ? "light" : "dark";
});
// An opened message shows its first mark.
document.addEventListener("toggle", (event) => {
  const mark = event.target.querySelector("mark");
  if (mark) mark.parentElement.scrollTop = mark.offsetTop - 80;
}, true);
filter();
reveal(location.hash);
