contents: Sumário
cover: Capa
title-page: Folha de rosto
part: Parte
chapter: Capítulo
section: Seção
appendix: Apêndice
appendices: Apêndices
notes: Notas
references: Referências
index: Índice remissivo
solutions: Soluções
list-of-figures: Lista de figuras
list-of-tables: Lista de tabelas
edited-by: "Organizado por {name}"
translated-by: "Traduzido por {name}"
version: "Versão {version}"
page-of: "Página {page} de {pages}"
instructor-edition: Edição do professor
back-to-text: Voltar ao texto
and: e
colon: ":"
cited-in: Citado em
figure: Figura
table: Tabela
equation: Equação
listing: Listagem
see: ver
see-also: ver também
image: Imagem
embedded: Conteúdo incorporado
page: página
instructor: Para o professor
note: Nota
tip: Dica
important: Importante
warning: Aviso
caution: Cuidado
objectives: Objetivos
questions: Perguntas
keypoints: Pontos-chave
prereq: Pré-requisitos
checklist: Lista de verificação
discussion: Discussão
exercise: Exercício
challenge: Desafio
hint: Pista
solution: Solução
details: Detalhes
theorem: Teorema
lemma: Lema
corollary: Corolário
proposition: Proposição
conjecture: Conjectura
hypothesis: Hipótese
definition: Definição
example: Exemplo
algorithm: Algoritmo
remark: Observação
proof: Demonstração
previous: Anterior
next: Próximo
home: Início
lessons: Lições
on-this-page: Nesta página
skip: Ir para o texto
link-here: Link para esta seção
search: Pesquisar
found: "Resultados: {count}"
none-found: Nenhum resultado
search-failed: Não foi possível carregar a pesquisa
more: Mostrar mais
close: Fechar
copy: Copiar
copied: Copiado
dark-mode: Modo escuro
download: Baixar
start: Começar a ler
slides: Slides
handout: Apostila
schedule: Cronograma
lesson: Lição
starts: Início
duration: Duração
teaching: Aula
exercises: Exercícios
minutes: "{count} min"
draft: Rascunho
not-found: Página não encontrada
