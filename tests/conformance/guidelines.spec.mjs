import { draw, init } from "arcscope";
import { expect, openWithWidget, test } from "../support/browser.mjs";
import { jsonLines } from "../support/data.mjs";
import { inspectAll } from "../support/geometry.mjs";

await init();

test("a sample of the guidelines' examples is drawn truly, in the page's font", async ({ page }) => {
  test.slow();
  const sample = jsonLines("guidelines/examples.jsonl").filter(
    ({ markedArcs }, index) => index % 8 === 0 || (markedArcs && index % 2 === 0),
  );
  const cases = sample.map(({ page: name, text, forms, arcs }, index) => {
    // The file lists no arc from the root.
    const tops = [...draw(text, { quiet: true }).matchAll(/data-arc="(\d+)" data-from="0"/g)].map(([, id]) =>
      Number(id),
    );
    const headOf = (id) => arcs.find(([, dependent]) => dependent === id)?.[0] ?? (tops.includes(id) ? 0 : null);
    const heads = forms.map((_, place) => headOf(place + 1));
    return { name, text, heads, view: { quiet: true, sentence: 0 }, width: [700, 360, 0][index % 3] };
  });
  await openWithWidget(page, "", "<style>body { font: 17px serif }</style>");
  const { faults, ways } = await inspectAll(page, cases);
  expect(faults).toEqual([]);
  expect(Math.min(ways.whole, ways.upright)).toBeGreaterThan(10);
});
