import { testSetting } from "../../support/settings.ts";

const twoLessons = { "a.md": "# Otters", "b.md": "# Herons" };

testSetting("lessons", "give the order", {
  value: "[b.md, a.md]",
  files: twoLessons,
  read: ({ epub }) => epub.text(),
  gives: "Herons Otters",
  otherwise: "Otters Herons",
});

testSetting("appendices", "come last, and have letters", {
  value: "[a.md]",
  beside: "number-sections: true",
  files: twoLessons,
  read: ({ epub }) => epub.text(),
  gives: "1 Herons A Otters",
  otherwise: "1 Otters 2 Herons",
});

testSetting("from", "chooses the dialect", {
  value: "commonmark",
  files: { "a.md": "# A\n\nH~2~O" },
  read: ({ epub }) => epub.text(),
  gives: "A H~2~O",
  otherwise: "A H2O",
});

testSetting("variables", "fill in a lesson", {
  value: "{ room: B12 }",
  files: { "a.md": "# A\n\nRoom {{< var room >}}." },
  read: ({ epub }) => epub.text(),
  gives: "A Room B12.",
  otherwise: "A Room room?.",
});
