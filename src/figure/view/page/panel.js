// What stands beside the figure: the sliders, and the text at this position.

/** @typedef {import("./machine.js").Machine} Machine */
/** @typedef {import("./machine.js").Place} Place */

/** A slider has about so many steps. */
const SLIDER_STEPS = 200;

/**
 * Adds a slider and a field for each free number.
 * @param {Element} section
 * @param {Machine} machine
 * @param {() => void} changed
 * @returns {() => void} Shows the numbers that the machine has.
 */
export function addSliders(section, machine, changed) {
  const shows = machine.data.sliders.map(({ name, slot, range: [low, high] }) => {
    const label = section.appendChild(document.createElement("label"));
    label.appendChild(document.createElement("span")).textContent = name;
    const step = `1e${Math.floor(Math.log10((high - low) / SLIDER_STEPS))}`;
    const inputs = [{ type: "range", min: low, max: high, step }, { type: "number", step: "any" }].map((settings) =>
      label.appendChild(Object.assign(document.createElement("input"), settings, { ariaLabel: name })));
    const show = (/** @type {?HTMLInputElement} */ typedIn = null) => {
      for (const input of inputs) if (input !== typedIn) input.value = String(Number(machine.values[slot].toPrecision(12)));
    };
    for (const input of inputs) {
      input.addEventListener("input", () => {
        if (!Number.isFinite(input.valueAsNumber)) return;
        machine.write([slot], [input.valueAsNumber]);
        show(input);
        changed();
      });
    }
    return show;
  });
  return () => shows.forEach((show) => show());
}

/**
 * The figure's text, with each thing that has moved in its new place.
 * @param {Machine} machine
 */
export function currentText(machine) {
  return machine.data.text.map((piece) => (typeof piece === "string" ? piece : placeText(machine, piece))).join("");
}

/**
 * @param {Machine} machine
 * @param {Place} place
 */
function placeText(machine, { original, coordinates, watched, digits, isBracketed }) {
  const numbers = machine.read(coordinates);
  if (!machine.hasChanged(watched) || !numbers.every(Number.isFinite)) return original;
  // What is tiny beside the largest coordinate is only an error of rounding.
  const least = Math.max(...numbers.map(Math.abs)) / 10 ** digits;
  const text = numbers.map((x) => (Math.abs(x) < least ? 0 : Number(x.toPrecision(digits)))).join(", ");
  return isBracketed ? `(${text})` : text;
}

/**
 * @param {HTMLButtonElement} button
 * @param {HTMLTextAreaElement} area
 */
export async function copyText(button, area) {
  const SHOWN_MILLISECONDS = 1500;
  area.select();
  try {
    await navigator.clipboard.writeText(area.value);
    button.textContent = "Copied";
  } catch {
    // A page in a frame may have no clipboard. The text is selected, so the keys still work.
    button.textContent = "Press Ctrl-C";
  }
  setTimeout(() => { button.textContent = "Copy"; }, SHOWN_MILLISECONDS);
}
