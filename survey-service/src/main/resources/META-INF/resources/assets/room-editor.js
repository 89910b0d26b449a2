// The grid on which a room is drawn. The text area holds the room, and is what the form sends.

const FLOOR = " ";
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
/** A room written with more places than this is edited as text alone. */
const MOST_PLACES = 10000;

const text = document.getElementById("rows");
const grid = document.getElementById("grid");
const count = document.getElementById("count");
const tools = [...text.form.elements.tool];
let marks = [];

const fill = (pattern, ...values) => pattern.replace(/%(\d)/g, (_, number) => values[number - 1]);
const buttonAt = (row, column) => grid.rows[row]?.cells[column]?.firstChild;
const placeOf = (button) => [button.closest("tr").rowIndex, button.parentNode.cellIndex];

function read(height = 0, width = 0) {
  const rows = text.value.replaceAll(".", FLOOR).split("\n");
  height = Math.max(height, rows.length + 1, 6);
  width = Math.max(width, ...rows.map((row) => row.length + 1), 10);
  marks = Array.from({ length: height }, (_, row) => [...(rows[row] ?? "").padEnd(width)]);
  draw();
}

function write() {
  text.value = marks.map((row) => row.join("").trimEnd()).join("\n").trimEnd();
  showCount();
}

function draw() {
  const body = grid.tBodies[0];
  body.replaceChildren();
  grid.hidden = marks.length * marks[0].length > MOST_PLACES;
  for (const row of grid.hidden ? [] : marks) {
    const line = body.insertRow();
    for (const column of row.keys()) {
      const button = line.insertCell().appendChild(document.createElement("button"));
      button.type = "button";
      button.tabIndex = line.rowIndex + column === 0 ? 0 : -1;
      paint(button, line.rowIndex, column);
    }
  }
  showCount();
}

function paint(button, row, column) {
  const mark = marks[row][column];
  const tool = tools.find(({ value }) => value === mark) ?? tools.at(-1);
  const kind = mark === FLOOR ? grid.dataset.floor : tool.parentNode.textContent;
  button.dataset.mark = mark;
  button.setAttribute("aria-label", fill(grid.dataset.place, row + 1, column + 1, kind));
}

function showCount() {
  const seats = marks.flat().filter((mark) => mark !== FLOOR).length;
  count.textContent = fill(count.dataset.text, seats);
  count.className = `badge ${seats < Number(count.dataset.pupils) ? "warn" : "good"}`;
}

grid.addEventListener("click", ({ target }) => {
  if (!target.matches("button")) return;
  const [row, column] = placeOf(target);
  const tool = tools.find(({ checked }) => checked).value;
  marks[row][column] = marks[row][column] === tool ? FLOOR : tool;
  paint(target, row, column);
  write();
});

grid.addEventListener("keydown", (event) => {
  const step = STEPS[event.key];
  if (!step) return;
  event.preventDefault();
  const [row, column] = placeOf(event.target);
  buttonAt(row + step[0], column + step[1])?.focus();
});

grid.addEventListener("focusin", ({ target }) => {
  grid.querySelector("[tabindex='0']").tabIndex = -1;
  target.tabIndex = 0;
});

document.getElementById("more-rows").addEventListener("click", () => read(marks.length + 1, marks[0].length));
document.getElementById("more-columns").addEventListener("click", () => read(marks.length, marks[0].length + 1));
document.getElementById("clear").addEventListener("click", () => {
  text.value = "";
  read(marks.length, marks[0].length);
});
text.addEventListener("input", () => read());
read();
