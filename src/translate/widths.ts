import { cuttingReferences } from "../catalog/translation-checks/cut-references.js";
import { isLaidOut } from "../catalog/string-checks/layout.js";
import type { Message, Module } from "../catalog/model.js";

interface CutBy {
  readonly width: number;
  readonly caller: Message;
}

const cutsByModule = new WeakMap<Module, Map<Message | undefined, CutBy>>();

/** The narrowest column into which another string puts this one. */
export function narrowestCutOf(module: Module, message: Message): CutBy | undefined {
  let cuts = cutsByModule.get(module);
  if (!cuts) {
    cutsByModule.set(module, (cuts = new Map()));
    for (const caller of module.messages) {
      for (const { callee, column } of cuttingReferences(caller.source)) {
        const [shown, { width }] = [module.messageOf(callee), column!];
        if (width < (cuts.get(shown)?.width ?? Infinity)) cuts.set(shown, { width, caller });
      }
    }
  }
  return cuts.get(message);
}

/** The columns that each of a string's lines must fit, where nothing wraps it. */
export function widthLimitOf(module: Module, message: Message): number | undefined {
  const { width, options } = message.source;
  const limits = [isLaidOut(options) ? undefined : width, narrowestCutOf(module, message)?.width];
  const least = Math.min(...limits.map((limit) => limit ?? Infinity));
  return least < Infinity ? least : undefined;
}
