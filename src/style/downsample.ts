import type { FixedColor, Rgb } from "./color.js";

type Lab = readonly [lightness: number, a: number, b: number];

const CUBE = [0, 95, 135, 175, 215, 255];

/** A colour of the 256 palette, past the terminal's own sixteen. */
export function paletteRgb(index: number): Rgb {
  if (index >= 232) return [index * 10 - 2312, index * 10 - 2312, index * 10 - 2312];
  const cell = index - 16;
  return [CUBE[Math.floor(cell / 36)]!, CUBE[Math.floor(cell / 6) % 6]!, CUBE[cell % 6]!];
}

/** Oklab, in which distance follows what the eye sees. */
function toLab(rgb: Rgb): Lab {
  const [r, g, b] = rgb.map((channel) =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  ) as [number, number, number];
  const long = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const medium = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const short = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  return [
    0.2104542553 * long + 0.793617785 * medium - 0.0040720468 * short,
    1.9779984951 * long - 2.428592205 * medium + 0.4505937099 * short,
    0.0259040371 * long + 0.7827717662 * medium - 0.808675766 * short,
  ];
}

const isNearGrey = (rgb: Rgb): boolean => Math.max(...rgb) - Math.min(...rgb) <= 16;

let paletteLabs: Lab[] | undefined;

/** The first sixteen are left out, because each theme sets them differently. */
function nearestInPalette(rgb: Rgb): number {
  paletteLabs ??= Array.from({ length: 240 }, (_, offset) => toLab(paletteRgb(offset + 16)));
  const [lightness, a, b] = toLab(rgb);
  const chroma = Math.hypot(a, b);
  const greyOnly = isNearGrey(rgb);
  // The palette has few dark colours, and a grey would often be nearer.
  const colorOnly = chroma >= 0.05;
  let best = 0;
  let bestDistance = Infinity;
  paletteLabs.forEach((lab, offset) => {
    // Hue counts double, since the eye forgives a lighter blue sooner than a green one.
    const chromaGap = (Math.hypot(lab[1], lab[2]) - chroma) ** 2;
    const hueGap = (lab[1] - a) ** 2 + (lab[2] - b) ** 2 - chromaGap;
    const distance = (lab[0] - lightness) ** 2 + chromaGap + 4 * hueGap;
    if (distance >= bestDistance) return;
    if (isNearGrey(paletteRgb(offset + 16)) ? colorOnly && !greyOnly : greyOnly) return;
    [best, bestDistance] = [offset + 16, distance];
  });
  return best;
}

/** Oklab hues of red, green, yellow, blue, magenta and cyan, in degrees. */
const HUE_ANGLES = [29, 142, 105, 264, 328, 195];

/** Themes keep the sixteen colours' hues but not their shades, so hue decides and navy stays blue. */
function nearestOfSixteen(rgb: Rgb): number {
  const [lightness, a, b] = toLab(rgb);
  if (isNearGrey(rgb) || Math.hypot(a, b) < 0.04) {
    return lightness < 0.3 ? 0 : lightness < 0.72 ? 8 : lightness < 0.94 ? 7 : 15;
  }
  const hue = (Math.atan2(b, a) * 180) / Math.PI;
  const gaps = HUE_ANGLES.map((angle) => Math.abs(((hue - angle + 900) % 360) - 180));
  return gaps.indexOf(Math.min(...gaps)) + 1 + (Math.max(...rgb) > 230 ? 8 : 0);
}

const reduced = new Map<string, FixedColor>();
const CACHE_SIZE = 4096;

/** The nearest colour that a terminal at this level (1 to 3) can show. */
export function downsample(color: FixedColor, level: number): FixedColor {
  if (level >= 3 || color.kind === "terminal" || color.kind === "default") return color;
  if (color.kind === "palette") {
    if (level === 2) return color;
    if (color.index < 16) return { kind: "terminal", index: color.index };
  }
  const rgb = color.kind === "rgb" ? color.rgb : paletteRgb(color.index);
  const key = `${level};${rgb.join()}`;
  let nearest = reduced.get(key);
  if (!nearest) {
    nearest =
      level === 2
        ? { kind: "palette", index: nearestInPalette(rgb) }
        : { kind: "terminal", index: nearestOfSixteen(rgb) };
    if (reduced.size >= CACHE_SIZE) reduced.clear();
    reduced.set(key, nearest);
  }
  return nearest;
}
