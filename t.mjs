import { analyze, init, draw } from "arcscope";
import fs from "fs";
await init();
for (const f of process.argv.slice(2)) {
  const b = fs.readFileSync("/work/shared/" + f);
  const s = analyze(b).sentences;
  const np = s.map((x, i) => [x, i]).filter(([x]) => !x.measures.projective && x.words.length < 26);
  for (let k = 0; k < 8; k++) {
    const [x, i] = np[Math.floor((k * np.length) / 8)];
    console.log("\n" + x.words.map((w) => w.form).join(" "));
    console.log(
      "  → " + /<title>(.*?)<\/title>/s.exec(draw(b, { sentence: i }))[1].replace(/ Its arc is of the \w+ type\./, ""),
    );
  }
}
