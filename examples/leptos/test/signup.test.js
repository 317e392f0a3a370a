// The Leptos example in a real browser. `.ci/leptos` builds it, starts the mock server and runs this.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const { BASE_URL, CHROMIUM, SCREENSHOTS } = process.env;
assert.ok(BASE_URL && CHROMIUM && SCREENSHOTS, "run this through .ci/leptos");

const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
after(() => browser.close());

const ARABIC = /^\P{sc=Latin}*\p{sc=Arabic}/u;
const account = { username: "river", email: "river@example.com", password: "long enough" };

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Request} Request */
/** @typedef {ReturnType<typeof actions> & { page: Page, sent: (path: string) => Request[] }} Tools */

/**
 * Runs a test on a fresh page, which must load once and never panic.
 * @param {string} name
 * @param {(tools: Tools) => Promise<void>} steps
 * @param {string} [locale] the browser's language
 */
function scenario(name, steps, locale = "en-US") {
  test(name, async () => {
    const page = await browser.newPage({ locale, viewport: { width: 540, height: 660 } });
    const [thrown, requests] = [[], []];
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => thrown.push(error.message));
    page.on("request", (request) => requests.push(request));
    const sent = (path) => requests.filter((request) => new URL(request.url()).pathname === path);
    try {
      await page.goto(BASE_URL);
      await page.waitForSelector("form");
      await steps({ page, sent, ...actions(page) });
    } finally {
      await page.close();
      assert.deepEqual(thrown, []);
    }
    assert.equal(sent("/").length, 1);
  });
}

/** @param {Page} page */
function actions(page) {
  /** @param {Record<string, string>} values */
  const enter = async (values) => {
    for (const [name, text] of Object.entries(values)) {
      await page.fill(`#${name}`, text);
      await page.locator(`#${name}`).blur();
    }
  };
  return {
    enter,
    /** @param {Record<string, string>} [values] */
    submit: (values = {}) => enter(values).then(() => page.click("[type=submit]")),
    /** @type {(name: string, text: string | RegExp, lang?: string) => Promise<void>} */
    says: (name, text, lang = "") => page.locator(`#${name}-messages p${lang && `[lang=${lang}]`}`, { hasText: text }).waitFor(),
    /** @param {string} name */
    silent: (name) => page.waitForSelector(`#${name}-messages p`, { state: "detached" }),
    invalid: () => page.$$eval("[aria-invalid=true]", (inputs) => inputs.map((input) => input.id)),
    /** @param {string} name */
    shoot: (name) => page.screenshot({ path: `${SCREENSHOTS}/leptos-${name}.png`, fullPage: true }),
  };
}

scenario("a message shows on blur, and goes as the person mends the value", async ({ page, says, silent, invalid }) => {
  await page.fill("#email", "river@");
  assert.deepEqual(await invalid(), []);
  await page.keyboard.press("Tab");
  await says("email", "name@example.com");
  assert.deepEqual(await invalid(), ["email"]);
  await page.fill("#email", account.email);
  await silent("email");
});

scenario("submit shows every message, with the screen's override, and sends nothing", async ({ page, submit, says, invalid, sent, shoot }) => {
  await submit();
  await says("username", "Choose a username.");
  await says("email", "Email");
  assert.deepEqual(await invalid(), ["username", "email", "password"]);
  await page.waitForSelector("#username:focus");
  assert.equal(sent("/api/signup").length, 0);
  await shoot("english");
});

scenario("a name is asked about once, and submit waits for the answer", async ({ page, submit, says, sent }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/api/available?*", (route) => held.then(() => route.continue()));
  await submit({ ...account, username: "admin" });
  await page.waitForSelector("form[aria-busy=true] #email[readonly]");
  release();
  await says("username", "Username");
  await page.waitForSelector("form[aria-busy=false]");
  assert.deepEqual([sent("/api/available").length, sent("/api/signup").length], [1, 0]);
});

