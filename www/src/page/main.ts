import { palette } from "../figure/palette.js";
import { reason } from "../runtime/errors.js";
import { TooMuch } from "../runtime/module.js";
import { define } from "../widget/define.js";
import { adoptEngine } from "../widget/engine.js";
import * as engine from "../widget/full-engine.js";
import { acceptDropsAndPastes } from "./files.js";
import { renderHeader } from "./header.js";
import { notify } from "./notices.js";
import { adoptCarriedLink } from "./offline-copy.js";
import { explainRelations } from "./relations.js";
import { followReturns, mounted, showSection } from "./sections.js";
import { mountSentence } from "./sentence/index.js";
import { SHARED_RULES } from "./styles/shared.js";
import { followAddress } from "./work/address.js";
import { persist, restore } from "./work/persistence.js";
import { subscribe, work } from "./work/store.js";
import "./styles/base.css";
import "./styles/parts.css";
import "./styles/editor.css";
import "./styles/sentence.css";
import "./styles/presentation.css";

async function start(): Promise<void> {
  await adoptEngine(engine);
  define();
  const shared = new CSSStyleSheet();
  shared.replaceSync(SHARED_RULES);
  document.adoptedStyleSheets = [palette, shared];

  const navigate = (): void => {
    renderHeader();
    showSection(work().section);
  };
  restore();
  const sentence = mountSentence(document.getElementById("section-sentence")!);
  mounted.set("sentence", sentence);
  document.getElementById("chrome")!.replaceChildren();
  navigate();
  subscribe((now, before) => now.section !== before.section && navigate());
  followReturns();
  for (const name of ["recentchange", "storage"]) addEventListener(name, renderHeader);
  // A trap can come in any call to the wasm, and the user is told what was too much.
  const tell = (error: unknown): unknown => error instanceof TooMuch && notify(`Stopped: ${error.message}.`);
  addEventListener("error", (event) => tell(event.error));
  addEventListener("unhandledrejection", (event) => tell(event.reason));
  persist();
  explainRelations();
  adoptCarriedLink();
  await followAddress();
  acceptDropsAndPastes();
  await sentence.drawn();
  document.body.classList.remove("loading");
  document.getElementById("first-picture")?.remove();
}

start().catch((error: unknown) => {
  const failure = document.getElementById("start-failure")!;
  failure.querySelector("span")!.textContent = `arcscope could not start: ${reason(error)}.`;
  failure.hidden = false;
});
