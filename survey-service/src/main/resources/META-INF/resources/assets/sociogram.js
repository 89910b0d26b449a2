// Pointing at a pupil, or tapping one, brings out their choices and fades the rest.

const sociogram = document.querySelector(".sociogram");

sociogram?.addEventListener("pointerover", ({ target }) => {
  const pupil = target.closest(".node")?.dataset.pupil;
  const linked = new Set([pupil]);
  for (const line of sociogram.querySelectorAll("line")) {
    const { from, to } = line.dataset;
    const theirs = from === pupil || to === pupil;
    line.classList.toggle("faded", pupil !== undefined && !theirs);
    if (theirs) linked.add(from).add(to);
  }
  for (const node of sociogram.querySelectorAll(".node")) {
    node.classList.toggle("faded", pupil !== undefined && !linked.has(node.dataset.pupil));
  }
});
