import { error } from "./wording.ts";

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
};
