/** What the words before a citation say about its place in a sentence. */

/** Words that end in a stop without ending a sentence, as scholars write them in notes. */
const abbreviations = `al approx art aufl bd bk bzw ca cf cfr ch chap cit col dr ebd ed eds esp etc ff fig fol hrsg ibid ibíd id
  incl jr mr mrs ms no nos nr op para pp prof repr rev sec sq sqq sr st trans usw vgl viz vol vols vs zob см ср`;

/** Words that a source follows as part of the sentence, with no brackets round it. */
const leadIns = `see also compare contrast contra pace in by from and or cf. e.g. eg i.e. viz. esp. especially example instance
  siehe vgl. s. s.a. z.b. auch etwa bei nach laut und
  voir aussi dans chez selon par et ex.
  véase véanse ver también según en y vid.
  vedi anche cfr. veja também em zie ook zob. por. см. ср.`;

const abbreviationSet = new Set(abbreviations.split(/\s+/));
const leadInSet = new Set(leadIns.split(/\s+/));

/** In lower case, with its stops. Letters that stand singly, as in "z. B.", are one word. */
function lastWord(words: string): string {
  const end = words.slice(-40).trimEnd();
  const [word = ""] = /(?<![\p{L}\p{N}'’])(?:(?:\p{L}\.\s?)+|[\p{L}\p{N}'’]+\.?)$/u.exec(end) ?? [];
  return word.replace(/\s/g, "").toLowerCase();
}

export function endsInAbbreviation(words: string): boolean {
  const word = lastWord(words);
  return /^(\p{L}\.)+$/u.test(word) || (word.endsWith(".") && abbreviationSet.has(word.slice(0, -1)));
}

/** Whether what follows these words starts a sentence. */
export function endsSentence(words: string): boolean {
  return /(?<!\.)[.!?。！？][\s"'”’“‘»«)\]]*$/.test(words) && !endsInAbbreviation(words);
}

/** Whether the sentence needs the citation that follows these words: "see", "quoted in", or after a colon. */
export function leadsIn(words: string): boolean {
  return /[,;:([—–]\s*$/.test(words) || leadInSet.has(lastWord(words));
}
