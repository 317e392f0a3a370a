// @ts-check
// Checks a field when it loses focus. The server draws the form afresh, and this copies what changed.

const form = document.querySelector("form") ?? undefined;
/** @type {Set<string>} */
const touched = new Set();
/** @type {AbortController | undefined} */
let inFlight;

/** @returns {Promise<void>} */
async function check() {
  // An answer about older values must not arrive after this one.
  inFlight?.abort();
  inFlight = new AbortController();
  const url = new URL(location.href);
  url.searchParams.set("touched", [...touched].join(","));
  const body = new URLSearchParams(/** @type {any} */ (new FormData(form)));
  try {
    const response = await fetch(url, { method: "POST", body, signal: inFlight.signal });
    if (response.ok) show(new DOMParser().parseFromString(await response.text(), "text/html"));
  } catch {
    // Submitting checks everything again, so a check that fails costs nothing.
  }
}

/**
 * @param {Document} fresh
 * @returns {void}
 */
function show(fresh) {
  for (const input of document.querySelectorAll("form [name]")) {
    const drawn = fresh.getElementById(input.id);
    if (!drawn) continue;
    const disabled = input.toggleAttribute("disabled", drawn.hasAttribute("disabled"));
    // A field that was not visited keeps the message that it got when the form was submitted.
    if (!disabled && !touched.has(input.getAttribute("name") ?? "")) continue;
    copy(drawn, input);
    // Radio buttons and checkboxes are described by their fieldset.
    copy(drawn.closest("fieldset"), input.closest("fieldset"));
    const [box, drawnBox] = [document, fresh].map((page) => page.getElementById(`${input.id}--messages`));
    // A screen reader would read out an unchanged message again.
    if (box && drawnBox && !box.isEqualNode(drawnBox)) box.replaceChildren(...drawnBox.childNodes);
  }
}

/**
 * @param {Element | null} from
 * @param {Element | null} to
 * @returns {void}
 */
function copy(from, to) {
  for (const name of ["class", "aria-invalid", "aria-describedby"]) {
    const value = from?.getAttribute(name);
    if (value) to?.setAttribute(name, value);
    else to?.removeAttribute(name);
  }
}

/**
 * @param {Event} event
 * @returns {void}
 */
function touch(event) {
  const { name } = /** @type {HTMLInputElement} */ (event.target);
  if (!name) return;
  touched.add(name);
  check();
}

form?.addEventListener("focusout", touch);
for (const choice of document.querySelectorAll("select, [type=checkbox], [type=radio]")) {
  choice.addEventListener("change", touch);
}
/** @type {HTMLElement | null} */ (document.querySelector(".error-summary"))?.focus();
