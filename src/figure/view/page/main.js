// Puts the page together.

import { Dragging, ZOOM_STEP } from "./dragging.js";
import { Drawn, addElement } from "./drawing.js";
import { Machine } from "./machine.js";
import { addSliders, copyText, currentText } from "./panel.js";
import { Viewport } from "./viewport.js";

/** The text is written once the figure has been still for so many milliseconds. */
const STILL = 80;
/** So many of the things that have no real value are named. */
const MISSING_NAMED = 6;

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} kind
 */
function byId(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new Error(`the page has no element ${id}`);
  return element;
}

/** @param {Drawn[]} drawn */
function missingText(drawn) {
  const names = [...new Set(drawn.filter(({ exists }) => !exists).flatMap(({ shape }) => shape.name ?? []))];
  const more = names.length > MISSING_NAMED ? ` and ${names.length - MISSING_NAMED} more` : "";
  return names.length > 0 ? `No real solution here: ${names.slice(0, MISSING_NAMED).join(", ")}${more}` : "";
}

function start() {
  /** @type {import("./machine.js").Data} */
  const data = JSON.parse(byId("data", HTMLScriptElement).text);
  const [paper, area, missing] = [byId("paper", SVGSVGElement), byId("text", HTMLTextAreaElement), byId("missing", HTMLElement)];
  const [machine, viewport] = [new Machine(data), new Viewport(paper, data.window)];
  const [fills, marks, labels, handles] = [0, 1, 2, 3].map(() => addElement(paper, "g", {}));
  const drawn = data.shapes.map((shape) => new Drawn(shape, { fills, marks, labels, handles }, data.fontSize));

  let [frame, timer] = [0, 0];
  const draw = () => {
    frame = 0;
    machine.update();
    drawn.forEach((one) => one.update(machine, viewport));
    const text = missingText(drawn);
    if (missing.textContent !== text) missing.textContent = text;
  };
  const writeText = () => {
    machine.settle();
    draw();
    const text = currentText(machine);
    if (area.value !== text) area.value = text;
  };
  // However many events come, the figure is drawn once for each frame.
  const changed = () => {
    frame ||= requestAnimationFrame(draw);
    clearTimeout(timer);
    timer = window.setTimeout(writeText, STILL);
  };

  const showNumbers = addSliders(byId("numbers", HTMLElement), machine, changed);
  new Dragging(machine, viewport, drawn.filter(({ shape }) => shape.handle), changed);
  new ResizeObserver(() => { viewport.resize(); changed(); }).observe(paper);
  /** @type {Record<string, (button: HTMLButtonElement) => void>} */
  const actions = {
    "zoom-in": () => viewport.magnify(ZOOM_STEP, [0, 0]),
    "zoom-out": () => viewport.magnify(1 / ZOOM_STEP, [0, 0]),
    reset: () => { machine.reset(); viewport.reset(); showNumbers(); },
    copy: (button) => { writeText(); copyText(button, area); },
  };
  for (const [id, action] of Object.entries(actions)) {
    const button = byId(id, HTMLButtonElement);
    button.addEventListener("click", () => { action(button); changed(); });
  }
  showNumbers();
  writeText();
}

start();
