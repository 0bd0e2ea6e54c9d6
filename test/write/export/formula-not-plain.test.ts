import { expect } from "vitest";
import { testMessage } from "../../support/messages.ts";

testMessage("formula-not-plain", "a formula that could read a file is exported as code", {
  files: { "a.md": "# A\n\n$\\TextOrMath{\\input{x}}{b}$ and $x^2$" },
  options: { formats: ["latex"] },
  at: "a.md:3",
  severity: "warning",
  says: '"\\TextOrMath"',
  shows: (built) =>
    expect(String(built.file(/\.tex$/))).toMatch(/\\texttt\{\\textbackslash\{\}TextOrMath.*\\\(x\^2\\\)/s),
});
