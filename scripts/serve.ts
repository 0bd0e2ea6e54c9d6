import type { Command } from "commander";
import { buildOptions, courseCommand, type Flags, wholeNumber } from "./flags.ts";
import { showMessages } from "./terminal.ts";

export function addServe(program: Command): void {
  courseCommand(program, "serve", "show the site in your browser, and keep it up to date")
    .option(
      "--port <number>",
      "the port on this computer (default: 8080, or the next that is free)",
      wholeNumber(0, 65535),
    )
    .action(async (input: string[], flags: Flags) => {
      const [{ serve }, { asMessage }] = await Promise.all([
        import("../src/build/serve.ts"),
        import("../src/build/index.ts"),
      ]);
      const say = flags.json ? console.error : console.log;
      try {
        const port = flags.port === undefined ? undefined : Number(flags.port);
        const { url } = await serve({ ...buildOptions(input, flags), port }, ({ ok, messages }, seconds) => {
          showMessages(messages, flags.json);
          say(ok ? `Built in ${seconds.toFixed(2)} s.` : "The last good site is still shown.");
        });
        say(`The site is at ${url} (Ctrl+C stops it).`);
      } catch (fault) {
        showMessages([asMessage(fault)], flags.json);
        process.exit(1);
      }
    });
}
