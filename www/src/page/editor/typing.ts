// Letters from a keyboard go straight into the editor's state. Left to the browser, each would keep a node alive in
// its own undo history, which the editor never uses.
import { EditorView } from "@codemirror/view";

let lastKey = "";

/** What an input method composes or replaces has no key of its own, and is left to the browser. */
export const directTyping = EditorView.domEventHandlers({
  keydown({ key, repeat }) {
    // A key that is held may open a choice of accents.
    lastKey = repeat ? "" : key;
  },
  beforeinput({ inputType, data, isComposing, cancelable }, view) {
    const isTyped = inputType === "insertText" && data === lastKey && cancelable && !isComposing && !view.composing;
    lastKey = "";
    if (isTyped && [...data].length === 1 && matchMedia("(pointer: fine)").matches) {
      view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
      return true;
    }
    return false;
  },
});
