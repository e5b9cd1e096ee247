// Follows a run: shows its progress and health, and swaps in newer editions of the page without moving the reader.

const banner = document.querySelector(".live");
/** Drawing may take this share of the time, since the browser often shares its machine with the run. */
const DRAWING_SHARE = 0.05;
const RETRY_MILLIS = 2000;
let [isFetching, isPressed, nextDrawing] = [false, false, 0];

addEventListener("pointerdown", () => (isPressed = true), true);
for (const type of ["pointerup", "pointercancel", "blur"]) addEventListener(type, () => (isPressed = false), true);

/** A new edition would end a drag, a selection or the map's play. */
const isReaderBusy = () => isPressed || getSelection().toString() !== "" || document.querySelector(".play")?.textContent === "Pause";

function timeLeft(seconds) {
  const [size, unit] = seconds < 90 ? [1, "s"] : seconds < 5400 ? [60, "min"] : seconds < 172800 ? [3600, "h"] : [86400, "days"];
  return `about ${Math.round(seconds / size)} ${unit} left`;
}

function stateOf({ edition, health }) {
  const states = Object.values(health.services).map(({ state }) => state);
  if (edition === "last") return "Finished";
  if (!health.healthy) return "Failed";
  if (states.length === 0) return "Starting";
  return states.every((state) => state === "waiting") ? "Waiting" : "Running";
}

/** `isLost` if the server no longer answers, and the status is the last that it gave. */
function showStatus(status, isLost) {
  const { settled, total, secondsLeft, health, problem } = status;
  const state = isLost && health.healthy ? "No answer" : stateOf(status);
  banner.replaceChildren();
  const head = element(banner, "div", "");
  element(head, "strong", "", state);
  element(head, "span", "", `${exact.format(settled)}${total ? ` of ${exact.format(total)}` : ""} interval${(total ?? settled) === 1 ? "" : "s"} settled`);
  if (state === "Running" && secondsLeft > 0) element(head, "span", "", timeLeft(secondsLeft));
  const charted = Number(banner.dataset.edition);
  if (charted > 0 && charted < settled) element(head, "small", "", `The charts show the first ${exact.format(charted)}`);
  if (total) Object.assign(element(banner, "progress", ""), { max: total, value: settled, ariaLabel: "Intervals settled" });
  const services = element(banner, "div", "");
  for (const name of ["feed", "dispatch", "settle"].filter((name) => name in health.services && state !== "No answer")) {
    const { state, detail } = health.services[name];
    const reason = detail && (state === "waiting" ? ` for ${detail}` : `: ${detail}`);
    element(services, "span", "", `${name} ${state}${reason}`).dataset.state = state;
  }
  if (state === "No answer") element(services, "span", "", "The process has ended or cannot be reached. This page goes on if it comes back.");
  if (problem) element(banner, "p", "", `The charts cannot be renewed: ${problem}`);
  const share = state === "Running" && total ? `${Math.floor((100 * settled) / total)}%` : state;
  document.title = `${share} · ${document.querySelector("h1").textContent} · Windlass`;
}

/** The cards by section and title, which are the same from one edition to the next. */
function cardsByName() {
  const heading = (parent, tag) => parent.querySelector(tag)?.textContent;
  return new Map([...document.querySelectorAll(".card")].map((card) => [`${heading(card.parentNode, "h2")}/${heading(card, "h3")}`, card]));
}

function swapIn(edition) {
  const before = [...cardsByName()].map(([name, card]) => {
    const { scrollLeft, scrollTop } = card.querySelector(".scroll") ?? {};
    const focus = [...card.querySelectorAll("button, input, .scroll")].indexOf(document.activeElement);
    return { name, box: card.getBoundingClientRect(), scrollLeft, scrollTop, focus };
  });
  const anchor = banner.getBoundingClientRect().bottom < 0 && before.find(({ box }) => box.bottom > 0);
  // The page is short until its figures are drawn, which would lose the scroll position.
  document.body.style.minHeight = `${document.body.offsetHeight}px`;
  for (const tag of ["header", "nav", "main"]) document.querySelector(tag).replaceWith(edition.querySelector(tag));
  document.querySelector("noscript").remove();
  banner.dataset.edition = edition.querySelector(".live").dataset.edition;
  drawFigures();
  const cards = cardsByName();
  for (const { name, scrollLeft, scrollTop, focus } of before) {
    cards.get(name)?.querySelector(".scroll")?.scrollTo(scrollLeft, scrollTop);
    cards.get(name)?.querySelectorAll("button, input, .scroll")[focus]?.focus({ preventScroll: true });
  }
  document.body.style.minHeight = "";
  if (cards.has(anchor?.name)) scrollBy(0, cards.get(anchor.name).getBoundingClientRect().top - anchor.box.top);
}

async function fetchEdition() {
  const edition = new DOMParser().parseFromString(await (await fetch(".")).text(), "text/html");
  if (!edition.querySelector("footer")) throw new Error("The page was cut short");
  return edition;
}

/** Goes on beside the progress, since a long run's page takes seconds to make. */
async function renew() {
  isFetching = true;
  const edition = await fetchEdition().catch(() => null);
  isFetching = false;
  if (!edition || isReaderBusy() || banner.dataset.edition === "last") return;
  const start = performance.now();
  swapIn(edition);
  nextDrawing = start + (performance.now() - start) / DRAWING_SHARE;
}

const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

async function follow() {
  let status = { settled: 0, health: { healthy: true, services: {} } };
  for (let query = ""; ; query = "?wait") {
    let last;
    try {
      status = await (await fetch(`progress${query}`)).json();
      if (status.edition === "last" && banner.dataset.edition !== "last") last = await fetchEdition();
    } catch {
      showStatus(status, true);
      await pause(RETRY_MILLIS);
      continue;
    }
    while (last && isReaderBusy()) await pause(RETRY_MILLIS / 10);
    if (last) swapIn(last);
    showStatus(status, false);
    if (status.edition === "last") return;
    const hasNews = status.isDue || status.charted > Number(banner.dataset.edition);
    if (hasNews && !isFetching && !document.hidden && !isReaderBusy() && performance.now() >= nextDrawing) renew();
  }
}

follow();
