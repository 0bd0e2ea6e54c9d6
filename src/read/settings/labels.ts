import { existsSync, readFileSync } from "node:fs";
import { english, type Labels } from "../../model/labels.ts";
import type { Report } from "../../model/report.ts";
import type { Metadata, Settings } from "../../model/settings.ts";
import { asMetadata, asText, asTexts } from "../../model/values.ts";
import { packageFile } from "../../package.ts";
import { baseLanguage } from "../../text/language.ts";
import { nearest } from "../../text/nearest.ts";
import { readYaml } from "../yaml/index.ts";

export function translation(lang: string): Metadata | undefined {
  const file = packageFile("labels", `${baseLanguage(lang)}.yaml`);
  const yaml = existsSync(file) ? readYaml(readFileSync(file, "utf8"), { file }) : undefined;
  return yaml && yaml.fault === undefined ? yaml.metadata : undefined;
}

/** Pandoc's and pandoc-crossref's settings for the same words. */
const otherNames = {
  references: "reference-section-title",
  figure: "figprefix",
  table: "tblprefix",
  equation: "eqnprefix",
  listing: "lstprefix",
  section: "secprefix",
};

export function readLabels({ lang, metadata, positions }: Settings, report: Report): Labels {
  const own = asMetadata(metadata.labels);
  const translated = translation(lang);
  if (!translated && baseLanguage(lang) !== "en" && !metadata.labels) report("no-labels", positions.lang, { lang });
  const borrowed = Object.entries(otherNames).map(([key, setting]) => [key, asTexts(metadata[setting])[0]]);
  const labels: Labels & Record<string, string> = { ...english };
  for (const [key, value] of [...Object.entries(translated ?? {}), ...borrowed, ...Object.entries(own)]) {
    const name = String(key);
    if (!Object.hasOwn(english, name))
      report("unknown-setting", positions.labels, {
        key: `labels.${name}`,
        nearest: nearest(name, Object.keys(english)),
      });
    else if (asText(value)) labels[name] = String(value);
  }
  return labels;
}
