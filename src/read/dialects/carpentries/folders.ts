/** The Carpentries keep their output and their learners' downloads in these. */
export const notLessons = /^(site|bin|_episodes_rmd|(episodes\/)?(data|files|code))$/;
