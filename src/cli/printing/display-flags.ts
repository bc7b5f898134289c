import { UsageError } from "../../diagnostics/errors.js";
import {
  setColorLevel,
  setColumns,
  setDrawing,
  setTheme,
  type Drawing,
  type ColorLevel,
  type Theme as ThemeName,
} from "../../runtime/core.js";
import type { Theme } from "../../style/theme.js";
import * as own from "../text/cticf.gen.js";

export interface ColorFlags {
  readonly colorLevel?: string;
  readonly columns?: string;
  readonly theme?: string;
  readonly drawing?: Drawing;
}

/** The command's own lines and the user's strings each have a runtime. */
export function applyColorLevel({ colorLevel }: ColorFlags): void {
  if (colorLevel === undefined) return;
  setColorLevel(Number(colorLevel) as ColorLevel);
  own.setColorLevel(Number(colorLevel) as ColorLevel);
}

/** Sets the width, the theme and the drawing in which the user's strings show. */
export function applyScreen(
  { columns, theme, drawing }: ColorFlags,
  { variants, symbols }: Theme,
): void {
  if (drawing && !symbols)
    throw new UsageError(
      'Readers cannot choose a drawing in this project. Add "plainTerminals": true to the config.',
    );
  setDrawing(drawing);
  if (columns !== undefined && !/^[1-9]\d{0,3}$/.test(columns))
    throw new UsageError(`"${columns}" is not a width. Write a number of columns, such as 80.`);
  const names = ["default", ...variants.keys()];
  if (theme !== undefined && !names.includes(theme))
    throw new UsageError(`The config has no theme "${theme}". Choose among ${names.join(", ")}.`);
  setColumns(columns === undefined ? undefined : Number(columns));
  setTheme(theme as ThemeName | undefined);
}
