import { error, note, warning } from "./wording.ts";

export const siteMessages = {
  "port-in-use": ({ port }: { port: number }) =>
    error(`port ${port} is not free`, 'Stop what is using it, or choose another with "--port".'),
  "folder-in-use": ({ path }: { path: string }) =>
    error(`${path} exists already, so no course is started here`, "Choose a new or empty folder."),
  "file-exists": ({ path }: { path: string }) =>
    error(
      `${path} exists already, and is left as it is`,
      'Choose another name. To let "import" replace it, add "--force".',
    ),
  "file-in-use": ({ path, reason }: { path: string; reason: string }) =>
    error(
      `${path} cannot be replaced (${reason}), so all the outputs are left as they were`,
      "Close the file in the program that has it open, and try again. If none has, check that you may write there.",
    ),
  "output-renamed": ({ usual, slug, input }: { usual: string; slug: string; input: string }) =>
    note(
      `the output is named "${slug}", since "${usual}" was made from ${input}`,
      'To choose the name yourself, add "-o FILE".',
    ),
  "output-replaced": ({ path, input }: { path: string; input: string }) =>
    note(
      `${path} was made from ${input}, and is now replaced`,
      'To keep both, make that one again with "-o FILE" or "--out FOLDER".',
    ),
  "outdated-download": ({ commands }: { commands: string[] }) =>
    note(
      `the site does not offer the earlier ${commands.join(", ")}: what this edition leaves out has changed since`,
      `Run ${commands.map((command) => `"lessonpress ${command}"`).join(" and ")}, and then make the site again.`,
    ),
  "eleventy-failed": ({ reason }: { reason: string }) =>
    error(
      `Eleventy cannot make the site: ${reason}`,
      /Cannot find (module|package)/.test(reason)
        ? 'Install what it needs, with "npm install" and the name of the package.'
        : 'Mend it, or take "eleventy" out of course.yaml to build without this configuration.',
    ),
  "eleventy-input": ({ input }: { input: string }) =>
    note(
      `the input folder "${input}" is not used, since Eleventy reads a course's "pages" folder`,
      'Keep your own templates in "pages", and take the input folder out of the configuration.',
    ),
  "not-watched": ({ reason }: { reason: string }) =>
    warning(
      `some files cannot be watched, so a change to them may be missed: ${reason}`,
      "Check that you may read them, or close other programs that watch many files. Then start this command again.",
    ),
};
