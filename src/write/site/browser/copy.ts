import { all, fromTemplate, one } from "./page.ts";

async function copy(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent ?? "");
    return true;
  } catch {
    // A site on plain HTTP, as on a classroom's network, has no clipboard but the selection's.
    getSelection()?.selectAllChildren(code);
    return document.execCommand("copy");
  }
}

export function copyButtons(): void {
  for (const code of all("main pre > code")) {
    const frame = fromTemplate("copy");
    const listing = code.parentElement;
    if (!frame || !listing) continue;
    listing.replaceWith(frame);
    frame.prepend(listing);
    const status = one("[role=status]", frame);
    one(":scope > button", frame)?.addEventListener("click", async () => {
      if (!(await copy(code))) return;
      status?.replaceChildren(frame.dataset.copied ?? "");
      setTimeout(() => status?.replaceChildren(), 2000);
    });
  }
}
