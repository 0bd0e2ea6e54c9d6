import { all, isShown, one, targetOf } from "./page.ts";

/** A note floats from the end of its paragraph. This lifts it beside its call, as far as the note above allows. */
export function raiseSidenotes(): void {
  const lesson = one(".lesson");
  const notes = all(".lesson > .sidenote");
  if (!lesson || notes.length === 0) return;
  new ResizeObserver(() => {
    for (const note of notes) note.style.top = "";
    let floor = Number.NEGATIVE_INFINITY;
    const lifts = notes.map((note) => {
      const back = one(".note-back", note);
      const call = back instanceof HTMLAnchorElement && targetOf(back);
      const { top, height } = note.getBoundingClientRect();
      const floats = getComputedStyle(note).float !== "none";
      const wanted =
        floats && call && isShown(call) ? Math.min(top, Math.max(floor, call.getBoundingClientRect().top)) : top;
      floor = wanted + height + 12;
      return wanted - top;
    });
    notes.forEach((note, index) => {
      note.style.top = `${lifts[index]}px`;
    });
  }).observe(lesson);
}
