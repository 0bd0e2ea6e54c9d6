import { origin, type Picture } from "../jobs.ts";

const pixelsPerInch = 96;

/** How finely each image of a page will print. A drawing has no pixels to run short of. */
export function picturesOn(page: HTMLElement, pageWidth: number): Picture[] {
  const images = [...page.querySelectorAll("img")].filter(({ src }) => !src.endsWith(".svg"));
  return images.flatMap((image) => {
    const { width, height } = image.getBoundingClientRect();
    if (width === 0 || height === 0 || image.naturalWidth === 0) return [];
    const zoom = page.getBoundingClientRect().width / pageWidth;
    // The stylesheet fits an image into its box and keeps its shape.
    const density = Math.max(image.naturalWidth / width, image.naturalHeight / height) * zoom;
    const dpi = Math.max(1, Math.round(density * pixelsPerInch));
    return { file: image.src.slice(origin.length), pixels: image.naturalWidth, dpi };
  });
}
