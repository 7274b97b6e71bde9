// The URL's fragment: a section's name and a place in it, or a share link for as long as its texts are on show.
import { reason } from "../../runtime/errors.js";
import { dismiss, notify } from "../notices.js";
import { SECTIONS } from "../sections.js";
import { isString } from "../../runtime/checks.js";
import { fromFragment, isLink, toFragment } from "./link.js";
import { differingTexts, MAIN, partOf, textOf, withFields } from "./parts.js";
import { borrow, save, savedWork } from "./persistence.js";
import { isWorthKeeping, markAsLinked } from "./recent.js";
import { keepReplaced } from "./replace.js";
import { wholeState } from "./section-state.js";
import { subscribe, update, work } from "./store.js";
import { BLANK, type Work } from "./work.js";

const DELAY = 250;

/** The work that the link in the address gave, if one is open. */
let linked: Work | undefined;
/** Whether the work is being made to follow the address, and not the other way round. */
let isOpening = false;
let timer: ReturnType<typeof setTimeout> | undefined;

/** The fragment that names the open section, without its `#`. */
function placeOf(shown: Work): string {
  const path = SECTIONS[shown.section]?.path?.of(partOf(shown, shown.section)) ?? [];
  return [shown.section, ...path.filter(isString).filter(Boolean).map(encodeURIComponent)].join("/");
}

const addressOf = (shown: Work): string =>
  shown.section === MAIN ? location.pathname + location.search : `#${placeOf(shown)}`;

export const isShowingLink = (): boolean => linked !== undefined;

/** What is on screen, and no other text: one section's state, and the main view's only if that section shows it. */
function shared(): Work {
  const now = work();
  const { section, rootArc, punctuation } = now;
  const state = wholeState(section);
  const hasText = SECTIONS[section]?.showsText?.({ ...state }) ?? false;
  const sections = section === MAIN ? {} : { [section]: state };
  return { ...(hasText ? now : { ...BLANK, rootArc, punctuation }), section, sections };
}

export const shareLink = async (): Promise<string> => new URL(await toFragment(shared()), location.href).href;

/** Whether the page's address means nothing on another computer. */
export const isLocal = (): boolean =>
  location.protocol === "file:" || /^(127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|(.*\.)?localhost\.?)$/.test(location.hostname);

async function refreshLink(): Promise<void> {
  const shown = work();
  const fragment = await toFragment(shared()).catch(() => undefined);
  if (fragment && linked && shown === work()) history.replaceState(history.state, "", fragment);
}

function follow(now: Work, before: Work): void {
  clearTimeout(timer);
  const isNewPlace = placeOf(now) !== placeOf(before);
  if (linked && placeOf(now) === placeOf(linked) && differingTexts(now, linked).length === 0) {
    timer = setTimeout(() => void refreshLink(), DELAY);
    return;
  }
  const isShown = (location.hash.slice(1) || MAIN) === placeOf(now);
  if (isNewPlace && !isShown && !isOpening) history.pushState(history.state, "", addressOf(now));
  else if (linked && !isShown) history.replaceState(history.state, "", addressOf(now));
  linked = undefined;
}

/** The parts that the link lacks stay as they are. */
function openLink({ sections, ...link }: Work): void {
  const { section, rootArc, punctuation } = link;
  const main = link.text === "" && section !== MAIN ? { section, rootArc, punctuation } : link;
  const next = { ...work(), ...main, sections: { ...work().sections, ...sections } };
  save();
  keepReplaced(next);
  for (const kind of differingTexts(savedWork(), next)) markAsLinked(textOf(next, kind));
  linked = next;
  borrow(next);

  const own = savedWork();
  const hidden = differingTexts(own, next).filter((kind) => isWorthKeeping(textOf(own, kind)));
  const goBack = (): void => borrow({ ...savedWork(), section: hidden[0]!.part });
  const message = "This is a shared link. Your own work is kept, and stays under Recent if you edit this.";
  if (hidden.length > 0) notify(message, { label: "Back to my work", act: goBack });
}

function openPlace(): void {
  const [name, ...parts] = location.hash.slice(1).split("/");
  const section = name || MAIN;
  const path = SECTIONS[section]?.path;
  linked = undefined;
  isOpening = true;
  update({ ...(path && parts[0] ? withFields(work(), section, path.to(parts)) : work()), section });
  isOpening = false;
  // A section's bare name leads to where the reader was, and Back must come to that same place.
  if (path) history.replaceState(history.state, "", addressOf(work()));
  save();
}

async function openFragment(): Promise<void> {
  if (!isLink(location.hash)) {
    return openPlace();
  }
  try {
    openLink(await fromFragment(location.hash));
  } catch (error) {
    linked = undefined;
    history.replaceState(history.state, "", addressOf(work()));
    notify(`${reason(error)} Your own work is untouched.`);
  }
}

/** Opens what the fragment names, and from then on keeps the address and the work in step. */
export async function followAddress(): Promise<void> {
  await openFragment();
  subscribe(follow);
  addEventListener("hashchange", () => {
    dismiss();
    void openFragment();
  });
}
