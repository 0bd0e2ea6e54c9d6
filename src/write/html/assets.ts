/** Asking a target for the files of the course, which is what makes it publish them. */
import { posix } from "node:path";
import type { Node } from "../../model/tree.ts";
import { neededFiles } from "../../resolve/images/loaded-files.ts";
import { mapNodeAddresses } from "../../resolve/images/node-addresses.ts";
import { assetOf } from "../../text/addresses.ts";
import type { Profile } from "./profile.ts";

/** The URL of a linked or embedded file. The files that it needs are asked for as well. */
export function fileUrl(key: string, use: "image" | "link", profile: Profile): string | undefined {
  const { assets } = profile.course;
  const url = profile.asset(key, use);
  const owners = new Set([assets.get(key)]);
  for (const owner of owners) {
    if (!owner) continue;
    for (const name of neededFiles(owner)) {
      const needed = assets.get(posix.join(posix.dirname(owner.path), name));
      if (!needed || owners.has(needed)) continue;
      profile.asset(needed.path, "link");
      owners.add(needed);
    }
  }
  return url;
}

/** Gives the files in a node's `srcset` and styles their URLs. They are published as they are, at the author's sizes. */
export function withAssetUrls(node: Node, profile: Profile): Node {
  return mapNodeAddresses(node, (url) => {
    const asset = assetOf(url);
    return asset ? fileUrl(asset.key, "link", profile)?.concat(asset.fragment) : url;
  });
}
