/** The works that a document's citation fields carry, under keys that an author can read and type. */

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export function objectOf(value: Json | undefined): JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? value : {};
}

export function listOf(value: Json | undefined): Json[] {
  return Array.isArray(value) ? value : [];
}

export function stringOf(value: Json | undefined): string {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}

/** Mendeley writes every part of a name, even an empty one. */
function withoutBlanks(value: Json): Json {
  if (Array.isArray(value)) return value.map(withoutBlanks);
  if (typeof value !== "object" || value === null) return value;
  const kept = Object.entries(value).filter(([key, inner]) => inner !== "" && !(key === "parse-names" && !inner));
  return Object.fromEntries(kept.map(([key, inner]) => [key, withoutBlanks(inner ?? null)]));
}

/** In lower case, and without the accents of Latin letters. */
function lettersOf(text: string): string {
  const plain = text.normalize("NFD").replace(/(?<=\p{sc=Latin})\p{M}+/gu, "");
  return plain
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** "reed2012": the first author, or else the first long word of the title, and the year. */
function keyFor(work: JsonObject): string {
  const own = stringOf(work["citation-key"]);
  if (/^[\p{L}\p{N}_]+([:./-][\p{L}\p{N}_]+)*$/u.test(own)) return own;
  const person = objectOf([...listOf(work.author), ...listOf(work.editor)][0]);
  const words = (stringOf(person.literal) || stringOf(work.title).replace(/<[^>]*>/g, "")).split(/\s+/).map(lettersOf);
  const name = lettersOf(stringOf(person.family)) || words.find((word) => word.length > 3) || words[0] || "source";
  const issued = objectOf(work.issued);
  const date =
    stringOf(listOf(listOf(issued["date-parts"])[0])[0]) || stringOf(issued.raw ?? issued.literal ?? work.issued);
  return name.slice(0, 24) + (/\d{3,4}/.exec(date)?.[0] ?? "");
}

export interface Sources {
  /** As CSL JSON, in the order in which they were added. */
  works: JsonObject[];
  /** Adds the work that one item of a citation field holds, unless it is known. */
  add(item: JsonObject): void;
  keyOf(item: JsonObject): string | undefined;
}

/** An item's `id` says nothing: Mendeley calls the first of every field "ITEM-1". */
function identitiesOf(item: JsonObject): string[] {
  const { id: _id, ...work } = objectOf(item.itemData);
  const addresses = listOf(item.uris ?? item.uri).map(stringOf);
  return Object.keys(work).length > 0 ? [...addresses, JSON.stringify(work)] : addresses;
}

export function createSources(): Sources {
  const works: JsonObject[] = [];
  const keys = new Map<string, string>();
  const taken = new Set<string>();
  const keyOf: Sources["keyOf"] = (item) =>
    identitiesOf(item)
      .map((identity) => keys.get(identity))
      .find(Boolean);

  function freeKey(wanted: string): string {
    let key = wanted;
    for (let count = 1; taken.has(key); count++)
      key = count < 26 ? wanted + String.fromCharCode(97 + count) : `${wanted}-${count}`;
    taken.add(key);
    return key;
  }

  function add(item: JsonObject): void {
    const given = objectOf(withoutBlanks(item.itemData ?? null));
    const { id: _id, "citation-key": _key, ...work } = given;
    if (Object.keys(work).length === 0) return;
    const known = keyOf(item);
    const key = known ?? freeKey(keyFor(given));
    if (!known) works.push({ id: key, ...work });
    for (const identity of identitiesOf(item)) keys.set(identity, key);
  }

  return { works, add, keyOf };
}
