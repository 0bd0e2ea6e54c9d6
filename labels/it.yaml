contents: Indice
cover: Copertina
title-page: Frontespizio
part: Parte
chapter: Capitolo
section: Sezione
appendix: Appendice
appendices: Appendici
notes: Note
references: Bibliografia
index: Indice analitico
solutions: Soluzioni
list-of-figures: Elenco delle figure
list-of-tables: Elenco delle tabelle
edited-by: "A cura di {name}"
translated-by: "Traduzione di {name}"
version: "Versione {version}"
page-of: "Pagina {page} di {pages}"
instructor-edition: Edizione per docenti
back-to-text: Torna al testo
and: e
colon: ":"
cited-in: Citato in
figure: Figura
table: Tabella
equation: Equazione
listing: Listato
see: vedi
see-also: vedi anche
image: Immagine
embedded: Contenuto incorporato
page: pagina
instructor: Per i docenti
note: Nota
tip: Consiglio
important: Importante
warning: Avvertenza
caution: Attenzione
objectives: Obiettivi
questions: Domande
keypoints: Punti chiave
prereq: Prerequisiti
checklist: Lista di controllo
discussion: Discussione
exercise: Esercizio
challenge: Sfida
hint: Suggerimento
solution: Soluzione
details: Dettagli
theorem: Teorema
lemma: Lemma
corollary: Corollario
proposition: Proposizione
conjecture: Congettura
hypothesis: Ipotesi
definition: Definizione
example: Esempio
algorithm: Algoritmo
remark: Osservazione
proof: Dimostrazione
previous: Precedente
next: Successivo
home: Inizio
lessons: Lezioni
on-this-page: In questa pagina
skip: Vai al testo
link-here: Link a questa sezione
search: Cerca
found: "Risultati: {count}"
none-found: Nessun risultato
search-failed: Impossibile caricare la ricerca
more: Mostra altro
close: Chiudi
copy: Copia
copied: Copiato
dark-mode: Tema scuro
download: Scarica
start: Inizia a leggere
slides: Diapositive
handout: Dispensa
schedule: Programma
lesson: Lezione
starts: Inizio
duration: Durata
teaching: Lezione
exercises: Esercizi
minutes: "{count} min"
draft: Bozza
not-found: Pagina non trovata
