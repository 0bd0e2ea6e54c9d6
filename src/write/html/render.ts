/** The one renderer from the tree to HTML and XHTML. */
import { type Language, lessonLanguage, ownLanguage } from "../../model/lesson-language.ts";
import type { Kind, Node, NodeOf, Style } from "../../model/tree.ts";
import { escapeHtml, tag } from "../../text/markup.ts";
import { withAssetUrls } from "./assets.ts";
import { htmlAttributes } from "./attributes.ts";
import { box, codeBlock, figure, heading, paragraph, tabs } from "./blocks.ts";
import { element } from "./element.ts";
import { image } from "./image.ts";
import { formula, link } from "./inlines.ts";
import { definitionList, lineBlock, list } from "./lists.ts";
import { noteCall } from "./notes.ts";
import type { Profile, Renderer } from "./profile.ts";
import { table } from "./table.ts";

const styles: Record<Style, [name: string, className?: string]> = {
  emphasis: ["em"],
  strong: ["strong"],
  strikeout: ["del"],
  superscript: ["sup"],
  subscript: ["sub"],
  smallCaps: ["span", "smallcaps"],
  underline: ["u"],
};

function standard(node: Node, html: Renderer): string {
  switch (node.kind) {
    case "text":
      return escapeHtml(node.text);
    case "lineBreak":
      return "<br />\n";
    case "styled":
      return tag(styles[node.style][0], { class: styles[node.style][1] }, html.render(node.children));
    case "quoted":
      return node.marks === "double" ? `“${html.render(node.children)}”` : `‘${html.render(node.children)}’`;
    case "code":
      return tag("code", htmlAttributes(node.attributes), escapeHtml(node.text));
    case "formula":
      return formula(node);
    case "link":
      return link(node, html);
    case "image":
      return image(node, html);
    case "span": {
      const name = ["mark", "kbd", "dfn"].find((each) => node.attributes.classes.includes(each)) ?? "span";
      return tag(name, htmlAttributes(node.attributes), html.render(node.children));
    }
    case "note":
      return noteCall(node, html);
    case "citation":
      return tag("span", { class: "citation" }, html.render(node.children));
    case "crossReference":
      return tag("strong", {}, escapeHtml(`${node.label}?`));
    case "indexTerm":
      return node.id ? tag("span", { id: node.id, class: "index-term" }) : "";
    case "paragraph":
      return paragraph(node, html);
    case "heading":
      return heading(node, html);
    case "codeBlock":
      return codeBlock(node, html);
    case "blockQuote":
      return `<blockquote>\n${html.render(node.children)}</blockquote>\n`;
    case "list":
      return list(node, html);
    case "definitionList":
      return definitionList(node, html);
    case "lineBlock":
      return lineBlock(node, html);
    case "table":
      return table(node, html);
    case "figure":
      return figure(node, html);
    case "div":
      return `${tag("div", htmlAttributes(node.attributes), html.render(node.children))}\n`;
    case "box":
      return box(node, html);
    case "tabs":
      return tabs(node, html);
    case "rule":
      return "<hr />\n";
    case "pageBreak":
      return '<div class="page-break"></div>\n';
    case "element":
      return element(node, html);
    case "conditional":
      return html.render(node.children);
    // These direct the passes or an export, and show nothing themselves.
    case "listing":
    case "division":
    case "macros":
    case "raw":
      return "";
  }
}

function pageLanguage({ course, language }: Profile): Language {
  const [first, second] = course.lessons;
  return language ?? (first && !second ? lessonLanguage(first, course.settings) : course.settings);
}

export function createRenderer(profile: Profile): Renderer {
  const own = <K extends Kind>(kind: K, node: NodeOf<K>): string | undefined => profile.nodes?.[kind]?.(node, html);
  const page = pageLanguage(profile);
  const renderNode = (given: Node): string => {
    const node = withAssetUrls(given, profile);
    const outer = html.language;
    const inner = ownLanguage(node);
    if (inner) html.language = { ...outer, ...inner };
    const markup = own(node.kind, node) ?? standard(node, html);
    html.language = outer;
    return markup;
  };
  const html: Renderer = {
    profile,
    notes: [],
    language: {},
    direction: () => html.language.dir ?? page.dir,
    noteLanguages: new Map(),
    standard: (node) => standard(node, html),
    render(nodes) {
      let markup = "";
      let afterPlain = false;
      for (const node of nodes) {
        const plain = node.kind === "paragraph" && Boolean(node.plain);
        markup += (plain && afterPlain ? "\n" : "") + renderNode(node);
        afterPlain = plain;
      }
      return markup;
    },
  };
  return html;
}
