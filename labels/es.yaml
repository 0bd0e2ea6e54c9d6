contents: Índice general
cover: Cubierta
title-page: Portada
part: Parte
chapter: Capítulo
section: Sección
appendix: Apéndice
appendices: Apéndices
notes: Notas
references: Referencias
index: Índice alfabético
solutions: Soluciones
list-of-figures: Índice de figuras
list-of-tables: Índice de tablas
edited-by: "Edición de {name}"
translated-by: "Traducción de {name}"
version: "Versión {version}"
page-of: "Página {page} de {pages}"
instructor-edition: Edición para docentes
back-to-text: Volver al texto
and: y
colon: ":"
cited-in: Citado en
figure: Figura
table: Tabla
equation: Ecuación
listing: Listado
see: véase
see-also: véase también
image: Imagen
embedded: Contenido incrustado
page: página
instructor: Para docentes
note: Nota
tip: Consejo
important: Importante
warning: Advertencia
caution: Precaución
objectives: Objetivos
questions: Preguntas
keypoints: Puntos clave
prereq: Requisitos previos
checklist: Lista de comprobación
discussion: Debate
exercise: Ejercicio
challenge: Desafío
hint: Pista
solution: Solución
details: Detalles
theorem: Teorema
lemma: Lema
corollary: Corolario
proposition: Proposición
conjecture: Conjetura
hypothesis: Hipótesis
definition: Definición
example: Ejemplo
algorithm: Algoritmo
remark: Observación
proof: Demostración
previous: Anterior
next: Siguiente
home: Inicio
lessons: Lecciones
on-this-page: En esta página
skip: Saltar al texto
link-here: Enlace a esta sección
search: Buscar
found: "Resultados: {count}"
none-found: Sin resultados
search-failed: No se pudo cargar la búsqueda
more: Mostrar más
close: Cerrar
copy: Copiar
copied: Copiado
dark-mode: Modo oscuro
download: Descargar
start: Empezar a leer
slides: Diapositivas
handout: Ficha
schedule: Programa
lesson: Lección
starts: Inicio
duration: Duración
teaching: Enseñanza
exercises: Ejercicios
minutes: "{count} min"
draft: Borrador
not-found: Página no encontrada
