import { posix } from "node:path";
import { asText } from "../../../model/values.ts";
import type { IncludeForm } from "../../markdown/reader.ts";

/** `{{file.md}}`, or `{{file.*}}` for the file that suits the output. It is looked for in `Transclude Base` first. */
export const transclusion: IncludeForm = {
  pattern: /\{\{([^\s{}<#][^{}]{0,300}\.[\w*]+)\}\}/,
  read([, name = ""], { inCode, alone, metadata }, reader) {
    if (inCode && !reader.has("mmd_references")) return undefined;
    const names = name.endsWith(".*") ? ["html", "md", "txt"].map((type) => name.replace(/\*$/, type)) : [name];
    const base = asText(metadata["transclude-base"]);
    const candidates = names.flatMap((each) => (base ? [posix.join(base, each), each] : [each]));
    const namesLesson = alone && /\.(md|mmd|txt|markdown|\*)$/i.test(name);
    return { name, candidates, optional: !namesLesson };
  },
};
