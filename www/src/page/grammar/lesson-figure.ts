// The sentences of G2, each with its first derivation. They are short enough to parse on the page's thread.
import { html, render } from "lit";
import type { DrTree, DrView } from "../../../wasm/grammar.js";
import { borrow } from "../../runtime/module.js";
import { grammars } from "../../runtime/modules/grammar.js";
import { choice } from "../controls.js";
import { DrTreeView, measures } from "./figure.js";
import { G2 } from "./presets.js";

const SENTENCES = G2.sentences.map(([text]) => text).toReversed();

function draw(sentence: string): DrTree {
  return borrow(new grammars.Grammar(G2.grammar), (grammar) => {
    const words = grammar.words(sentence);
    const { reductions } = borrow(new grammars.Parser(grammar, words, {}), (parser) => parser.answer({}, 0, false));
    return new grammars.DrTree(grammar, words, reductions && Uint32Array.from(reductions));
  });
}

export async function mount(host: HTMLElement): Promise<void> {
  await grammars.load();
  const root = host.appendChild(Object.assign(document.createElement("div"), { className: "dr-lesson panels" }));
  const view: DrView = { step: 0, node: null, indices: false, maxGaps: null };
  let sentence = SENTENCES[1]!;
  let tree = draw(sentence);
  let figure: DrTreeView | undefined;

  function choose(text: string): void {
    const stale = tree;
    [sentence, tree] = [text, draw(text)];
    show({ step: 0, node: null });
    stale.free();
  }

  function show(change: Partial<DrView>): void {
    const titles = SENTENCES.map((text): [string, string] => [text, text]);
    render(
      html`${choice("Sentences of G2", titles, sentence, choose, "sentences")}
        <div></div>`,
      root,
    );
    figure ??= new DrTreeView(root.lastElementChild as HTMLElement, { change: show });
    figure.show({ tree, view: { ...Object.assign(view, change) }, contracts: true, controls: measures(tree) });
  }

  show({});
}
