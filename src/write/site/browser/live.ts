/** What `serve` adds to each page: it reloads after a build, and shows the build's messages. */
const version = Number(document.currentScript?.dataset.version);
const place = `lessonpress-scroll ${location.pathname}`;
const scrolled = sessionStorage.getItem(place);
sessionStorage.removeItem(place);
if (scrolled) addEventListener("load", () => scrollTo({ top: Number(scrolled), behavior: "instant" }));

const panel = Object.assign(document.createElement("details"), { id: "lessonpress-messages" });
// A page that failed to build has no stylesheet.
panel.style.cssText =
  "position:fixed;inset:auto 1rem 1rem auto;z-index:99;max-width:min(52rem,92vw);max-height:50vh;overflow:auto;direction:ltr;" +
  "padding:.5rem 1rem;border-radius:6px;background:#fff4d6;color:#222;font:14px/1.45 monospace;white-space:pre-wrap;box-shadow:0 2px 14px #0005";

function show(state: { version: number; messages: string[]; failed: boolean }): void {
  if (state.version !== version) {
    sessionStorage.setItem(place, String(scrollY));
    location.reload();
    return;
  }
  const title = `${state.failed ? "The build failed. " : ""}Messages: ${state.messages.length}`;
  panel.replaceChildren(
    Object.assign(document.createElement("summary"), { textContent: title }),
    state.messages.join("\n\n"),
  );
  panel.open = state.failed || state.messages.length < 4;
  if (state.messages.length > 0) document.body.append(panel);
  else panel.remove();
}

// A browser allows a host six connections, so only the tab in sight holds one.
let events: EventSource | undefined;
function connect(): void {
  events?.close();
  events = document.hidden ? undefined : new EventSource("/lessonpress/events");
  events?.addEventListener("message", ({ data }) => show(JSON.parse(data)));
}
document.addEventListener("visibilitychange", connect);
connect();
