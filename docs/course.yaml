title: The lessonpress manual
lang: en-GB
lessons:
  - index.md
  - first-course.md
  - part: Writing
    lessons: [courses.md, syntax.md, slips.md, citations.md, bibliography.md, apparatus.md, teaching.md, languages.md]
  - part: Publishing
    lessons:
      [site.md, books.md, accessible-pdf.md, printing.md, handouts.md, slides.md, export.md, design.md, eleventy.md]
  - part: Coming from another tool
    lessons: ["from-*.md"]
  - part: Reference
    lessons: [commands.md, settings.md, messages.md, limits.md, speed.md, api.md, architecture.md, licences.md]
