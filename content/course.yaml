title: Writing in Plain Text
subtitle: Six lessons for students of the humanities
author: The lessonpress project
version: "1.0"
lang: en-GB
rights: Free to use and adapt under the MIT licence
description: How a computer stores what you write, and how to turn one plain file into an essay, a website and a book.
number-sections: true
lessons:
  - index.md
  - part: The material
    lessons: ["[1-3]-*.md"]
  - part: The workshop
    lessons: ["[4-6]-*.md"]
appendices: [glossary.md]
blocks:
  history: { title: From the archive, color: "#8a5a19" }
eleventy: .eleventy.ts
