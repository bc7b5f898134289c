import {
  history,
  historyField,
  historyKeymap,
  isolateHistory,
  standardKeymap,
} from "@codemirror/commands";
import { Annotation, EditorState, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  Direction,
  EditorView,
  keymap,
  placeholder,
  type DecorationSet,
} from "@codemirror/view";
import type { Span } from "../../diagnostics/source.js";
import { isValue, marksIn, type Syntax } from "../../translate/marks.js";

export interface FieldOptions {
  readonly text: string;
  /** What `memory` gave when the field was last open. */
  readonly memory: unknown;
  readonly label: string;
  readonly locale: string;
  readonly direction: "ltr" | "rtl";
  readonly syntax: Syntax;
  readonly onInput: () => void;
  readonly onFocus: () => void;
}

export interface Underline extends Span {
  readonly severity: string;
}

/** Marks are written left to right in any language. */
const markOf = (name: string): Decoration =>
  Decoration.mark({
    class: name,
    attributes: { dir: "ltr", spellcheck: "false" },
    bidiIsolate: Direction.LTR,
  });
const [VALUE, MARK] = [markOf("value"), markOf("mark")];

function highlights(text: string, syntax: Syntax): DecorationSet {
  return Decoration.set(
    marksIn(text, syntax).map((mark) => (isValue(mark) ? VALUE : MARK).range(mark.start, mark.end)),
    true,
  );
}

const NO_BREAK = Decoration.mark({ class: "no-break", attributes: { title: "No-break space" } });

function noBreakSpaces(text: string): DecorationSet {
  const found = [...text.matchAll(/[\xa0\u202f\u2007]/g)];
  return Decoration.set(found.map(({ index }) => NO_BREAK.range(index, index + 1)));
}

const setUnderlines = StateEffect.define<DecorationSet>();
const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (set, { effects, changes }) =>
    effects.find((effect) => effect.is(setUnderlines))?.value ?? set.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});
const byPage = Annotation.define<true>();

/** Where one form of a string is typed. */
export class Field {
  readonly #view: EditorView;

  constructor(
    parent: Element,
    { text, memory, label, locale, direction, syntax, onInput, onFocus }: FieldOptions,
  ) {
    const marks = StateField.define<DecorationSet>({
      create: ({ doc }) => highlights(doc.toString(), syntax),
      update: (set, { docChanged, newDoc }) =>
        docChanged ? highlights(newDoc.toString(), syntax) : set,
      provide: (field) => [
        EditorView.outerDecorations.from(field),
        EditorView.bidiIsolatedRanges.from(field),
      ],
    });
    const config = {
      extensions: [
        history(),
        // The larger keymap has keys with Ctrl and Alt, which is how AltGr arrives.
        keymap.of([...standardKeymap, ...historyKeymap]),
        EditorView.decorations.compute(["doc"], ({ doc }) => noBreakSpaces(doc.toString())),
        marks,
        underlines,
        placeholder("Type the translation"),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          "aria-label": label,
          lang: locale,
          dir: direction,
          spellcheck: "true",
        }),
        EditorView.editorAttributes.of({ dir: direction }),
        EditorView.domEventHandlers({ focus: onFocus }),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (docChanged && !transactions.some((transaction) => transaction.annotation(byPage)))
            onInput();
        }),
      ],
    };
    const state = memory
      ? EditorState.fromJSON(memory, config, { history: historyField })
      : EditorState.create({ ...config, doc: text });
    this.#view = new EditorView({ parent, state });
    this.text = text;
  }

  /** Its text and the steps that can be undone. */
  get memory(): unknown {
    return this.#view.state.toJSON({ history: historyField });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** This can be undone, and does not count as input. */
  set text(insert: string) {
    if (insert === this.text) return;
    const changes = this.#view.state.changes({ from: 0, to: this.text.length, insert });
    this.#view.dispatch({
      changes,
      selection: { anchor: changes.newLength },
      annotations: [byPage.of(true), isolateHistory.of("full")],
    });
  }

  /** Puts a value in place of the selection, or a pair of marks around it. */
  insert(opener: string, closer: string): void {
    const { from, to } = this.#view.state.selection.main;
    const inner = closer ? this.text.slice(from, to) : "";
    const anchor = from + opener.length + (inner && inner + closer).length;
    this.#view.dispatch({
      changes: { from, to, insert: opener + inner + closer },
      selection: { anchor },
    });
    this.#view.focus();
  }

  underline(places: readonly Underline[]): void {
    // Redrawing the text under an input method would end its composition.
    if (this.#view.composing) return;
    const ranges = places
      .filter(({ end }) => end <= this.text.length)
      .map(({ start, end, severity }) =>
        Decoration.mark({ class: `underlined ${severity}` }).range(start, end),
      );
    this.#view.dispatch({ effects: setUnderlines.of(Decoration.set(ranges, true)) });
  }

  focus(): void {
    this.#view.dispatch({ selection: { anchor: this.text.length } });
    this.#view.focus();
  }

  destroy(): void {
    this.#view.destroy();
  }
}
