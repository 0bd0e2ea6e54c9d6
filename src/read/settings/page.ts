import type { Course, Lesson } from "../../model/course.ts";
import type { Report } from "../../model/report.ts";
import type { Declared, Margins, PageSettings, Value } from "../../model/settings.ts";
import { asMetadata, asText, isMetadata } from "../../model/values.ts";
import { pageKeys, ranked } from "../course/declared.ts";
import { valuesOf } from "./values.ts";

const units: Record<string, number> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };
const papers: Record<string, string> = {
  a3: "297x420mm",
  a4: "210x297mm",
  a5: "148x210mm",
  a6: "105x148mm",
  b4: "250x353mm",
  b5: "176x250mm",
  letter: "8.5x11in",
  legal: "8.5x14in",
  executive: "7.25x10.5in",
  tabloid: "11x17in",
};

export function paperSize(value: Value): PageSettings["paper"] {
  const name = (asText(value) ?? "").toLowerCase().replace(/paper$|^us-?/g, "");
  const [, width, first, height, unit = ""] =
    /^([\d.]+)\s*([a-z]{2})?\s*[x× ]\s*([\d.]+)\s*([a-z]{2})$/.exec(String(papers[name] ?? name)) ?? [];
  const size = { width: Number(width) * (units[first ?? unit] ?? 0), height: Number(height) * (units[unit] ?? 0) };
  return Object.values(size).every((side) => side >= 70 && side <= 1200) ? size : undefined;
}

function length(value: Value): number | undefined {
  const [, amount, unit = "mm"] = /^([\d.]+)\s*(mm|cm|in|pt)?$/.exec(asText(value) ?? "") ?? [];
  const millimetres = Number(amount) * (units[unit] ?? 1);
  return millimetres <= 30 ? millimetres : undefined;
}

function margins(value: Value): Margins | undefined {
  if (value === false) return {};
  if (!isMetadata(value)) return asText(value) ? { center: asText(value) } : undefined;
  const { left, center = value.centre, right } = value;
  const known = Object.keys(value).every((key) => /^(left|center|centre|right)$/.test(key));
  // YAML reads an unquoted {page} as a map.
  const slot = (given?: Value): string | undefined =>
    isMetadata(given) ? `{${Object.keys(given)[0]}}` : asText(given);
  return known ? { left: slot(left), center: slot(center), right: slot(right) } : undefined;
}

export function readPageSettings(declared: Declared, report: Report): PageSettings {
  const values = valuesOf(declared, report);
  const orientation = values.oneOf("orientation", ["portrait", "landscape"] as const) ?? "portrait";
  const size = values.checked("papersize", "a4, a5, b5, letter, legal or a size such as 6x9in", paperSize);
  const turned = size && orientation === "landscape" && size.height > size.width;
  const fonts = asMetadata(
    values.checked("fonts", "body, heading, code and fallback", (value) => (isMetadata(value) ? value : undefined)),
  );
  const font = (role: string) => values.files("fonts", fonts[role] ?? []);
  return {
    paper: turned ? { width: size.height, height: size.width } : size,
    orientation,
    columns: values.count("columns", 1, 4) ?? 1,
    logo: values.files("logo")[0],
    header: values.checked("header", "left, center and right", margins),
    footer: values.checked("footer", "left, center and right", margins),
    css: values.files("css"),
    fonts: { body: font("body"), heading: font("heading"), code: font("code"), fallback: font("fallback") },
    theme: values.files("theme")[0],
    titlepage: values.flag("titlepage") ?? false,
    toc: values.flag("toc"),
    tocDepth: values.count("toc-depth", 1, 6),
    linksAsNotes: values.flag("links-as-notes") ?? false,
    cropMarks: values.flag("crop-marks") ?? false,
    bleed: values.checked("bleed", "a length such as 3mm", length) ?? 0,
    append: values.files("append"),
  };
}

/** For a lesson's own handout: its front matter over the course's settings, and flags over both. */
export function pageSettingsOf({ settings }: Course, lesson: Lesson, report: Report): PageSettings {
  const only = ({ metadata, positions }: Declared, keep: (key: string) => boolean): Declared => ({
    metadata: Object.fromEntries(Object.entries(metadata).filter(([key]) => pageKeys.includes(key) && keep(key))),
    positions,
  });
  const flags = only(settings, (key) => settings.positions[key]?.file === "");
  const own = only(lesson, () => true);
  // What is appended to the book is not appended to each handout.
  const inherited = only(settings, (key) => key !== "append");
  return readPageSettings(ranked(flags, own, inherited), report);
}
