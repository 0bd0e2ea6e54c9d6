/** Raw HTML of any age as something valid and readable in a document: no script, no frame, nothing from the network. */

import { type Course, mapBodies } from "../../../model/course.ts";
import { span } from "../../../model/nodes.ts";
import { publishedUrl } from "../../../model/published-url.ts";
import type { Report } from "../../../model/report.ts";
import type { Link, Node } from "../../../model/tree.ts";
import { changeInside, rewrite } from "../../../model/walk.ts";
import { offlineSvg } from "../../../resolve/images/offline-drawing.ts";
import { bytesOf } from "../../../resolve/images/sources.ts";
import { mapImages, standIn } from "../../../resolve/images/stand-in.ts";
import { shortAddress } from "../../../text/addresses.ts";
import { leadsOutside } from "../../../text/css.ts";
import { cssAddresses } from "../../../text/css-addresses.ts";
import { mediaTypes } from "../../../text/image-types.ts";
import { shownImages } from "../shown-images.ts";
import { sanitizeAttributes } from "./attributes.ts";
import { sanitizeDrawing } from "./drawing.ts";
import { embedded, isEmbedding, sanitizeElement } from "./element.ts";
import { sanitizeMaths } from "./maths.ts";
import { withValidNesting } from "./nesting.ts";

function isUsableUrl(url: string): boolean {
  const bare = url.replace(/[\s\p{Cc}]/gu, "");
  return !/^(javascript|vbscript|data|blob|about):|^\w+:\/*$/i.test(bare) && URL.canParse(url);
}

/** A link to a file goes to the published site. One that leads nowhere in a book leaves only its words. */
function sanitizeLink(node: Link, course: Course, report: Report): Node {
  const url = node.asset ? publishedUrl(course, node.asset) : node.url;
  if (node.asset && !url) report("file-not-in-book", node.position, { name: node.url });
  if (node.target) return node;
  if (url && isUsableUrl(url)) return { ...node, url, asset: undefined };
  return span(node.children, { id: node.attributes.id });
}

function reportStyleFiles(node: Node, report: Report): void {
  const style = "attributes" in node ? node.attributes.pairs.style : undefined;
  for (const { url, written } of cssAddresses(style ?? "").filter(leadsOutside)) {
    const name = shortAddress(url ?? written);
    report("style-file-not-in-book", node.position, { name });
  }
}

/** An SVG file may name the web as much as a lesson may. */
function withOfflineDrawings(course: Course, report: Report): Course {
  const assets = new Map(course.assets);
  for (const asset of shownImages(course)) {
    if (asset.image?.mediaType !== mediaTypes.svg) continue;
    const lost = (what: string): void => report("drawing-incomplete", asset.position, { name: asset.path, what });
    assets.set(asset.path, { ...asset, source: offlineSvg(bytesOf(asset.source), lost) });
  }
  return { ...course, assets };
}

function sanitizeNodes(nodes: Node[], course: Course, report: Report): Node[] {
  return rewrite(nodes, (node, inside) => {
    if (node.kind === "text") return node;
    if (node.kind === "element" && node.namespace === "svg") {
      if (node.tag !== "svg") return [];
      return sanitizeDrawing(node, (what) => report("drawing-incomplete", node.position, { name: "<svg>", what }));
    }
    reportStyleFiles(node, report);
    if (node.kind === "element" && node.namespace) return sanitizeMaths(node);
    if (node.kind === "element" && isEmbedding(node)) return inside(embedded(node, course));
    const deep = changeInside(node, inside);
    if (deep.kind === "element") return sanitizeElement(deep, course, report).flatMap(withValidNesting);
    const clean = "attributes" in deep ? { ...deep, attributes: sanitizeAttributes(deep.attributes) } : deep;
    return withValidNesting(clean.kind === "link" ? sanitizeLink(clean, course, report) : clean);
  });
}

/** Takes the result of `selectFormat`. */
export function sanitizeHtml(given: Course, report: Report): Course {
  const offline = mapImages(given, {
    element: (node) => node,
    image(image, around) {
      if (image.asset) return image;
      report("remote-image", image.position, { url: image.url });
      return standIn(image, around, given.labels, image.url.replace(/^\/\//, "https://"));
    },
  });
  const sanitized = mapBodies(offline, (body) => sanitizeNodes(body, given, report));
  return withOfflineDrawings(sanitized, report);
}
