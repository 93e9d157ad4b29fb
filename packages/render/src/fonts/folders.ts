import { type Dirent, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join } from "node:path";
import { entriesIn, type FontEntry, keyOf } from "./font-file.ts";

const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;
/** Also what ends a circle of symbolic links. */
const DEEPEST_FOLDER = 6;
const TELLING_LETTERS = 4;

export function systemFontFolders(): string[] {
  const { WINDIR = "C:\\Windows", LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  const home = homedir();
  switch (process.platform) {
    case "win32":
      return [join(WINDIR, "Fonts"), join(LOCALAPPDATA ?? home, "Microsoft", "Windows", "Fonts")];
    case "darwin":
      return [join(home, "Library/Fonts"), "/Library/Fonts", "/System/Library/Fonts"];
    default:
      return [
        join(XDG_DATA_HOME ?? join(home, ".local/share"), "fonts"),
        join(home, ".fonts"),
        "/usr/local/share/fonts",
        "/usr/share/fonts",
      ];
  }
}

/** The fonts in and below some folders. Nothing is listed or read before it is asked for. */
export class FontFolders {
  readonly #folders: readonly string[];
  readonly #entries = new Map<string, FontEntry[]>();
  #files: string[] | undefined;

  constructor(folders: readonly string[]) {
    this.#folders = folders;
  }

  all(): FontEntry[] {
    return this.#read(this.#list());
  }

  family(key: string): FontEntry[] {
    return this.all().filter(({ families }) => families.includes(key));
  }

  /** A family's fonts among the files that are named after it, which spares reading all the others. */
  likelyFamily(key: string): FontEntry[] {
    const start = key.slice(0, TELLING_LETTERS);
    const files = this.#list().filter((path) => keyOf(basename(path)).startsWith(start));
    return this.#read(files).filter(({ families }) => families.includes(key));
  }

  #list(): string[] {
    return (this.#files ??= this.#folders.flatMap((folder) => fontFilesIn(folder, 0).sort()));
  }

  #read(files: readonly string[]): FontEntry[] {
    return files.flatMap((path) => {
      const entries = this.#entries.get(path) ?? entriesIn(path);
      this.#entries.set(path, entries);
      return entries;
    });
  }
}

function fontFilesIn(folder: string, depth: number): string[] {
  let items: Dirent[];
  try {
    items = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  return items.flatMap((item) => {
    const path = join(folder, item.name);
    if (FONT_FILE.test(item.name)) return path;
    return item.isFile() || depth === DEEPEST_FOLDER ? [] : fontFilesIn(path, depth + 1);
  });
}
