// Measures drawings as the browser renders them, against the head vector alone.

/**
 * Runs in the page. Returns what is wrong with the drawing under `root`, and how many crossings it has. A head is null
 * where no arc is to be drawn.
 */
export function inspect(root, heads, rootArc = true) {
  const faults = [];
  const polyline = (path) => {
    const points = [];
    for (const [, command, rest] of path.getAttribute("d").matchAll(/([MLC])([^MLC]+)/g)) {
      const [x1, y1, x2, y2, x3, y3] = rest.trim().split(" ").map(Number);
      const [x0, y0] = points.at(-1) ?? [];
      const curve = (a, b, c, d, t) =>
        (1 - t) ** 3 * a + 3 * t * (1 - t) ** 2 * b + 3 * t * t * (1 - t) * c + t ** 3 * d;
      if (command !== "C") points.push([x1, y1]);
      else
        for (let step = 1; step <= 5; step++)
          points.push([curve(x0, x1, x2, x3, step / 5), curve(y0, y1, y2, y3, step / 5)]);
    }
    return points.slice(1).map((point, index) => [points[index], point]);
  };
  const boxOf = (points) =>
    [0, 1].map((axis) => [Math.min(...points.map((p) => p[axis])), Math.max(...points.map((p) => p[axis]))]);
  const overlap = (a, b, margin = 0) =>
    a.every(([low, high], axis) => low - margin < b[axis][1] && b[axis][0] - margin < high);
  const turn = ([ax, ay], [bx, by], [cx, cy]) => (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
  const cuts = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  const distance = ([x, y], [[ax, ay], [bx, by]]) => {
    const t = Math.max(
      0,
      Math.min(1, ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1)),
    );
    return Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay));
  };

  const svg = root.querySelector("svg:has([data-word])");
  const rectOf = (element) => {
    const { x, y, width, height } = element.getBBox();
    const shift = element.closest("[transform]")?.transform.baseVal.getItem(0).matrix ?? { e: 0, f: 0 };
    return [
      [x + shift.e, x + shift.e + width],
      [y + shift.f, y + shift.f + height],
    ];
  };
  const shown = (selector) => [...svg.querySelectorAll(selector)].filter((element) => !element.closest("[display]"));
  const words = shown("[data-word]");
  const shiftOf = (word) => word.parentElement.transform.baseVal.getItem(0).matrix;
  /** The axis along which the words run. */
  const along = Number(shiftOf(words[0]).f !== 0);
  // Places as drawn, since a lens may reorder the words. Mirroring keeps the root at the start.
  const place = [0];
  words.forEach((word, index) => (place[word.dataset.word] = index + 1));
  const xs = words.map((word) => rectOf(word)[along][0]);
  if (!xs.every((x, index) => index < 2 || Math.sign(x - xs[index - 1]) === Math.sign(xs[1] - xs[0])))
    faults.push("the words are out of line");
  const isBelow = ([x, y]) => (along === 0 ? y > 0 : Math.abs(x - shiftOf(words[0]).e) > 20);

  const arcs = shown("path[data-arc]").map((path) => {
    const id = Number(path.dataset.arc);
    const segments = polyline(path);
    const ends = [place[id], place[heads[id - 1]]].sort((a, b) => a - b);
    return {
      id,
      segments,
      boxes: segments.map(boxOf),
      box: boxOf(segments.flat()),
      ends,
      below: isBelow(segments.at(-1)[1]),
    };
  });
  const headless = heads.filter((head) => head === null).length;
  if (arcs.length !== words.length - headless) faults.push(`${arcs.length} arcs for ${words.length} words`);
  const all = svg.querySelectorAll("path[data-arc]").length;
  const isFolded = svg.querySelector('[data-key^="f"]');
  // A file leaves folded arcs out, and the widget keeps them hidden.
  if (all !== heads.length - headless && (!isFolded || svg.querySelector(".target")))
    faults.push(`${all} of ${heads.length} arcs`);
  for (const { id, segments } of arcs) {
    const nearest = (x) =>
      words.reduce(
        (best, word) => {
          const [left, right] = rectOf(word.parentElement)[along];
          const away = Math.abs(x - (left + right) / 2) - (right - left) / 2;
          return away < best.away ? { away, id: Number(word.dataset.word) } : best;
        },
        { away: Infinity },
      ).id;
    // Only the widget's drawings have the boxes that say how wide a word's column is.
    if (!svg.querySelector(".target")) break;
    if (nearest(segments.at(-1)[1][along]) !== id) faults.push(`arc ${id} does not end on its dependent`);
    if (heads[id - 1] > 0 && nearest(segments[0][0][along]) !== heads[id - 1])
      faults.push(`arc ${id} does not start on its head`);
  }

  let crossings = 0;
  for (const a of arcs) {
    for (const b of arcs.filter((other) => other.id > a.id)) {
      const [[al, ar], [bl, br]] = [a.ends, b.ends];
      const counts = a.below === b.below && (rootArc || (al > 0 && bl > 0));
      const expected = counts && ((al < bl && bl < ar && ar < br) || (bl < al && al < br && br < ar)) ? 1 : 0;
      let [meetings, grazes] = [0, false];
      if (overlap(a.box, b.box, 3)) {
        a.segments.forEach((s, i) =>
          b.segments.forEach((t, j) => {
            if (!overlap(a.boxes[i], b.boxes[j], 3)) return;
            meetings += cuts(s, t);
            grazes ||= s.some((point) => distance(point, t) < 2.6) || t.some((point) => distance(point, s) < 2.6);
          }),
        );
      }
      if (meetings !== expected) faults.push(`arcs ${a.id} and ${b.id} meet ${meetings} times, not ${expected}`);
      if (grazes && !expected) faults.push(`arcs ${a.id} and ${b.id} touch`);
      crossings += meetings;
    }
  }

  const { x, y, width, height } = svg.viewBox.baseVal;
  const texts = shown("text:not(:empty)").map((element) => ({
    text: element.textContent,
    box: rectOf(element),
  }));
  texts.forEach(({ text, box }, index) => {
    for (const other of texts.slice(index + 1))
      if (overlap(box, other.box)) faults.push(`"${text}" overlaps "${other.text}"`);
    for (const arc of arcs)
      if (overlap(box, arc.box, 1) && arc.boxes.some((piece) => overlap(box, piece)))
        faults.push(`arc ${arc.id} runs through "${text}"`);
    if (box[0][0] < x || box[0][1] > x + width || box[1][0] < y || box[1][1] > y + height)
      faults.push(`"${text}" leaves the frame`);
  });
  return { faults, crossings, way: along ? "upright" : isFolded ? "folded" : "whole" };
}

/** Draws each case in a widget, fitted if it has a `width`, or shows its `svg`. Gives the first faults, and counts. */
export async function inspectAll(page, cases) {
  await page.evaluate(`window.inspect = ${inspect}`);
  return page.evaluate(async (all) => {
    await customElements.whenDefined("arc-scope");
    const result = { faults: [], crossings: 0, ways: { whole: 0, folded: 0, upright: 0 } };
    for (const { name, text, heads, svg, width, view = {} } of all) {
      const host = svg
        ? Object.assign(document.createElement("div"), { innerHTML: svg })
        : Object.assign(document.createElement("arc-scope"), { text, fit: width ? "auto" : "none", ...view });
      if (width) host.style.width = `${width}px`;
      document.body.append(host);
      const root = svg ? host : host.shadowRoot;
      await host.updateComplete;
      while (!root.querySelector("[data-word], .problem")) await new Promise(requestAnimationFrame);
      const { faults, crossings, way } = window.inspect(root, heads, view.rootArc);
      result.faults.push(...faults.map((fault) => `${name} ${JSON.stringify(view)}: ${fault}`));
      result.crossings += crossings;
      result.ways[way]++;
      host.remove();
    }
    return { ...result, faults: result.faults.slice(0, 20) };
  }, cases);
}
