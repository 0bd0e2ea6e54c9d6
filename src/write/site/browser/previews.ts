import { all, copyOf, fromTemplate, linkAt, targetOf } from "./page.ts";

const previewed = "main a.citation-link, main a.term";
const gap = 8;

/** The entry is in this page, or in a template that the page carries for an entry elsewhere. */
function entryFor(link: HTMLAnchorElement): Node[] {
  const target = targetOf(link);
  if (!target) {
    const carried = all("template[data-preview]").find((each) => each.dataset.preview === link.getAttribute("href"));
    return carried instanceof HTMLTemplateElement ? [document.importNode(carried.content, true)] : [];
  }
  const term = target.closest("dt");
  if (!term) return [copyOf(target)];
  const meanings: Node[] = [];
  for (let next = term.nextElementSibling; next?.tagName === "DD"; next = next.nextElementSibling) {
    const meaning = document.createElement("div");
    meaning.append(copyOf(next));
    meanings.push(meaning);
  }
  return meanings;
}

function place(card: HTMLElement, link: HTMLElement): void {
  const [line = link.getBoundingClientRect()] = link.getClientRects();
  const { offsetWidth: width, offsetHeight: height } = card;
  const left = Math.min(line.left + line.width / 2 - width / 2, document.documentElement.clientWidth - width - gap);
  const below = link.getBoundingClientRect().bottom + gap;
  const fitsBelow = below + height < innerHeight || line.top < height + gap;
  card.style.left = `${Math.max(gap, left)}px`;
  card.style.top = `${fitsBelow ? below : line.top - gap - height}px`;
}

/** Shows a citation's reference or a term's meaning. As WCAG 1.4.13 asks, the card can be hovered and dismissed. */
export function previews(): void {
  const card = fromTemplate("preview");
  if (!card) return;
  document.querySelector("main")?.append(card);
  let current: HTMLAnchorElement | undefined;
  let timer: number | undefined;

  const show = (link: HTMLAnchorElement | undefined): void => {
    clearTimeout(timer);
    if (link === current) return;
    current?.removeAttribute("aria-describedby");
    const entry = link ? entryFor(link) : [];
    current = entry.length > 0 ? link : undefined;
    card.replaceChildren(...entry);
    card.hidden = !current;
    current?.setAttribute("aria-describedby", card.id);
    if (current) place(card, current);
  };
  const inCard = (target: EventTarget | null): boolean => target instanceof Node && card.contains(target);

  addEventListener("pointerover", ({ target, pointerType }) => {
    clearTimeout(timer);
    if (pointerType === "touch" || inCard(target)) return;
    const link = linkAt(target, previewed) ?? linkAt(document.activeElement, `:is(${previewed}):focus-visible`);
    timer = window.setTimeout(() => show(link), link ? 120 : 250);
  });
  addEventListener("focusin", ({ target }) => {
    if (!inCard(target)) show(linkAt(target, `:is(${previewed}):focus-visible`));
  });
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape") show(undefined);
  });
  const followLink = (): void => {
    if (current) place(card, current);
  };
  addEventListener("scroll", followLink, { passive: true });

  // A finger cannot hover, so its first tap shows the entry and its second follows the link.
  let touched = false;
  addEventListener("pointerdown", ({ pointerType }) => {
    touched = pointerType === "touch";
  });
  addEventListener("click", (event) => {
    if (inCard(event.target)) return;
    const link = linkAt(event.target, previewed);
    show(touched && link !== current ? link : undefined);
    if (current) event.preventDefault();
  });
}
