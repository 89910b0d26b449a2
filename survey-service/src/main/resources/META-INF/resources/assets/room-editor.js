// The grid on which a room is painted. The form's fields hold the room, and are what is sent.

import { dropDraft, keepDraft, readDraft } from "./room-drafts.js";
import { block, Drawing, extent, same } from "./room-drawing.js";

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
/** A room with more places than this is edited as text alone. */
const MOST_PLACES = 10000;
const FIELDS = ["rows", "furniture", "name", "version"];

const byId = (id) => document.getElementById(id);
const form = byId("room");
const fields = form.elements;
const grid = byId("grid");
const tools = [...fields.tool];
const { address } = form.dataset;

const undone = [];
let drawing;
let bounds;
/** While the rows are typed, a seat only hides the furniture that it passes over. */
let furniture;
let unkept = false;
/** A run of typing is one step to undo. */
let typed = false;
/** Whether the seats had got new numbers before the grid was last loaded. */
let renumbered = false;

const fill = (pattern, ...values) => pattern.replace(/%(\d)/g, (_, number) => values[number - 1]);
const values = () => Object.fromEntries(FIELDS.map((name) => [name, fields[name].value]));
const renumbers = () => renumbered || Boolean(drawing?.renumbers());
const buttonAt = (row, column) => grid.rows[row - bounds.top]?.cells[column - bounds.left]?.firstChild;
const placeOf = (cell) => [cell.closest("tr").rowIndex + bounds.top, cell.closest("td").cellIndex + bounds.left];

function nameOf(thing) {
  if (!thing) return grid.dataset.floor;
  const tool = tools.find(({ value }) => value === (thing.kind ?? thing.mark)) ?? tools.find(({ value }) => value === "T");
  return thing.label ?? tool.parentNode.textContent.trim();
}

/** What the chosen tool paints; nothing for the eraser. */
function brush() {
  const { value } = fields.tool;
  if (value.length <= 1) return value ? { mark: value } : undefined;
  return { kind: value, label: value === "other" ? fields.label.value.trim() || fields.label.placeholder : undefined };
}

function load(room) {
  renumbered = renumbers();
  const { top, left, bottom, right } = extent(room);
  bounds = { top: Math.min(top, -1), left: left - 1, bottom: Math.max(bottom + 2, 7), right: Math.max(right + 1, 10) };
  grid.hidden = (bounds.bottom - bounds.top) * (bounds.right - bounds.left) > MOST_PLACES;
  drawing = grid.hidden ? new Drawing() : Drawing.of(room);
  furniture = room.furniture;
  fields.furniture.value = JSON.stringify(grid.hidden ? furniture : drawing.pieces());
  build();
}

function build() {
  const body = grid.tBodies[0];
  body.replaceChildren();
  grid.style.setProperty("--columns", bounds.right - bounds.left + 1);
  for (let row = bounds.top; row <= bounds.bottom && !grid.hidden; row++) {
    const line = body.insertRow();
    for (let column = bounds.left; column <= bounds.right; column++) {
      const tabIndex = row === 1 && column === 1 ? 0 : -1;
      line.insertCell().append(Object.assign(document.createElement("button"), { type: "button", tabIndex }));
    }
  }
  show(drawing);
  showCount();
}

function show(shown) {
  grid.querySelectorAll(".label").forEach((label) => label.remove());
  for (const button of grid.querySelectorAll("button")) {
    const [row, column] = placeOf(button);
    const thing = shown.at(row, column);
    button.dataset.look = thing?.kind ?? thing?.mark.replace(/[a-z]/i, "T") ?? "";
    button.setAttribute("aria-label", fill(grid.dataset.place, row - bounds.top + 1, column - bounds.left + 1, nameOf(thing)));
  }
  for (const piece of shown.pieces()) {
    const label = Object.assign(document.createElement("span"), { className: "label", textContent: nameOf(piece), ariaHidden: "true" });
    label.classList.toggle("upright", piece.height > piece.width);
    Object.assign(label.style, { width: `${100 * piece.width}%`, height: `${100 * piece.height}%` });
    buttonAt(piece.row, piece.column).after(label);
  }
}

function showCount() {
  const count = byId("count");
  const seats = fields.rows.value.replace(/[\s.]/g, "").length;
  count.textContent = fill(count.dataset.text, seats);
  count.className = `badge ${seats < Number(count.dataset.pupils) ? "warn" : "good"}`;
  byId("renumbered").hidden = !fields.room.value || !renumbers();
  byId("undo").disabled = undone.length === 0;
}

function remember(more = {}) {
  unkept = !keepDraft(address, { ...values(), renumbered: renumbers(), ...more });
}

function write(room) {
  furniture = room.furniture;
  fields.rows.value = room.rows;
  fields.furniture.value = JSON.stringify(furniture);
  remember();
}

function beforeChange() {
  typed = false;
  undone.push({ drawing, bounds, renumbered, room: { rows: fields.rows.value, furniture: JSON.parse(fields.furniture.value) } });
}

/** Floor can be written in more than one way, and other rows would put the room's charts out of date. */
function withSavedRows(room) {
  const saved = fields.rows.defaultValue;
  return Drawing.of({ rows: saved, furniture: [] }).room().rows === room.rows ? { ...room, rows: saved } : room;
}

