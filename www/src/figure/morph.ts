// Tweening from one drawing to the next. Rust gives whatever can move a key and a fixed form, so
// the numbers in matching attributes are all that there is to interpolate.

type Track = (progress: number) => void;

const NUMBER = /-?[\d.]+/g;
const MOVING = ["d", "x", "y", "cx", "cy"];
/** How far a word that passes others steps out of their way. */
const SIDESTEP = { under: 26, aside: 100 };

const ease = (t: number): number => (t < 0.5 ? 4 * t ** 3 : 1 - (2 - 2 * t) ** 3 / 2);
const numbers = (text: string): number[] => (text.match(NUMBER) ?? []).map(Number);
const mix = (from: number, to: number, progress: number): number =>
  Math.round((from + (to - from) * progress) * 10) / 10;

function attributeTrack(old: Element, next: Element, name: string): Track[] {
  const [from, to] = [old.getAttribute(name), next.getAttribute(name)];
  if (from === null || to === null || from === to) return [];
  const [starts, ends, between] = [numbers(from), numbers(to), to.split(NUMBER)];
  if (starts.length !== ends.length) return [];
  const at = (progress: number): string =>
    between.map((text, i) => (i < ends.length ? text + mix(starts[i]!, ends[i]!, progress) : text)).join("");
  return [(progress) => next.setAttribute(name, at(progress))];
}

/** What is new comes in at the end. Each translucent element costs a layer, so the many small dots do not fade. */
function fadeIn(element: Element): Track {
  let last: number | undefined;
  return (progress) => {
    const opacity = element.tagName === "circle" ? Number(progress > 0.995) : Math.max(0, progress * 8 - 7);
    if (opacity === last) return;
    last = opacity;
    const set = (name: string, value: string | false): void =>
      value ? element.setAttribute(name, value) : element.removeAttribute(name);
    set("visibility", opacity === 0 && "hidden");
    set("opacity", opacity > 0 && opacity < 1 && String(opacity));
  };
}

function groupTracks(old: Element, next: Element): Track[] {
  return [...next.children].flatMap((child, index) => {
    const twin = old.children[index];
    // A halo that is only there to be pointed at need not be seen to move.
    if (child.getAttribute("stroke-opacity") === "0") return [];
    if (twin?.tagName === child.tagName) return MOVING.flatMap((name) => attributeTrack(twin, child, name));
    return child.tagName === "g" && !old.querySelector("g") ? [fadeIn(child)] : [];
  });
}

interface Slide {
  element: Element;
  from: number[];
  to: number[];
  /** Whether it was in view before, and so has a place to change. */
  wasShown: boolean;
}

/** 0 if the points lie across the page, and 1 if down it. */
const axisOf = (points: number[][]): number => Number(points.every(([x]) => x === points[0]![0]));

/** Of the words that change places along an axis, the smaller party. */
function passing(slides: Slide[], axis: number): Slide[] {
  if (axis !== axisOf(slides.map(({ from }) => from))) return [];
  const before = slides.toSorted((a, b) => a.from[axis]! - b.from[axis]!);
  const after = slides.toSorted((a, b) => a.to[axis]! - b.to[axis]!);
  const oldPlace = new Map(before.map((slide, place) => [slide, place]));
  const [back, on] = [-1, 1].map((way) =>
    after.filter((slide, place) => Math.sign(place - oldPlace.get(slide)!) === way),
  );
  return back!.length <= on!.length ? back! : on!;
}

