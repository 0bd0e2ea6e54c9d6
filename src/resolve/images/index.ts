import type { Context } from "../../model/context.ts";
import { type Asset, type Course, mapBodies } from "../../model/course.ts";
import { text } from "../../model/nodes.ts";
import type { Element, Image, Node, Position } from "../../model/tree.ts";
import { changeInside, rewrite, walk } from "../../model/walk.ts";
import { isAbsoluteUrl, playerFor, webAddress } from "../../text/addresses.ts";
import { embeddedFiles, pictureAttribute } from "./embedded-files.ts";
import { inTurns } from "./in-turns.ts";
import { withNeededFiles } from "./needed-files.ts";
import { srcsetCandidates } from "./node-addresses.ts";
import { imageSources, type Source } from "./sources.ts";
import { mapImages, standIn } from "./stand-in.ts";

/** Finds every image and every file that raw HTML embeds. One that cannot be shown leaves its description. */
export async function resolveImages(course: Course, context: Context): Promise<Course> {
  const find = imageSources(course, context);
  const sources = await findSources(wantedImages(course), find, context.fetch);

  const assets = new Map(course.assets);
  const keep = (asset: Asset): string => {
    if (!assets.get(asset.path)?.image) assets.set(asset.path, asset);
    return asset.path;
  };
  const embedded = embeddedFiles(course, context, keep);
  const shown = mapImages(course, {
    image(image, around) {
      const player = playerFor(image.url);
      if (player) return embedded.element(toPlayer(image, player), around.lesson, sources.get(image));
      const source = sources.get(image) ?? "absent";
      if (source === "absent") return standIn(image, around, course.labels);
      return { ...image, url: imageUrl(image), asset: source === "remote" ? undefined : keep(source) };
    },
    element(element, { lesson }) {
      const source = sources.get(element);
      return embedded.element(element, lesson, source);
    },
  });
  const resolved = mapBodies(shown, (body, lesson) =>
    rewrite(body, (node, inside) => changeInside(embedded.addresses(node, lesson), inside)),
  );

  const namedCover = course.settings.coverImage;
  const cover = namedCover && (await find(namedCover.name, namedCover.position));
  if (namedCover && cover === "remote" && !context.fetch)
    context.report("remote-cover", namedCover.position, { url: namedCover.name });
  const namedLogo = course.settings.page.logo;
  const logo = namedLogo && (await find(namedLogo.name, namedLogo.position));
  if (namedLogo && logo === "remote")
    context.report("remote-file", namedLogo.position, { what: "logo", name: namedLogo.name });
  const keyOf = (source?: Source): string | undefined => (typeof source === "object" ? keep(source) : undefined);
  return withNeededFiles({ ...resolved, assets, cover: keyOf(cover), logo: keyOf(logo) }, context);
}

interface Wanted {
  node: Node;
  url: string;
  position: Position;
}

/** Downloads overlap, but local files go one by one, so that their messages keep the order of the text. */
async function findSources(
  wanted: Wanted[],
  find: ReturnType<typeof imageSources>,
  downloads: boolean,
): Promise<Map<Node, Source>> {
  const sources = new Map<Node, Source>();
  const lookUp = async ({ node, url, position }: Wanted): Promise<void> => {
    sources.set(node, await find(url, position));
  };
  const local = wanted.filter(({ url }) => !webAddress(url));
  const remote = wanted.filter(({ url }) => webAddress(url));
  await inTurns(local, 1, lookUp);
  await inTurns(remote, downloads ? 6 : 1, lookUp);
  return sources;
}

function wantedImages(course: Course): Wanted[] {
  const wanted: Wanted[] = [];
  for (const lesson of course.lessons) {
    walk(lesson.body, (node) => {
      const url = imageNamedBy(node);
      if (url !== undefined) wanted.push({ node, url, position: node.position ?? { file: lesson.path } });
    });
  }
  return wanted;
}

/** HTML lets an image have a `srcset` and no `src`. */
function imageUrl({ url, attributes }: Image): string {
  return url || (srcsetCandidates(attributes.pairs.srcset ?? "")[0]?.url ?? "");
}

function imageNamedBy(node: Node): string | undefined {
  if (node.kind === "image") {
    const player = playerFor(node.url);
    return player ? imageNamedBy(toPlayer(node, player)) : imageUrl(node);
  }
  if (node.kind !== "element") return undefined;
  const name = pictureAttribute(node);
  const url = name && node.attributes.pairs[name];
  return url && (!isAbsoluteUrl(url) || webAddress(url) || /^data:/i.test(url)) ? url : undefined;
}

function toPlayer({ url, alt, attributes, position }: Image, tag: string): Element {
  const pairs = { ...attributes.pairs, src: url, controls: "" };
  return { kind: "element", tag, position, attributes: { ...attributes, pairs }, children: alt ? [text(alt)] : [] };
}
