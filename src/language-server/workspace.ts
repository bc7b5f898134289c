import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Diagnostic } from "vscode-languageserver";
import { EXTENSION, filesOf } from "../catalog/grouping.js";
import type { Unit } from "../project/load.js";
import { CONFIG_FILE } from "../project/settings.js";
import { faultAt, forEditor } from "./diagnostics.js";
import { CheckedDocument, type Addresses } from "./document.js";
import { homeOf, Project } from "./project.js";

/** The files that an editor has open, checked with the rest of their projects. */
export class Workspace implements Addresses {
  readonly #unsaved = new Map<string, string>();
  readonly #paths = new Map<string, string>();
  #projects = new Map<string, Project>();
  #units: readonly Unit[] = [];
  #nameless = 0;

  /** Without a text, the file is closed. */
  update(uri: string, text: string | undefined): void {
    const path = this.#paths.get(uri) ?? this.#pathOf(uri);
    if (text === undefined) {
      this.#paths.delete(uri);
      this.#unsaved.delete(path);
    } else {
      this.#paths.set(uri, path);
      this.#unsaved.set(path, text);
    }
  }

  uriOf(path: string): string {
    return [...this.#paths].find(([, known]) => known === path)?.[0] ?? pathToFileURL(path).href;
  }

  isOpen(path: string): boolean {
    return this.#unsaved.has(path);
  }

  leadOf(path: string): number {
    return /^\ufeff*/.exec(this.#unsaved.get(path) ?? "")![0].length;
  }

  documentOf(uri: string): CheckedDocument | undefined {
    const path = this.#paths.get(uri);
    const unit = this.#units.find(({ group }) =>
      filesOf(group).some(({ absolute }) => absolute === path),
    );
    return unit && CheckedDocument.allOf(unit, this).find((document) => document.uri === uri);
  }

  /** Checks what changed, in the editor or on disk. Gives every file's diagnostics by its URI. */
  check(): Map<string, Diagnostic[]> {
    const open = new Map<string, string[]>();
    for (const path of this.#unsaved.keys()) {
      const home = homeOf(path);
      open.set(home, [...(open.get(home) ?? []), path]);
    }
    const found = new Map<string, Diagnostic[]>([...this.#paths.keys()].map((uri) => [uri, []]));
    const add = (uri: string, diagnostic: Diagnostic): void => {
      if (!found.get(uri)?.push(diagnostic)) found.set(uri, [diagnostic]);
    };

    const projects = new Map<string, Project>();
    const all: Unit[] = [];
    for (const [home, paths] of open) {
      const project = this.#projects.get(home) ?? new Project(home, this.#unsaved);
      projects.set(home, project);
      const { units, faults } = project.load(paths);
      if (project.configFault) faults.set(join(home, CONFIG_FILE), project.configFault);
      for (const [path, fault] of faults) add(this.uriOf(path), faultAt(fault));
      for (const unit of units) {
        const documents = CheckedDocument.allOf(unit, this);
        for (const diagnostic of unit.diagnostics) {
          const document = documents.find(({ own }) => own.file.path === diagnostic.file);
          add(
            document?.uri ?? this.uriOf(resolve(diagnostic.file)),
            forEditor(diagnostic, document),
          );
        }
      }
      all.push(...units);
    }
    [this.#projects, this.#units] = [projects, all];
    return found;
  }

  /** A text that is no `.cticf` file yet gets a folder that does not exist, so that it stands alone. */
  #pathOf(uri: string): string {
    try {
      if (EXTENSION.test(uri)) return fileURLToPath(uri);
    } catch {
      // Another scheme, such as git's.
    }
    return join(tmpdir(), `cticfc-${process.pid}-${this.#nameless++}`, "unsaved.cticf");
  }
}
