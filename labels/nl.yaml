contents: Inhoud
cover: Omslag
title-page: Titelpagina
part: Deel
chapter: Hoofdstuk
section: Paragraaf
appendix: Bijlage
appendices: Bijlagen
notes: Noten
references: Literatuur
index: Register
solutions: Oplossingen
list-of-figures: Lijst van figuren
list-of-tables: Lijst van tabellen
edited-by: "Onder redactie van {name}"
translated-by: "Vertaald door {name}"
version: "Versie {version}"
page-of: "Pagina {page} van {pages}"
instructor-edition: Docenteneditie
back-to-text: Terug naar de tekst
and: en
colon: ":"
cited-in: Geciteerd in
figure: Figuur
table: Tabel
equation: Vergelijking
listing: Codevoorbeeld
see: zie
see-also: zie ook
image: Afbeelding
embedded: Ingesloten inhoud
page: pagina
instructor: Voor docenten
note: Opmerking
tip: Tip
important: Belangrijk
warning: Waarschuwing
caution: Let op
objectives: Leerdoelen
questions: Vragen
keypoints: Kernpunten
prereq: Voorkennis
checklist: Checklist
discussion: Discussie
exercise: Oefening
challenge: Opdracht
hint: Hint
solution: Oplossing
details: Details
theorem: Stelling
lemma: Lemma
corollary: Gevolg
proposition: Propositie
conjecture: Vermoeden
hypothesis: Hypothese
definition: Definitie
example: Voorbeeld
algorithm: Algoritme
remark: Opmerking
proof: Bewijs
previous: Vorige
next: Volgende
home: Start
lessons: Lessen
on-this-page: Op deze pagina
skip: Naar de tekst
link-here: Link naar deze paragraaf
search: Zoeken
found: "Resultaten: {count}"
none-found: Niets gevonden
search-failed: Zoeken kon niet worden geladen
more: Meer tonen
close: Sluiten
copy: Kopiëren
copied: Gekopieerd
dark-mode: Donkere modus
download: Downloaden
start: Begin met lezen
slides: Dia’s
handout: Hand-out
schedule: Planning
lesson: Les
starts: Begin
duration: Duur
teaching: Uitleg
exercises: Oefeningen
minutes: "{count} min"
draft: Concept
not-found: Pagina niet gevonden
