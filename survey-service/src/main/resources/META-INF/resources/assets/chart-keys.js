const DIRECTIONS = { arrowleft: [-1, 0], arrowright: [1, 0], arrowup: [0, -1], arrowdown: [0, 1] };

function centre(seat) {
  const { x, y, width, height } = seat.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

// The nearest seat in an arrow key's direction, preferring one that is straight ahead. Rooms may have any shape.
export function seatTowards(key, from, seats) {
  const [dx, dy] = DIRECTIONS[key];
  const [x, y] = centre(from);
  return seats
    .map((seat) => {
      const [otherX, otherY] = centre(seat);
      const ahead = (otherX - x) * dx + (otherY - y) * dy;
      const aside = Math.abs((otherX - x) * dy + (otherY - y) * dx);
      return { seat, ahead, cost: ahead + 5 * aside };
    })
    .filter(({ ahead }) => ahead > from.offsetHeight / 3)
    .sort((a, b) => a.cost - b.cost)[0]?.seat;
}
