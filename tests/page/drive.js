// Uses a figure's page in Chromium, with real input, and prints what it shows after each action.
// Usage: node drive.js CHROMIUM PAGE SETTINGS ACTIONS, where the last two are JSON.

import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [executablePath, file, settings, actions] = process.argv.slice(2);
const quiet = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
const browser = await chromium.launch({ executablePath, args: quiet });
const context = await browser.newContext({
  viewport: { width: 1100, height: 750 },
  permissions: ["clipboard-read", "clipboard-write"],
  ...JSON.parse(settings),
});
const page = await context.newPage();
const session = await context.newCDPSession(page);
const url = pathToFileURL(file).href;

const faults = [];
page.on("console", (message) => faults.push(message.text()));
page.on("pageerror", (error) => faults.push(error.message));
page.on("dialog", (dialog) => { faults.push(`a dialog: ${dialog.message()}`); dialog.dismiss(); });
await context.route("**", (route) => {
  if (route.request().url() === url) return route.continue();
  faults.push(`a request: ${route.request().url()}`);
  return route.abort();
});
await page.goto(url);

const named = (name) => page.locator(`[data-name="${name}"]`).first();

async function centerOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Fingers that go in straight lines, each `[x, y, dx, dy]`. */
async function swipe(fingers) {
  const at = (share) => fingers.map(([x, y, dx, dy], id) => ({ x: x + dx * share, y: y + dy * share, id }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let step = 1; step <= 8; step++) {
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / 8) });
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

async function dragFrom({ x, y }, dx, dy) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 12 });
  await page.mouse.up();
}

const ACTIONS = {
  look: () => {},
  drag: async (name, dx, dy) => dragFrom(await centerOf(named(name)), dx, dy),
  pan: (dx, dy) => dragFrom({ x: 12, y: 300 }, dx, dy),
  async touch(name, dx, dy) {
    const { x, y } = await centerOf(named(name));
    await swipe([[x, y, dx, dy]]);
  },
  pinch: (spread) => swipe([[100, 30, -spread, 0], [160, 30, spread, 0]]),
  async scroll(dy) {
    await page.mouse.move(300, 300);
    await page.mouse.wheel(0, dy);
  },
  async keys(name, ...keys) {
    await named(name).focus();
    for (const key of keys) await page.keyboard.press(key);
  },
  slide: (number, value) => page.locator("input[type=range]").nth(number).fill(String(value)),
  click: (selector) => page.locator(selector).first().click(),
  photograph: (path) => page.screenshot({ path, fullPage: true }),
};

/** Runs in the page, once it has been still for long enough to write its text. */
async function state() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 250)));
  const shapes = {};
  for (const element of document.querySelectorAll("[data-name]")) {
    const along = (share) => element.getPointAtLength(share * element.getTotalLength());
    const isShown = getComputedStyle(element).display !== "none" && element.getAttribute("d") !== "";
    const points = () => element instanceof SVGPathElement
      ? Array.from({ length: 41 }, (_, i) => along(i / 40)).map(({ x, y }) => [x, y])
      : [[element.transform.baseVal[0].matrix.e, element.transform.baseVal[0].matrix.f]];
    shapes[element.dataset.name] = isShown ? points() : null;
  }
  const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
  return {
    shapes,
    text: document.querySelector("textarea").value,
    clipboard: await navigator.clipboard.readText().catch(() => null),
    title: document.title,
    labels: texts("#paper text"),
    claims: texts("#claims summary"),
    missing: texts("#missing")[0],
    background: getComputedStyle(document.body).backgroundColor,
    overflows: document.documentElement.scrollWidth > innerWidth,
  };
}

const states = [];
for (const [name, ...parameters] of JSON.parse(actions)) {
  await ACTIONS[name](...parameters);
  states.push(await page.evaluate(state));
}
await browser.close();
console.log(JSON.stringify({ states, faults }));
