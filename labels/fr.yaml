contents: Table des matières
cover: Couverture
title-page: Page de titre
part: Partie
chapter: Chapitre
section: Section
appendix: Annexe
appendices: Annexes
notes: Notes
references: Références
index: Index
solutions: Solutions
list-of-figures: Liste des figures
list-of-tables: Liste des tableaux
edited-by: "Sous la direction de {name}"
translated-by: "Traduit par {name}"
version: "Version {version}"
page-of: "Page {page} sur {pages}"
instructor-edition: Édition de l’enseignant
back-to-text: Retour au texte
and: et
colon: " :"
cited-in: Cité dans
figure: Figure
table: Tableau
equation: Équation
listing: Listing
see: voir
see-also: voir aussi
image: Image
embedded: Contenu intégré
page: page
instructor: Pour l’enseignant
note: Note
tip: Conseil
important: Important
warning: Avertissement
caution: Attention
objectives: Objectifs
questions: Questions
keypoints: À retenir
prereq: Prérequis
checklist: Liste de contrôle
discussion: Discussion
exercise: Exercice
challenge: Défi
hint: Indice
solution: Solution
details: Détails
theorem: Théorème
lemma: Lemme
corollary: Corollaire
proposition: Proposition
conjecture: Conjecture
hypothesis: Hypothèse
definition: Définition
example: Exemple
algorithm: Algorithme
remark: Remarque
proof: Démonstration
previous: Précédent
next: Suivant
home: Accueil
lessons: Leçons
on-this-page: Sur cette page
skip: Aller au texte
link-here: Lien vers cette section
search: Rechercher
found: "Résultats : {count}"
none-found: Aucun résultat
search-failed: La recherche n’a pas pu être chargée
more: Afficher plus
close: Fermer
copy: Copier
copied: Copié
dark-mode: Mode sombre
download: Télécharger
start: Commencer la lecture
slides: Diapositives
handout: Polycopié
schedule: Programme
lesson: Leçon
starts: Début
duration: Durée
teaching: Cours
exercises: Exercices
minutes: "{count} min"
draft: Brouillon
not-found: Page introuvable
