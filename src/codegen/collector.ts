import type { Printed } from "./functions.js";
import { partName, type Part } from "./print-expression.js";

/** Collects what a file's functions need, and the strings that they name. */
export class Collector {
  readonly names = new Set<string>();
  readonly parts: Map<string, Part>;

  constructor(parts: Map<string, Part>) {
    this.parts = parts;
  }

  /** A collector that starts with what this one has, and shares `parts` with others. */
  continuedWith(parts: Map<string, Part>): Collector {
    const next = new Collector(parts);
    for (const name of this.names) next.names.add(name);
    for (const [name, part] of this.parts) parts.set(name, part);
    return next;
  }

  take({ text, needs }: Printed): string {
    for (const name of needs.names) this.names.add(name);
    for (const part of needs.parts) this.parts.set(partName(part), part);
    return text;
  }
}
