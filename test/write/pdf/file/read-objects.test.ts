import { PDFContext, PDFName } from "pdf-lib";
import { expect, test } from "vitest";
import { readObjects } from "../../../../src/write/pdf/file/read-objects.ts";

const file = `%PDF-1.4
%\xd3\xeb
1 0 obj
<</Alt (a \\) (b) >> c) /Odd#20Name [1 -.5 2 0 R <FEFF> true null] /Empty <<>>>>
endobj
2 0 obj
<</Length 17>> stream
endstream 3 0 obj
endstream
endobj
xref
trailer
<</Size 3 /Root 1 0 R>>`;

test("objects are read under numbers that the document does not use", () => {
  const context = PDFContext.create();
  context.register(context.obj({}));
  const { catalog, objects } = readObjects(Buffer.from(file, "latin1"), context);
  expect(catalog.get(PDFName.of("Alt")).decodeText()).toBe("a ) (b) >> c");
  expect(String(catalog.get(PDFName.of("Odd Name")))).toBe("[ 1 -0.5 3 0 R <FEFF> true null ]");
  expect(Buffer.from(objects[1].contents).toString()).toBe("endstream 3 0 obj");
});

test.each([40, 120, 160])("a file that is cut off after %i bytes is refused", (length) => {
  expect(() => readObjects(Buffer.from(file.slice(0, length), "latin1"), PDFContext.create())).toThrow(
    /cannot be read/,
  );
});
