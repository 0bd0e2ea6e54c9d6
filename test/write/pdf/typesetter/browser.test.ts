import { expect, test } from "vitest";
import { findBrowser } from "../../../../src/write/pdf/typesetter/browser.ts";

test("with no browser, the message says how to get one", async () => {
  await expect(findBrowser(undefined, { platform: "win32", arch: "x64", env: {} })).rejects.toThrow(
    /no browser was found.*Install Google Chrome/s,
  );
  await expect(findBrowser("/nowhere/chrome")).rejects.toThrow(/missing-browser/);
});
