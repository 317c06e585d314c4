// Keeps the answer in step with the form and with the project. The server works and writes everything.
// An answer is voided as soon as it may be out of date, and only the reply to the latest question replaces it.

const TYPING_PAUSE = 40; // all in milliseconds
const POLL_PAUSE = 400;
const PATIENCE = 5000;
const STOPPED = "The worksheet is not answering, so there are no results. If it was stopped, run codecheck serve again.";

const form = document.getElementById("ask");
const answer = document.getElementById("answer");
const message = document.getElementById("message");
const spoken = document.getElementById("spoken");

let address = location.href; // of the question, with every input
let question = null; // the AbortController of the question that awaits its answer
let isLost = false;
let known = edition()?.name ?? ""; // the edition of the project that was last shown or asked for
let resumed = null; // the link that had the focus when the answer was last replaced

function edition() {
  return document.getElementById("edition")?.dataset;
}

function voidAnswer() {
  question?.abort();
  answer.setAttribute("aria-busy", "true");
}

async function ask(pause = 0) {
  voidAnswer();
  const own = (question = new AbortController());
  await new Promise((resolve) => setTimeout(resolve, pause));
  try {
    const reply = await fetch(address, { headers: { "X-Worksheet": "answer" }, signal: own.signal });
    const text = await reply.text();
    if (own.signal.aborted) return;
    if (reply.headers.get("Content-Type").startsWith("text/html")) show(text);
    else showNotice(text);
  } catch {
    if (!own.signal.aborted) lose();
  }
}

function show(html) {
  const height = answer.offsetHeight;
  const folds = [...answer.querySelectorAll("details[id]")].map((fold) => [fold.id, fold.open]);
  if (answer.contains(document.activeElement)) resumed = document.activeElement.getAttribute("href");
  answer.innerHTML = html;
  answer.removeAttribute("aria-busy");
  question = null;
  isLost = false;
  known = edition()?.name ?? known;
  // While a project is checked again, the reader keeps their place on the page.
  const isWaiting = edition()?.waiting !== undefined;
  answer.style.minHeight = isWaiting ? `${height}px` : "";
  for (const [id, open] of folds) document.getElementById(id)?.toggleAttribute("open", open);
  if (!isWaiting) resumeFocus();
  showFaults();
  spoken.textContent = answer.querySelector("[data-spoken]")?.textContent ?? "";
}

function resumeFocus() {
  if (resumed && document.activeElement === document.body) {
    [...answer.querySelectorAll("a")].find((link) => link.getAttribute("href") === resumed)?.focus({ preventScroll: true });
  }
  resumed = null;
}

function showNotice(text) {
  const notice = Object.assign(document.createElement("p"), { className: "notice stop", textContent: text });
  notice.dataset.spoken = "";
  show(notice.outerHTML);
}

function showFaults() {
  const faults = new Map([...answer.querySelectorAll("[data-fault-of]")].map((one) => [one.dataset.faultOf, one.textContent]));
  for (const place of document.querySelectorAll(".field .fault")) {
    const input = place.parentNode.querySelector("[name]");
    place.textContent = faults.get(input.name) ?? "";
    input.setAttribute("aria-invalid", faults.has(input.name));
  }
}

function lose() {
  voidAnswer();
  showNotice(STOPPED);
  isLost = true;
}

async function poll() {
  try {
    const reply = await fetch(document.body.dataset.state, { signal: AbortSignal.timeout(PATIENCE) });
    if (!reply.ok) throw new Error("another run has this port");
    const name = await reply.text();
    if (!question && (isLost || name !== known)) {
      known = name;
      if (!document.querySelector("[aria-disabled]")) message.textContent = ""; // unless a report is being written
      ask();
    }
  } catch {
    if (!isLost || question) lose();
  }
  setTimeout(poll, POLL_PAUSE);
}

function readForm() {
  const given = [...new FormData(form)].filter(([, text]) => text.trim());
  const query = new URLSearchParams(given).toString();
  return location.origin + location.pathname + (query && `?${query}`);
}

function isEdited(input) {
  if (input.options) return input.selectedIndex !== Math.max([...input.options].findIndex((one) => one.defaultSelected), 0);
  return input.value !== input.defaultValue;
}

async function downloadReport(event) {
  event.preventDefault();
  const button = event.currentTarget;
  if (button.ariaDisabled) return;
  button.ariaDisabled = "true";
  message.textContent = "Writing the report…";
  try {
    const reply = await fetch(button.href, { headers: { "X-Worksheet": "answer" } });
    if (reply.ok) {
      const file = await reply.blob();
      const isPdf = file.type === "application/pdf";
      const download = button.dataset.name + (isPdf ? ".pdf" : ".html");
      const href = URL.createObjectURL(file);
      Object.assign(document.createElement("a"), { href, download }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
      message.textContent = isPdf ? "" : "This computer cannot make a PDF, so the report is HTML. The terminal says why.";
    } else {
      message.textContent = new DOMParser().parseFromString(await reply.text(), "text/html").body.textContent;
    }
  } catch {
    message.textContent = "There is no report, because the worksheet is not answering.";
  }
  button.ariaDisabled = null;
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(address);
    message.textContent = "The link is copied. In a later run, paste it into the search box.";
  } catch {
    message.textContent = "The browser would not copy it. The address of this page is the link.";
  }
}

function changed() {
  message.textContent = "";
  address = readForm();
  const asked = ask(TYPING_PAUSE);
  history.replaceState(null, "", address); // last, as a browser refuses this if it comes too often
  return asked;
}

form?.addEventListener("input", changed);
form?.addEventListener("submit", async (event) => {
  event.preventDefault();
  await changed();
  const links = answer.querySelectorAll("[data-opened-by-enter]");
  if (links.length === 1) links[0].click();
  else links[0]?.focus();
});
document.getElementById("report")?.addEventListener("click", downloadReport);
document.getElementById("copy")?.addEventListener("click", copyLink);
document.getElementById("print")?.addEventListener("click", () => print());
// A page that was hidden, or left and returned to, may have slept through a change.
document.addEventListener("visibilitychange", () => document.hidden || ask());
// Something may have been typed before this script arrived.
if (form && [...form.elements].some(isEdited)) changed();
showFaults();
poll();