function paint(places, thing) {
  beforeChange();
  drawing = drawing.with(places, thing);
  write(withSavedRows(drawing.room()));
  show(drawing);
  showCount();
}

function replace(room) {
  beforeChange();
  write(room);
  load(room);
}

function undo() {
  const earlier = undone.pop();
  if (!earlier) return;
  typed = false;
  const focused = grid.contains(document.activeElement) && placeOf(document.activeElement);
  ({ drawing, bounds, renumbered } = earlier);
  write(earlier.room);
  grid.hidden = (bounds.bottom - bounds.top) * (bounds.right - bounds.left) > MOST_PLACES;
  build();
  if (focused) buttonAt(...focused)?.focus();
}

function toggle(place) {
  paint([place], same(drawing.at(...place), brush()) ? undefined : brush());
}

/** The place under a pointer, or the nearest one where it has left the grid. */
function placeUnder({ clientX, clientY }) {
  const { x, y, width, height } = grid.tBodies[0].getBoundingClientRect();
  const along = (share, first, last) => Math.min(last, Math.max(first, first + Math.floor(share * (last - first + 1))));
  return [along((clientY - y) / height, bounds.top, bounds.bottom), along((clientX - x) / width, bounds.left, bounds.right)];
}

// A drag fills the block between its two ends.
grid.tBodies[0].addEventListener("pointerdown", (start) => {
  if (!start.isPrimary || start.button !== 0) return;
  const from = placeUnder(start);
  const listeners = new AbortController();
  const on = (type, listener) => document.addEventListener(type, (event) => {
    if ((event.pointerId ?? start.pointerId) === start.pointerId) listener(event);
  }, { signal: listeners.signal });
  const cancel = () => {
    listeners.abort();
    show(drawing);
  };
  on("pointermove", (event) => show(drawing.with(block(from, placeUnder(event)), brush())));
  on("pointerup", (event) => {
    listeners.abort();
    const places = block(from, placeUnder(event));
    if (places.length === 1) toggle(from);
    else paint(places, brush());
  });
  on("pointercancel", cancel);
  on("keydown", ({ key }) => key === "Escape" && cancel());
});

// A click without a count comes from the keys or a screen reader.
grid.addEventListener("click", ({ target, detail }) => {
  if (detail === 0 && target.matches("button")) toggle(placeOf(target));
});

grid.addEventListener("keydown", (event) => {
  const [row, column] = placeOf(event.target);
  const step = STEPS[event.key];
  if (event.key === "Delete" || event.key === "Backspace") paint([[row, column]]);
  if (!step || event.altKey) return;
  event.preventDefault();
  const next = [row + step[0], column + step[1]];
  if (event.shiftKey && buttonAt(...next)) paint([[row, column], next], brush());
  buttonAt(...next)?.focus();
});

grid.addEventListener("focusin", ({ target }) => {
  grid.querySelector("[tabindex='0']").tabIndex = -1;
  target.tabIndex = 0;
});

document.addEventListener("keydown", (event) => {
  const typing = event.target.matches("textarea, input:not([type])");
  if ((event.ctrlKey || event.metaKey) && event.key === "z" && !typing) undo();
});

function grow(side) {
  bounds = { ...bounds, [side]: bounds[side] + 1 };
  build();
}

byId("more-rows").addEventListener("click", () => grow("bottom"));
byId("more-columns").addEventListener("click", () => grow("right"));
byId("undo").addEventListener("click", undo);
byId("clear").addEventListener("click", () => replace({ rows: "", furniture: JSON.parse(fields.furniture.value) }));
for (const preset of form.querySelectorAll("[data-rows]")) {
  preset.addEventListener("click", () => replace({ rows: preset.dataset.rows, furniture: JSON.parse(preset.dataset.furniture) }));
}
fields.rows.addEventListener("beforeinput", () => {
  if (!typed) beforeChange();
  typed = true;
});
fields.rows.addEventListener("input", () => {
  load({ rows: fields.rows.value, furniture });
  remember();
});
fields.name.addEventListener("input", () => remember());
// Enter would save the room, while the teacher means to go on and paint.
fields.label.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());

// On the window, to come after the question that may cancel a removal.
addEventListener("submit", ({ target, submitter, defaultPrevented }) => {
  if (target !== form || defaultPrevented) return;
  if (submitter?.id !== "remove" || readDraft(address)) remember({ sent: true });
  unkept = false;
});
for (const link of form.querySelectorAll("[data-discard]")) {
  link.addEventListener("click", () => {
    dropDraft(address);
    unkept = false;
  });
}
addEventListener("beforeunload", (event) => unkept && event.preventDefault());

// A draft keeps the version that it started from, so that it cannot overwrite what a colleague has saved since.
const draft = readDraft(address);
renumbered = Boolean(draft?.renumbered);
if ("refused" in form.dataset) {
  remember();
} else if (draft) {
  FIELDS.forEach((name) => { fields[name].value = draft[name]; });
  byId("restored").hidden = false;
}
load({ rows: fields.rows.value, furniture: JSON.parse(fields.furniture.value) });
