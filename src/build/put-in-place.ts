/** Decides where each product's files go: the output folder, or the place that `-o` names. */
import { join, resolve } from "node:path";
import type { Product } from "../model/context.ts";
import { stop } from "../model/report.ts";
import type { BuildOptions } from "./options.ts";
import type { Prepared } from "./prepare.ts";
import { publish, publishFiles } from "./publish.ts";

export interface Written {
  format: string;
  path: string;
  files: number;
}

export function putInPlace(
  products: Product[],
  { out, files, partial, course }: Prepared,
  { output, cwd = "." }: BuildOptions,
): Written[] {
  if (!output) {
    // Making one lesson's handout leaves the others where they are.
    const own = (product: Product): string =>
      partial && /^(handouts|slides|fragment)$/.test(product.name)
        ? `${product.name} ${product.files.map(({ path }) => path)}`
        : product.name;
    publish(
      products.map((product) => ({ ...product, name: own(product) })),
      out,
      course.edition,
    );
    return products.map(({ name, folder, files: made }) => ({
      format: name,
      path: join(out, folder, made.length === 1 ? (made[0]?.path ?? "") : ""),
      files: made.length,
    }));
  }
  const path = resolve(cwd, output);
  const [main, ...others] = products.flatMap((product) => product.files);
  // A LaTeX file has its images beside it.
  const isMain = (name: string): boolean =>
    name.endsWith(main?.path.slice(main.path.lastIndexOf(".")) ?? "") && !name.includes("-images/");
  const rivals = others.filter((file) => isMain(file.path));
  if (!main || rivals.length > 0) return stop("several-outputs", undefined, { count: rivals.length + 1 });
  if (files.read.has(files.admit(path).absolute)) stop("output-holds-sources", undefined, { out: path });
  publishFiles(new Map([[path, main], ...others.map((file) => [resolve(path, "..", file.path), file] as const)]));
  return [{ format: products[0]?.name ?? "", path, files: 1 }];
}
