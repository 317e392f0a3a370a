// The `web` example in a real browser. `.ci/browser` starts the server and runs this.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const { BASE_URL, CHROMIUM, SCREENSHOTS } = process.env;
assert.ok(BASE_URL && CHROMIUM && SCREENSHOTS, "run this through .ci/browser");

const browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
after(() => browser.close());

/** Opens a page, and fails the test if its script throws or it shows a dialog. */
async function open(t, path, options = {}) {
  const page = await browser.newPage({ baseURL: BASE_URL, locale: "en-US", viewport: { width: 560, height: 600 }, ...options });
  const surprises = [];
  page.setDefaultTimeout(15_000);
  page.on("pageerror", (error) => surprises.push(error));
  page.on("dialog", (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
  t.after(async () => {
    await page.close();
    assert.deepEqual(surprises, []);
  });
  await page.goto(path);
  return page;
}

const input = (page, name) => page.locator(`[name="${name}"]`);
const shoot = (page, name) => page.screenshot({ path: `${SCREENSHOTS}/${name}.png`, fullPage: true });
const follow = (page, selector) => Promise.all([page.waitForEvent("load"), page.click(selector)]);
const heading = (page) => page.textContent(".error-summary h2");

async function submit(page, values = {}) {
  for (const [name, value] of Object.entries(values)) {
    await (value === true ? input(page, name).check() : input(page, name).fill(value));
  }
  await follow(page, "button[type=submit]");
}

/** What a screen reader says of an invalid input, once it is invalid. */
async function message(page, name) {
  const id = await page.getAttribute(`[name="${name}"][aria-invalid=true]`, "aria-describedby");
  return page.textContent(`#${id}[role=alert]`);
}

const account = { username: "river", email: "river@example.com", password: "long enough", repeat_password: "long enough", terms: true };
const order = { name: "Tea Drinker", tins: "2", card: "4242 4242 4242 4242", address: "1 Leaf Lane" };

test("English: the summary takes the focus and links to each field", async (t) => {
  const page = await open(t, "/");
  assert.equal(await page.locator("[aria-invalid], .error-summary").count(), 0);
  await shoot(page, "blank");
  await submit(page, { ...account, email: "river@", password: "short", repeat_password: "short" });

  assert.equal(await heading(page), "There are 2 problems to fix");
  assert.equal(await message(page, "email"), "Email must look like name@example.com.");
  assert.equal(await message(page, "password"), "Password must be at least 8 characters.");
  assert.equal(await page.locator(".error-summary[role=alert]:focus").count(), 1);
  await shoot(page, "english");

  await page.click(".error-summary a >> nth=1");
  assert.equal(await page.getAttribute(":focus", "name"), "password");
});

test("Polish: each count has its plural form", async (t) => {
  const page = await open(t, "/", { locale: "pl-PL" });
  assert.equal(await page.getAttribute("html", "lang"), "pl");
  await submit(page);
  assert.match(await heading(page), /5 błędów$/);
  await submit(page, { ...account, username: "ab", password: "short", repeat_password: "short" });
  assert.match(await heading(page), /2 błędy$/);
  assert.match(await message(page, "username"), /„Nazwa użytkownika”.* 3 znaki\.$/);
  assert.match(await message(page, "password"), /„Hasło”.* 8 znaków\.$/);
  await shoot(page, "polish");
  await submit(page, { ...account, username: "ab" });
  assert.match(await heading(page), /1 błąd$/);
});

test("Arabic: the page and its messages run right to left", async (t) => {
  const page = await open(t, "/", { locale: "ar-EG" });
  await submit(page, { ...account, username: "", password: "short" });
  assert.equal(await page.getAttribute("html", "dir"), "rtl");
  assert.match(await message(page, "password"), /كلمة المرور/);
  const gaps = await page.locator(".field-error[lang=ar]").first().evaluate((paragraph) => {
    const range = document.createRange();
    range.selectNodeContents(paragraph);
    const [text, box] = [range.getBoundingClientRect(), paragraph.getBoundingClientRect()];
    return { left: text.left - box.left, right: box.right - text.right };
  });
  assert.ok(gaps.right < 1 && gaps.left > 20, JSON.stringify(gaps));
  await shoot(page, "arabic");
});

test("the language switch beats the browser, and lasts", async (t) => {
  const page = await open(t, "/", { locale: "pl" });
  await follow(page, "a[hreflang=de]");
  await follow(page, "a:text('Kasse')");
  await submit(page, { ...order, tins: "9" });
  assert.equal(await message(page, "tins"), "Wir haben nur noch 5 Dosen.");
});

test("a language that is not offered gets English", async (t) => {
  const page = await open(t, "/?lang=%22%3E%3Cscript%3E", { locale: "ja" });
  await submit(page);
  assert.equal(await heading(page), "There are 5 problems to fix");
});

test("checkout overrides some messages, and sign-up keeps its own", async (t) => {
  const page = await open(t, "/checkout");
  await submit(page, { ...order, name: "", tins: "9", card: "4242 4242 4242 4241", address: "x" });
  assert.equal(await message(page, "name"), "We need this to send your order.");
  assert.equal(await message(page, "tins"), "We have only 5 tins left.");
  assert.equal(await message(page, "card"), "Check the long number on the front of your card.");
  assert.equal(await message(page, "address"), "Address must be at least 5 characters.");
  await shoot(page, "checkout");

  await follow(page, "a:text('Sign up')");
  await submit(page);
  assert.equal(await message(page, "username"), "Fill in “Username”.");
});

test("a script typed into a field stays text", async (t) => {
  // The name is capitalized, so this is spelled as it comes back. HTML reads tags in any case.
  const script = `"'></Textarea><script>alert(1)</script><img Src=x Onerror=alert(2)>`;
  const page = await open(t, "/checkout");
  await submit(page, { name: script, address: script });
  for (const name of ["name", "address"]) assert.equal(await input(page, name).inputValue(), script);
  assert.equal(await page.locator("main script, main img").count(), 0);

  await submit(page, { ...order, name: script });
  assert.equal(await page.textContent("h1"), `Thank you, ${script}. Your tea is on its way.`);
  assert.equal(await page.locator("main script, main img").count(), 0);
});

test("a field is checked when it loses focus, and no other is", async (t) => {
  const page = await open(t, "/");
  await input(page, "username").fill("admin");
  assert.equal(await page.locator("[aria-invalid]").count(), 0);
  await page.keyboard.press("Tab");
  assert.match(await message(page, "username"), /already in use/);
  assert.equal(await page.locator("[aria-invalid], .error-summary").count(), 1);

  await page.keyboard.type("river@");
  await input(page, "username").fill("river");
  await input(page, "username").blur();
  await page.waitForSelector("[name=username]:not([aria-invalid])");
  assert.deepEqual(await page.locator(".field-error").allTextContents(), ["Email must look like name@example.com."]);
});

test("a disabled field is not checked", async (t) => {
  const page = await open(t, "/checkout");
  await submit(page, { ...order, name: " tea drinker ", address: "" });
  assert.equal(await heading(page), "There is 1 problem to fix");
  await input(page, "delivery").selectOption("pickup");
  await page.waitForSelector("[name=address]:disabled:not([aria-invalid])");
  await submit(page);
  assert.equal(await page.textContent("h1"), "Thank you, Tea Drinker. Your tea is on its way.");
});

test("without JavaScript: values come back, passwords do not", async (t) => {
  const page = await open(t, "/", { javaScriptEnabled: false });
  await submit(page, { ...account, username: "admin", repeat_password: "mistyped" });
  assert.match(await message(page, "username"), /already in use/);
  assert.equal(await message(page, "repeat_password"), "Repeated password must be the same as “Password”.");
  assert.equal(await input(page, "email").inputValue(), account.email);
  assert.ok(await input(page, "terms").isChecked());
  assert.doesNotMatch(await page.content(), /long enough|mistyped/);

  await submit(page, account);
  assert.equal(await page.textContent("h1"), "Welcome, river!");
});

const chosen = (page) => page.locator(":checked").evaluateAll((all) => all.map((one) => one.value));

test("groups of options have names, descriptions and a link from the summary", async (t) => {
  const page = await open(t, "/taste", { javaScriptEnabled: false });
  for (const extra of ["Milk", "Lemon", "Honey"]) await page.getByRole("group", { name: "What you add" }).getByLabel(extra).check();
  await page.getByRole("listbox", { name: "When you drink it" }).selectOption([{ label: "Morning" }, { label: "Evening" }]);
  await submit(page, { name: "Tea Drinker" });

  assert.equal(await heading(page), "There are 2 problems to fix");
  assert.deepEqual(await chosen(page), ["milk", "lemon", "honey", "morning", "evening"]);
  const { nodes } = await (await page.context().newCDPSession(page)).send("Accessibility.getFullAXTree");
  const description = (name) => nodes.find((node) => node.role?.value === "group" && node.name?.value === name).description.value;
  assert.match(description("Favorite tea"), /“Favorite tea”/);
  assert.match(description("What you add"), /^Select up to two\. .* 2 /);
  await shoot(page, "taste");

  await page.click(".error-summary a:has-text('Favorite tea')");
  await page.keyboard.press("ArrowDown");
  assert.ok(await page.getByRole("radio", { name: "Green" }).isChecked());
  await page.click("label:text('Honey')");
  await submit(page);
  assert.equal(await page.textContent("h1"), "Thank you, Tea Drinker. We have noted your taste.");
});

test("a group's message comes and goes as boxes are ticked", async (t) => {
  const page = await open(t, "/taste", { locale: "ar" });
  for (const box of await input(page, "extras").all()) await box.check();
  await page.waitForSelector("fieldset[aria-describedby~=field-extras--messages] .field-error");
  await shoot(page, "taste-arabic");
  await input(page, "extras").last().uncheck();
  await page.waitForSelector("fieldset[aria-describedby=field-extras--hint]:not(:has(.field-error))");
});

test("a wrong number that comes back does not make the browser refuse right ones", async (t) => {
  const page = await open(t, "/taste");
  const accepts = async (value) => {
    await input(page, "steep").fill(value);
    return input(page, "steep").evaluate((steep) => steep.validity.valid);
  };
  assert.deepEqual([await accepts("-30"), await accepts("7")], [true, false]);
  for (const wrong of ["7", "1.5"]) {
    await submit(page, { steep: wrong });
    assert.equal(await page.getAttribute("[name=steep][aria-invalid=true]", "value"), wrong);
    assert.ok(await accepts("30"));
  }
});

test("a line break is one character, to the browser and to the rules", async (t) => {
  const page = await open(t, "/checkout");
  await submit(page, { ...order, address: "a\nbc" });
  assert.equal(await message(page, "address"), "Address must be at least 5 characters.");
});
