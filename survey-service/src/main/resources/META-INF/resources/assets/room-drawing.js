// A room as places on a grid, each with a seat's mark or a part of some furniture. Row 1, column 1 is where the rows of
// text begin; furniture may lie before that.

const key = (row, column) => `${row},${column}`;
const range = (from, to) => Array.from({ length: to - from + 1 }, (_, step) => from + step);

/** Every [row, column] of the block with these two corners. */
export function block([row, column], [otherRow, otherColumn]) {
  const columns = range(Math.min(column, otherColumn), Math.max(column, otherColumn));
  return range(Math.min(row, otherRow), Math.max(row, otherRow)).flatMap((at) => columns.map((across) => [at, across]));
}

export const same = (one, other) => one?.mark === other?.mark && one?.kind === other?.kind && one?.label === other?.label;

/** The first and last row and column that a room needs. */
export function extent({ rows, furniture }) {
  const lines = rows.split("\n");
  return {
    top: Math.min(0, ...furniture.map(({ row }) => row)),
    left: Math.min(0, ...furniture.map(({ column }) => column)),
    bottom: Math.max(lines.length, ...furniture.map(({ row, height }) => row + height - 1)),
    right: Math.max(...lines.map(({ length }) => length), ...furniture.map(({ column, width }) => column + width - 1)),
  };
}

export class Drawing {
  #places = new Map();

  /** A seat takes the place of furniture. */
  static of({ rows, furniture }) {
    const drawing = new Drawing();
    for (const { kind, label, row, column, height, width } of furniture) {
      drawing.#put(block([row, column], [row + height - 1, column + width - 1]), { kind, label: label ?? undefined });
    }
    rows.split("\n").forEach((line, row) => [...line].forEach((mark, column) => {
      if (mark !== " " && mark !== ".") drawing.#put([[row + 1, column + 1]], { mark });
    }));
    return drawing;
  }

  #put(places, thing) {
    for (const [row, column] of places) {
      if (thing) this.#places.set(key(row, column), { ...thing, row, column });
      else this.#places.delete(key(row, column));
    }
  }

  at(row, column) {
    return this.#places.get(key(row, column));
  }

  /** A copy with this in those places; without a thing they become floor. */
  with(places, thing) {
    const copy = new Drawing();
    copy.#places = new Map(this.#places);
    copy.#put(places, thing);
    return copy;
  }

  /** Equal places that touch, as blocks. */
  pieces() {
    const left = new Map([...this.#places].filter(([, { kind }]) => kind));
    const pieces = [];
    for (const start of [...left.values()].sort((a, b) => a.row - b.row || a.column - b.column)) {
      const { kind, label, row, column } = start;
      const goesOn = (place) => same(left.get(key(...place)), start);
      if (!goesOn([row, column])) continue;
      let [height, width] = [1, 1];
      while (goesOn([row, column + width])) width++;
      while (block([row + height, column], [row + height, column + width - 1]).every(goesOn)) height++;
      block([row, column], [row + height - 1, column + width - 1]).forEach((place) => left.delete(key(...place)));
      pieces.push({ kind, label, row, column, height, width });
    }
    return pieces;
  }

  get #seats() {
    return [...this.#places.values()].filter(({ mark }) => mark);
  }

  /** Whether a seat was put before the first row or column, which gives all others new numbers. */
  renumbers() {
    return this.#seats.some(({ row, column }) => row < 1 || column < 1);
  }

  /** As the server takes it. */
  room() {
    const seats = this.#seats;
    const down = Math.max(0, ...seats.map(({ row }) => 1 - row));
    const across = Math.max(0, ...seats.map(({ column }) => 1 - column));
    const lines = [];
    for (const { mark, row, column } of seats) (lines[row + down - 1] ??= [])[column + across - 1] = mark;
    return {
      rows: Array.from(lines, (line = []) => Array.from(line, (mark = " ") => mark).join("")).join("\n"),
      furniture: this.pieces().map((piece) => ({ ...piece, row: piece.row + down, column: piece.column + across })),
    };
  }
}
