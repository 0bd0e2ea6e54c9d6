/** Finds out which values each template gets, by watching Nunjucks while a course is built. */
import nunjucks from "nunjucks";
import { vi } from "vitest";
import { withMembers } from "../support/surface.ts";

const unopened = [
  // Their keys are the author's, or those of CSS and schema.org.
  "settings",
  "page.metadata",
  "rules[].boxes",
  "metadata.accessibility",
  // Listed once for all templates.
  "labels",
  // Of the same shape as their parents.
  "contents[].children",
  "page.outline[].children",
  // Pieces of the course's tree.
  "contents[].title",
  "contents[].chapter",
];

/** The way to each value that is there, as "course.groups[].title". */
function pathsIn(value: unknown, path: string): string[] {
  if (value === undefined) return [];
  if (typeof value !== "object" || value === null || unopened.includes(path)) return [path];
  if (Array.isArray(value)) {
    const objects = value.filter((item) => typeof item === "object");
    return [path, ...objects.flatMap((item) => pathsIn(item, `${path}[]`))].filter((each) => !each.endsWith("[]"));
  }
  return Object.entries(value).flatMap(([key, inner]) => pathsIn(inner, path ? `${path}.${key}` : key));
}

/** Eleventy's own data is for Eleventy to keep. */
function withoutEleventys(values) {
  if (!values?.eleventyPage) return values;
  const { course, labels, settings, root, stylesheets } = values;
  const own = Object.entries(values.page).filter(([key]) => key === "url" || !(key in values.eleventyPage));
  return { course, labels, settings, root, stylesheets, page: Object.fromEntries(own) };
}

/** Runs `work`, and lists each template that it filled, with its values and the templates that share them. */
export async function recordTemplates(work: () => Promise<void>): Promise<string[]> {
  const { prototype } = nunjucks.Environment;
  const { render } = prototype;
  const loads = vi.spyOn(prototype, "getTemplate");
  const found = new Set<string>();
  const renders = vi.spyOn(prototype, "render").mockImplementation(function (
    this: nunjucks.Environment,
    name,
    all,
    done,
  ) {
    loads.mockClear();
    const text = render.call(this, name, all);
    const values = withoutEleventys(all);
    done?.(null, text);
    const others = loads.mock.calls.map(([other]) => other).filter((other) => other !== name);
    const labels = values && "labels" in values ? Object.keys(values.labels ?? {}) : [];
    const members = [...others.map((other) => `(shared with ${other})`), ...pathsIn(values, "")];
    for (const line of [...withMembers(name, members), ...withMembers("labels", labels)]) found.add(line);
    return text;
  });
  try {
    await work();
  } finally {
    renders.mockRestore();
    loads.mockRestore();
  }
  return [...found];
}