/** Words slide along their line. Those that pass others step out of it. */
function slideTracks(svg: Element, slides: Slide[]): Track[] {
  const axis = axisOf(slides.map(({ to }) => to));
  const shown = slides.filter(({ wasShown }) => wasShown);
  const dipping = new Set(passing(shown, axis));
  const sidestep = axis === 0 ? SIDESTEP.under : SIDESTEP.aside * (svg.closest("[dir=rtl]") ? -1 : 1);
  const depth = (progress: number): number => Math.min(1, 10 * progress * (1 - progress));
  const slideTrack =
    (slide: Slide): Track =>
    (progress) => {
      const at = slide.to.map((to, index) => mix(slide.from[index]!, to, progress));
      if (dipping.has(slide)) at[1 - axis]! += sidestep * depth(progress);
      slide.element.setAttribute("transform", `translate(${at.join(" ")})`);
    };
  // The rows by the words make way meanwhile.
  const clearRows: Track = (progress) =>
    dipping.size > 0 && depth(progress) > 0.05
      ? svg.setAttribute("data-passing", axis === 0 ? "across" : "down")
      : svg.removeAttribute("data-passing");
  const isMoved = (slide: Slide): boolean => dipping.has(slide) || String(slide.from) !== String(slide.to);
  return [...slides.filter(isMoved).map(slideTrack), clearRows];
}

/** What an item goes by from one drawing to the next. */
const nameOf = (item: Element): string => item.getAttribute("data-key") ?? item.outerHTML;

/** Gives `svg` the content of `next`. Items that are the same in both stay, and are not laid out again. */
function tracks(svg: SVGSVGElement, next: SVGSVGElement): Track[] {
  const old = svg.cloneNode() as Element;
  const twins = new Map([...svg.children].map((item) => [nameOf(item), item]));
  const [all, slides]: [Track[], Slide[]] = [[], []];
  const items = [...next.children].map((item) => {
    const name = nameOf(item);
    const twin = twins.get(name);
    twins.delete(name);
    const element = twin?.isEqualNode(item) ? twin : item;
    if (item.hasAttribute("display")) return element;
    if (element !== twin) all.push(...(twin ? groupTracks(twin, item) : [fadeIn(item)]));
    const [from, to] = [twin?.getAttribute("transform"), item.getAttribute("transform")];
    if (from && to && item.hasAttribute("data-key"))
      slides.push({ element, from: numbers(from), to: numbers(to), wasShown: !twin!.hasAttribute("display") });
    return element;
  });
  const staying = new Set(items);
  for (const item of Array.from(svg.children)) if (!staying.has(item)) item.remove();
  let cursor = svg.firstElementChild;
  for (const item of items) {
    if (item === cursor) cursor = item.nextElementSibling;
    else svg.insertBefore(item, cursor);
  }
  for (const { name, value } of next.attributes) if (svg.getAttribute(name) !== value) svg.setAttribute(name, value);
  return [...all, ...attributeTrack(old, svg, "viewBox"), ...slideTracks(svg, slides)];
}

const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/**
 * Turns the drawing in `host` into `svg`, which must come from the core, since that escapes all text.
 * A duration of 0 shows it at once. Returns a way to stop the motion, and calls `arrived` if it ends.
 */
export function morph(host: HTMLElement, svg: string, duration: number, arrived: () => void): () => void {
  const old = duration > 0 && !prefersStillness() && host.querySelector("svg");
  const parent = old ? document.createElement("div") : host;
  parent.innerHTML = svg;
  const next = parent.querySelector("svg");
  const moving = old && next ? tracks(old, next) : [];
  const shown = old || next;
  let frame = 0;
  let start: number | undefined;
  const paint = (time: number): void => {
    const progress = ease(time);
    for (const track of moving) track(progress);
    const [, , width = 0, height = 1] = numbers(shown?.getAttribute("viewBox") ?? "");
    host.style.setProperty("--_width", String(width));
    host.style.setProperty("--_height", String(height));
    host.toggleAttribute("data-moving", time < 1);
    if (time < 1) frame = requestAnimationFrame((now) => paint(Math.min(1, (now - (start ??= now)) / duration)));
    else if (moving.length > 0) arrived();
  };
  paint(moving.length > 0 ? 0 : 1);
  return () => cancelAnimationFrame(frame);
}
