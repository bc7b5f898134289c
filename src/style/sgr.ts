import type { FixedColor } from "./color.js";
import { downsample } from "./downsample.js";
import {
  ATTRIBUTES,
  BRIGHTNESS,
  forEachPair,
  INHERIT,
  overlay,
  RESET,
  styleOf,
  type Style,
} from "./style.js";

export type Ground = "foreground" | "background";

const ATTRIBUTE_CODES = Object.values(ATTRIBUTES).map(Math.log2);

export function colorCode(color: FixedColor, ground: Ground, level: number): string {
  const shown = downsample(color, level);
  const base = ground === "foreground" ? 30 : 40;
  if (shown.kind === "terminal")
    return String(base + (shown.index < 8 ? shown.index : shown.index + 52));
  if (shown.kind === "default") return String(base + 9);
  return shown.kind === "palette"
    ? `${base + 8};5;${shown.index}`
    : `${base + 8};2;${shown.rgb.join(";")}`;
}

/** A tone has no code until the call, so its key stands in. */
function groundCode(style: Style, ground: Ground, level: number): string {
  const color = style[ground];
  if (!color) return "";
  return color.kind === "tone" ? `tone ${color.key}` : colorCode(color, ground, level);
}

export interface Transition {
  /** One escape, or nothing. */
  readonly escape: string;
  /** The grounds whose colour the caller names, to be set after the escape. */
  readonly dynamicGrounds: readonly Ground[];
}

function changes(from: Style, to: Style, level: number): Transition {
  const codes: (string | number)[] = [];
  const dynamicGrounds: Ground[] = [];
  // An attribute that may have been inherited is turned off when the style first rules it out.
  const off = (from.on & ~to.on) | (from.reset ? 0 : to.off & ~from.off);
  // One code clears both bold and dim.
  const kept = off & BRIGHTNESS ? from.on & ~BRIGHTNESS : from.on;
  if (off & BRIGHTNESS) codes.push(22);
  for (const code of ATTRIBUTE_CODES) {
    if (code > 2 && off & (1 << code)) codes.push(20 + code);
    if (to.on & ~kept & (1 << code)) codes.push(code);
  }
  for (const ground of ["foreground", "background"] as const) {
    if (from[ground] === to[ground]) continue;
    const before = groundCode(from, ground, level);
    const code = groundCode(to, ground, level) || (ground === "foreground" ? "39" : "49");
    if (code === before) continue;
    if (to[ground]?.kind === "tone") dynamicGrounds.push(ground);
    else codes.push(code);
  }
  for (const extra of to.extras) if (!from.extras.includes(extra)) codes.push(extra);
  return { escape: codes.length ? `\x1b[${codes.join(";")}m` : "", dynamicGrounds };
}

/**
 * The shortest escape from one style to the next. A full reset is a candidate only once the string
 * has made one itself: before that, it would also clear what the string inherited.
 */
function shortest(from: Style, to: Style, level: number): Transition {
  const mustReset =
    (to.reset && !from.reset) || from.extras.some((extra) => !to.extras.includes(extra));
  const direct = changes(from, to, level);
  if (!mustReset && !from.reset) return direct;
  const { escape, dynamicGrounds } = changes(RESET, to, level);
  const fresh = { escape: escape ? `\x1b[0;${escape.slice(2)}` : "\x1b[0m", dynamicGrounds };
  return mustReset || fresh.escape.length < direct.escape.length ? fresh : direct;
}

const transitionsOf = forEachPair((): Transition[] => []);

/** A file makes the same few changes of style again and again, so each is worked out once. */
export function transition(from: Style, to: Style, level: number): Transition {
  return (transitionsOf(from, to)[level] ??= shortest(from, to, level));
}

/** Reads raw SGR parameters, such as `1;38;5;196`. */
export function parseSgr(parameters: readonly number[]): Style | undefined {
  let style = INHERIT;
  for (let index = 0; index < parameters.length; index++) {
    const code = parameters[index]!;
    if (code !== 38 && code !== 48) {
      if (code > 107 || code === 58) return undefined;
      style = overlay(style, singleCode(code));
      continue;
    }
    const count = parameters[index + 1] === 5 ? 1 : parameters[index + 1] === 2 ? 3 : -1;
    const values = parameters.slice(index + 2, index + 2 + count);
    if (values.length !== count || values.some((value) => value > 255)) return undefined;
    const color: FixedColor =
      count === 1
        ? { kind: "palette", index: values[0]! }
        : { kind: "rgb", rgb: [values[0]!, values[1]!, values[2]!] };
    style = overlay(style, styleOf({ [code === 38 ? "foreground" : "background"]: color }));
    index += count + 1;
  }
  return style;
}

function singleCode(code: number): Style {
  if (code === 0) return RESET;
  if (code === 22) return styleOf({ off: BRIGHTNESS });
  if (ATTRIBUTE_CODES.includes(code)) return styleOf({ on: 1 << code });
  if (code > 22 && ATTRIBUTE_CODES.includes(code - 20)) return styleOf({ off: 1 << (code - 20) });
  const tens = Math.floor(code / 10);
  const digit = code % 10;
  const ground: Ground = tens === 3 || tens === 9 ? "foreground" : "background";
  if (code === 39 || code === 49) return styleOf({ [ground]: { kind: "default" } });
  if (![3, 4, 9, 10].includes(tens) || digit > 7) return styleOf({ extras: [String(code)] });
  return styleOf({ [ground]: { kind: "terminal", index: digit + (tens > 4 ? 8 : 0) } });
}
