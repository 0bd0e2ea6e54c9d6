/** Starts a deck in the browser. */
declare const Reveal: { initialize(options: object): Promise<void>; on(event: string, listener: () => void): void };
declare const RevealNotes: object;

/** A slide that is too full gets smaller type, and past what can be read from the back of a room, it scrolls. */
function fit(): void {
  const slide = document.querySelector<HTMLElement>(".slides > section.present");
  if (!slide) return;
  const overflows = (): boolean =>
    slide.scrollHeight > slide.clientHeight + 1 || slide.scrollWidth > slide.clientWidth + 1;
  for (let size = 100; size >= 55; size -= 5) {
    slide.style.fontSize = `${size}%`;
    if (!overflows()) return;
  }
  slide.tabIndex = 0;
}

const options = {
  width: 1280,
  height: 720,
  margin: 0.02,
  center: false,
  hash: true,
  slideNumber: "c/t",
  transition: "none",
  display: "flex",
  scrollActivationWidth: 0,
  rtl: document.dir === "rtl",
  plugins: [RevealNotes],
};
Reveal.initialize(options).then(fit);
Reveal.on("slidechanged", fit);
document.fonts.addEventListener("loadingdone", fit);
for (const event of ["load", "toggle"]) document.addEventListener(event, fit, true);
