import type { Dialect } from "../../course/layout.ts";
import { defineSyntax } from "../../markdown/syntax.ts";
import { chunk } from "./chunk.ts";

export const knitr: Dialect = { everywhere: defineSyntax("knitr", { fences: [chunk] }) };
