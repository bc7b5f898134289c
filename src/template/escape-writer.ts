import { PLAIN_PEN } from "../catalog/analysis/lines.js";
import type { Pen } from "../catalog/model.js";
import { url, type Drawing } from "../runtime/core.js";
import { transition } from "../style/sgr.js";
import { RESET, type Style } from "../style/style.js";
import { call, join, parameter, type Expression } from "./expression.js";
import { addressParts } from "./links.js";

/** What a terminal can show. */
export interface Display {
  readonly level: number;
  readonly links: boolean;
  readonly theme: string;
  readonly drawing: Drawing;
}

/** Tracks the terminal's pen along a template, and gives the escapes that change it. */
export class EscapeWriter {
  pen: Pen = PLAIN_PEN;
  readonly #display: Display;

  constructor(display: Display) {
    this.#display = display;
  }

  /** The escapes from the current pen to this one, which becomes current. */
  moveTo(pen: Pen): Expression {
    const from = this.pen;
    if (from === pen || this.#display.level === 0) return "";
    this.pen = pen;
    const isKnown = !from.looks && !pen.looks;
    // With nothing to end, a reset would only clear what the string inherited.
    const reset = from === PLAIN_PEN || from.style === RESET ? "" : "\x1b[0m";
    const style = isKnown
      ? this.#styleChange(from.style, pen.style)
      : join([reset, this.#afresh(pen)]);
    if (from.link === pen.link || !this.#display.links) return style;
    const parts = addressParts(pen.link ?? []).map((part) =>
      typeof part === "string" ? url(part) : call("core", "url", part),
    );
    return join(pen.link ? [style, "\x1b]8;;", ...parts, "\x1b\\"] : ["\x1b]8;;\x1b\\", style]);
  }

  /** The escapes that bring back the current pen after a styled value has reset everything. */
  resume(): Expression {
    if (this.pen === PLAIN_PEN) return "";
    const current = this.pen;
    this.pen = { style: RESET, link: undefined };
    return this.moveTo(current);
  }

  /** The escape for the current background alone, or nothing if there is none. */
  background(): Expression {
    const { background } = this.pen.style;
    return background ? this.#styleChange(RESET, { ...RESET, background }) : "";
  }

  /** Nothing is known of a style that the caller names, so only a reset ends it. */
  #afresh({ looks = [], style }: Pen): Expression {
    const layer = (over: Style): Expression => this.#styleChange(RESET, over);
    const named = looks.flatMap(({ under, key }) => [
      layer(under),
      call("core", "look", { kind: "styleTable" }, parameter(key)),
    ]);
    return join([...named, layer(style)]);
  }

  #styleChange(from: Style, to: Style): Expression {
    if (from === to) return "";
    const { escape, dynamicGrounds } = transition(from, to, this.#display.level);
    if (dynamicGrounds.length === 0) return escape;
    const calls = dynamicGrounds.map((ground) => {
      const { key } = to[ground] as { readonly key: string | number };
      return call(
        "core",
        "tone",
        { kind: "colorTable", theme: this.#display.theme },
        parameter(key),
        ground === "foreground" ? 0 : 1,
      );
    });
    return join([escape, ...calls]);
  }
}
