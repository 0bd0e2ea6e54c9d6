import { EPub } from "epub-gen-memory";
import { deflated } from "./deflated.ts";

export interface Parts {
  id: string;
  date: Date;
  opf: string;
  ncx: string;
  nav: string;
  css: string;
  pages: Map<string, string>;
  files: Map<string, Uint8Array>;
}

/**
 * epub-gen-memory strips the attributes that it does not know from any chapter that its constructor is given, and
 * downloads images. So it is given none, and gets our finished pages afterwards.
 */
class Packer extends EPub {
  constructor({ id, opf, ncx, nav, css, pages }: Parts) {
    super(
      {
        title: "book",
        version: 3,
        css,
        chapterXHTML: "<%- content %>",
        contentOPF: "<%- opf %>",
        tocNCX: "<%- ncx %>",
        tocXHTML: "<%- nav %>",
      },
      [],
    );
    Object.assign(this.options, { opf, ncx, nav });
    this.uuid = id;
    this.content = [...pages].map(([filename, content]) => ({
      id: filename,
      filename,
      content,
      title: "",
      author: [],
      url: "",
      excludeFromToc: false,
      beforeToc: false,
    }));
  }

  async pack({ pages, files, date }: Parts): Promise<Uint8Array> {
    await this.generateTemplateFiles();
    for (const [name, page] of pages) this.zip.file(`OEBPS/${name}`, deflated(Buffer.from(page), this.zip));
    for (const [path, bytes] of files) {
      if (path.endsWith(".svg")) this.zip.file(`OEBPS/${path}`, deflated(bytes, this.zip));
      else this.zip.file(`OEBPS/${path}`, bytes, { compression: "STORE" });
    }
    for (const [name, entry] of Object.entries(this.zip.files)) {
      if (entry.dir) delete this.zip.files[name];
      else entry.date = date;
    }
    return this.generateAsync({ type: "uint8array", compression: "DEFLATE", compressionOptions: { level: 2 } });
  }
}

export function pack(parts: Parts): Promise<Uint8Array> {
  return new Packer(parts).pack(parts);
}
