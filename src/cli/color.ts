import * as own from "./text/cticf.gen.js";
import { setColorLevel, type ColorLevel } from "../runtime/core.js";

export interface ColorFlags {
  readonly colorLevel?: string;
}

/** The command's own lines and the user's strings each have a runtime. */
export function applyColorLevel({ colorLevel }: ColorFlags): void {
  if (colorLevel === undefined) return;
  setColorLevel(Number(colorLevel) as ColorLevel);
  own.setColorLevel(Number(colorLevel) as ColorLevel);
}