scenario("an answer about an earlier name is dropped", async ({ page, enter, submit }) => {
  const asked = new Promise((resolve) => page.route("**/api/available?username=admin", resolve));
  await enter({ username: "admin" });
  const late = await asked;
  await enter(account);
  await Promise.all([page.waitForEvent("requestfinished", (request) => request === late.request()), late.continue()]);
  await submit();
  await page.waitForSelector("[role=status]");
});

scenario("Enter sends the form, after asking about a name that never lost focus", async ({ page, enter, sent }) => {
  await enter({ email: account.email, password: account.password });
  await page.fill("#username", ` ${account.username} `);
  await page.keyboard.press("Enter");
  await page.waitForSelector("[role=status]");
  assert.equal(sent("/api/available").length, 1);
  assert.deepEqual(sent("/api/signup").map((request) => request.postDataJSON()), [{ ...account, budget: null }]);
});

scenario("a server's problem details land on their fields, and go with an edit", async ({ page, submit, enter, says, silent, invalid, shoot }) => {
  await submit({ ...account, email: "taken@example.com", password: "password", budget: "16,000" });
  await says("budget", "15,000");
  await says("password", "This password is on a list of leaked ones.");
  await page.waitForSelector("#email:focus");
  await shoot("server");

  await page.click("nav [lang=de]");
  await says("budget", "15.000", "de");
  await says("email", /./, "de");
  await enter({ email: account.email });
  await silent("email");
  assert.deepEqual(await invalid(), ["password", "budget"]);
});

scenario("after a failure with no field, the same form can be sent again", async ({ page, submit, says, shoot }) => {
  await page.route("**/api/signup", (route) => route.fulfill({ status: 503, body: "down" }), { times: 1 });
  await submit(account);
  await says("form", "could not be sent");
  await shoot("not-sent");
  await submit();
  await page.waitForSelector("[role=status]");
});

scenario("a server's error on a field with no input shows above the form, as text", async ({ page, submit, says }) => {
  const errors = [{ pointer: "#/invitation", key: "required", detail: "You need an <b>invitation</b>." }];
  await page.route("**/api/signup", (route) => route.fulfill({ status: 422, json: { errors } }), { times: 1 });
  await submit(account);
  await says("form", errors[0].detail);
  await submit();
  await page.waitForSelector("[role=status]");
});

scenario("a switch of language rewords what shows, and keeps what was typed", async ({ page, submit, says, shoot }) => {
  await submit({ email: "river@", password: "short", budget: "2" });
  await says("password", "8", "en");
  await page.click("nav [lang=de]");
  await says("username", "Wählen Sie einen Benutzernamen.", "de");
  await says("password", "Zeichen", "de");
  await shoot("german");

  await page.click("nav [lang=ar]");
  for (const name of ["username", "email", "password", "budget"]) await says(name, ARABIC, "ar");
  await page.waitForSelector("html[lang=ar][dir=rtl] #password-messages p[dir=rtl]");
  assert.equal(await page.inputValue("#email"), "river@");
  await shoot("arabic");
});

scenario("a switch of language reads again what was no number, and changes none that was read", async ({ page, enter, submit, says, silent, sent }) => {
  await enter({ ...account, budget: "1.234,5" });
  await says("budget", /number/);
  await page.click("nav [lang=de]");
  await silent("budget");
  await page.click("nav [lang=en]");
  await submit();
  await page.waitForSelector("[role=status]");
  assert.equal(sent("/api/signup")[0].postDataJSON().budget, 1234.5);
});

for (const [locale, unclear, typed] of [["de-DE", "12.5", "1.234,5"], ["ar-EG", "1,234", "١٬٢٣٤٫٥"]]) {
  scenario(`a number is read as ${locale} writes it, and never guessed`, async ({ page, enter, submit, says, sent }) => {
    await enter({ ...account, budget: unclear });
    await says("budget", /./, locale.slice(0, 2));
    await submit({ budget: typed });
    await page.waitForSelector("[role=status]");
    assert.deepEqual(sent("/api/signup").map((request) => request.postDataJSON()), [{ ...account, budget: 1234.5 }]);
  }, locale);
}
