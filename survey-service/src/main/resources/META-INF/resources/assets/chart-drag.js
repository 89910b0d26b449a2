// Dragging a pupil to a seat. Pointer events serve mouse, pen and finger alike, which HTML's own drag and drop does not.

const SLACK = 6;

const seatUnder = ({ clientX, clientY }) => document.elementFromPoint(clientX, clientY)?.closest(".seat[data-row]");

export function onDrag(drop) {
  document.addEventListener("pointerdown", (start) => {
    const from = start.target.closest(".seat[data-pupil]:not(.locked)");
    if (from && start.isPrimary && start.button === 0) follow(from, start, drop);
  });
}

function follow(from, start, drop) {
  const listeners = new AbortController();
  const on = (type, listener) => document.addEventListener(type, listener, { signal: listeners.signal });
  const carried = Object.assign(document.createElement("div"), {
    className: "carried",
    textContent: from.querySelector(".name").textContent,
  });
  let over;

  function end() {
    listeners.abort();
    carried.remove();
    from.classList.remove("dragged");
    over?.classList.remove("drop-here");
  }

  on("pointermove", (event) => {
    if (!carried.isConnected) {
      if (Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < SLACK) return;
      document.body.append(carried);
      from.classList.add("dragged");
    }
    Object.assign(carried.style, { left: `${event.clientX}px`, top: `${event.clientY}px` });
    over?.classList.remove("drop-here");
    over = seatUnder(event);
    over?.classList.add("drop-here");
  });
  on("pointerup", () => {
    end();
    if (over && over !== from) drop(from, over);
  });
  on("pointercancel", end);
  on("keydown", ({ key }) => key === "Escape" && end());
}
