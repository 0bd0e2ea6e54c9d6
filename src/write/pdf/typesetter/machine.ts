/** What a PDF takes from the computer that typesets it: the browser, and the fonts that are installed. */
import { readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import type { Browser } from "./browser-command.ts";

/** A file, or all that is under a folder. Nothing, if it is absent or may not be read. */
function pathsAt(path: string): string[] {
  try {
    if (!statSync(path).isDirectory()) return [path];
    const names = readdirSync(path, { recursive: true, encoding: "utf8" });
    return names.sort().map((name) => join(path, name));
  } catch {
    return [];
  }
}

function fontFolders(): string[] {
  const { WINDIR, LOCALAPPDATA = "", XDG_DATA_HOME } = process.env;
  return [
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "/System/Library/Fonts",
    "/Library/Fonts",
    ...[".fonts", ".local/share/fonts", "Library/Fonts"].map((folder) => join(homedir(), folder)),
    ...(XDG_DATA_HOME ? [join(XDG_DATA_HOME, "fonts")] : []),
    ...(WINDIR ? [join(WINDIR, "Fonts"), join(LOCALAPPDATA, "Microsoft/Windows/Fonts")] : []),
  ];
}

/** Settings of the user's own, if they include no others, name every folder that the browser will look in. */
function onlyFolders(): string[] | undefined {
  const { FONTCONFIG_FILE: file } = process.env;
  if (process.platform !== "linux" || !file || pathsAt(file)[0] !== file) return undefined;
  return /<include|<dir\s|<dir>\s*~/.test(readFileSync(file, "utf8")) ? undefined : foldersNamedIn(file);
}

export function machineFonts(): string[] {
  const paths = (onlyFolders() ?? fontFolders()).flatMap(pathsAt);
  // The fonts of last resort have a box for every character.
  return paths.filter((path) => /\.(ttf|otf|ttc)$/i.test(path) && !/LastResort/i.test(path));
}

/** On Linux, these files say which font stands for which, and where more fonts are. */
function fontSettings(): string[] {
  const { FONTCONFIG_FILE, FONTCONFIG_PATH, XDG_CONFIG_HOME } = process.env;
  const places = [
    "/etc/fonts",
    join(homedir(), ".fonts.conf"),
    join(XDG_CONFIG_HOME || join(homedir(), ".config"), "fontconfig"),
    ...(FONTCONFIG_FILE ? [FONTCONFIG_FILE] : []),
    ...(FONTCONFIG_PATH ? FONTCONFIG_PATH.split(delimiter) : []),
  ];
  return places.flatMap(pathsAt).filter((path) => path.endsWith(".conf") || path === FONTCONFIG_FILE);
}

function foldersNamedIn(settingsFile: string): string[] {
  try {
    const named = readFileSync(settingsFile, "utf8").matchAll(/<dir>\s*(\/[^<]*?)\s*<\/dir>/g);
    return Array.from(named, ([, folder = ""]) => folder);
  } catch {
    return [];
  }
}

function stampOf(path: string): string {
  try {
    const { size, mtimeMs } = statSync(path);
    return `${path} ${size} ${mtimeMs}`;
  } catch {
    return path;
  }
}

/**
 * Changes whenever the browser is another or is updated, or a font is added, changed or removed.
 * The browser's file stands for its version: on Windows, asking it with `--version` opens a window.
 */
export function describeMachine({ executable }: Browser): string {
  const settings = fontSettings();
  const folders = new Set([...fontFolders(), ...settings.flatMap(foldersNamedIn)]);
  // Hidden files there are the notes that font programs keep.
  const fonts = [...folders].flatMap(pathsAt).filter((path) => /[^/\\]\.\w+$/.test(path));
  return [realpathSync(executable), ...settings, ...fonts].map(stampOf).join("\n");
}
