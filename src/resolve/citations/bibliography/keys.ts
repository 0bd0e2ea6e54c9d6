/** The words for BibLaTeX's keys, such as `pubstate = {inpress}` and `type = {phdthesis}`. */

const languages = ["en", "de", "fr", "es"];

/** In the order of `languages`. Where a word is missing, the English one is used. */
const words = new Map<string, string[]>(
  Object.entries({
    inpreparation: ["in preparation", "in Vorbereitung", "en préparation", "en preparación"],
    submitted: ["submitted", "eingereicht", "soumis", "enviado"],
    forthcoming: ["forthcoming", "im Erscheinen", "à paraître", "de próxima aparición"],
    inpress: ["in press", "im Druck", "sous presse", "en prensa"],
    prepublished: ["pre-published", "Vorveröffentlichung", "prépublié", "prepublicado"],
    bathesis: ["Bachelor’s thesis", "Bachelorarbeit", "Mémoire de licence", "Tesis de grado"],
    mathesis: ["Master’s thesis", "Masterarbeit", "Mémoire de master", "Tesis de maestría"],
    phdthesis: ["PhD thesis", "Dissertation", "Thèse de doctorat", "Tesis doctoral"],
    candthesis: ["Candidate thesis", "Kandidatendissertation", "Thèse de candidat", "Tesis de candidatura"],
    techreport: ["Technical report", "Technischer Bericht", "Rapport technique", "Informe técnico"],
    resreport: ["Research report", "Forschungsbericht", "Rapport de recherche", "Informe de investigación"],
    software: ["Computer software", "Software", "Logiciel", "Software"],
    datacd: ["CD-ROM"],
    audiocd: ["Audio CD", "Audio-CD", "CD audio", "CD de audio"],
    newseries: ["new series", "neue Folge", "nouvelle série", "nueva serie"],
    oldseries: ["old series", "alte Folge", "ancienne série", "serie antigua"],
    nodate: ["n.d.", "o. J.", "s. d.", "s. f."],
    patent: ["Patent", "Patent", "Brevet", "Patente"],
    patentde: ["German patent", "Deutsches Patent", "Brevet allemand", "Patente alemana"],
    patenteu: ["European patent", "Europäisches Patent", "Brevet européen", "Patente europea"],
    patentfr: ["French patent", "Französisches Patent", "Brevet français", "Patente francesa"],
    patentuk: ["British patent", "Britisches Patent", "Brevet britannique", "Patente británica"],
    patentus: ["U.S. patent", "US-Patent", "Brevet américain", "Patente estadounidense"],
    patreq: ["Patent request", "Patentanmeldung", "Demande de brevet", "Solicitud de patente"],
    patreqde: ["German patent request", "Deutsche Patentanmeldung", "Demande de brevet allemand"],
    patreqeu: ["European patent request", "Europäische Patentanmeldung", "Demande de brevet européen"],
    patreqfr: ["French patent request", "Französische Patentanmeldung", "Demande de brevet français"],
    patrequk: ["British patent request", "Britische Patentanmeldung", "Demande de brevet britannique"],
    patrequs: ["U.S. patent request", "US-Patentanmeldung", "Demande de brevet américain"],
    countryde: ["Germany", "Deutschland", "Allemagne", "Alemania"],
    countryep: ["European Union", "Europäische Union", "Union européenne", "Unión Europea"],
    countryeu: ["European Union", "Europäische Union", "Union européenne", "Unión Europea"],
    countryfr: ["France", "Frankreich", "France", "Francia"],
    countryuk: ["United Kingdom", "Großbritannien", "Royaume-Uni", "Reino Unido"],
    countryus: ["United States", "USA", "États-Unis", "Estados Unidos"],
    // The keys of BibLaTeX's APA style.
    manunpub: ["Unpublished manuscript"],
    maninprep: ["Manuscript in preparation"],
    mansub: ["Manuscript submitted for publication"],
    execorder: ["Executive order"],
    tvseries: ["TV series"],
    tvepisode: ["TV series episode"],
    podcast: ["Audio podcast"],
    podcastepisode: ["Audio podcast episode"],
    powerpoint: ["PowerPoint slides"],
  }),
);
const aliases = new Map([["mastersthesis", "mathesis"]]);

/** Nothing if it is no key. */
export function wordFor(key: string, lang: string): string | undefined {
  const found = words.get(aliases.get(key) ?? key);
  return found?.[languages.indexOf(lang.split("-")[0] ?? "")] ?? found?.[0];
}

/** The series of a journal: "3rd series". */
export function numberedSeries(number: number, lang: string): string {
  if (lang.startsWith("de")) return `${number}. Folge`;
  if (lang.startsWith("fr")) return `série ${number}`;
  if (lang.startsWith("es")) return `serie ${number}`;
  const endings: Partial<Record<Intl.LDMLPluralRule, string>> = { one: "st", two: "nd", few: "rd" };
  return `${number}${endings[new Intl.PluralRules("en", { type: "ordinal" }).select(number)] ?? "th"} series`;
}

/** The key of a state of publication, from the words that BibTeX's users put in `year`. */
export function stateKey(written: string): string | undefined {
  const key = written.toLowerCase().replaceAll(" ", "").replace("toappear", "forthcoming");
  return /^(inpreparation|submitted|forthcoming|inpress|prepublished)$/.test(key) ? key : undefined;
}
