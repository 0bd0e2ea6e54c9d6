# Attaches the EPUB and the PDF to the release of a tag such as v1.0.
name: Release the books

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 22
      - name: Install lessonpress
        run: if [ -f package-lock.json ]; then npm ci; else npm install; fi
      # Reading software takes a book for a new edition only if its date has changed.
      - name: Date the books by the last commit
        run: echo "SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)" >> "$GITHUB_ENV"
      - name: Build the books
        run: npm run build -- --strict
      # A tag made on GitHub's release page has its release already.
      - name: Attach them to the release
        run: |
          gh release view "$TAG" > /dev/null 2>&1 || gh release create "$TAG" --verify-tag --generate-notes
          gh release upload "$TAG" build/*.epub build/*.pdf --clobber
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.ref_name }}
