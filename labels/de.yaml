contents: Inhalt
cover: Umschlag
title-page: Titelseite
part: Teil
chapter: Kapitel
section: Abschnitt
appendix: Anhang
appendices: Anhänge
notes: Anmerkungen
references: Literatur
index: Register
solutions: Lösungen
list-of-figures: Abbildungsverzeichnis
list-of-tables: Tabellenverzeichnis
edited-by: "Herausgegeben von {name}"
translated-by: "Übersetzt von {name}"
version: "Version {version}"
page-of: "Seite {page} von {pages}"
instructor-edition: Ausgabe für Lehrende
back-to-text: Zurück zum Text
and: und
colon: ":"
cited-in: Zitiert in
figure: Abbildung
table: Tabelle
equation: Gleichung
listing: Listing
see: siehe
see-also: siehe auch
image: Bild
embedded: Eingebetteter Inhalt
page: Seite
instructor: Für Lehrende
note: Hinweis
tip: Tipp
important: Wichtig
warning: Warnung
caution: Vorsicht
objectives: Lernziele
questions: Fragen
keypoints: Das Wichtigste
prereq: Voraussetzungen
checklist: Checkliste
discussion: Diskussion
exercise: Übung
challenge: Aufgabe
hint: Lösungshinweis
solution: Lösung
details: Details
theorem: Satz
lemma: Lemma
corollary: Korollar
proposition: Proposition
conjecture: Vermutung
hypothesis: Hypothese
definition: Definition
example: Beispiel
algorithm: Algorithmus
remark: Bemerkung
proof: Beweis
previous: Zurück
next: Weiter
home: Startseite
lessons: Lektionen
on-this-page: Auf dieser Seite
skip: Zum Text springen
link-here: Link zu diesem Abschnitt
search: Suchen
found: "Treffer: {count}"
none-found: Nichts gefunden
search-failed: Die Suche konnte nicht geladen werden
more: Mehr anzeigen
close: Schließen
copy: Kopieren
copied: Kopiert
dark-mode: Dunkles Design
download: Herunterladen
start: Lesen beginnen
slides: Folien
handout: Handout
schedule: Zeitplan
lesson: Lektion
starts: Beginn
duration: Dauer
teaching: Unterricht
exercises: Übungen
minutes: "{count} Min."
draft: Entwurf
not-found: Seite nicht gefunden
