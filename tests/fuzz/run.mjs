// Fuzzes the readers with libFuzzer, on stable Rust: `node tests/fuzz/run.mjs [SECONDS]`. It needs a C++ compiler.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, root, run } from "../../scripts/shell.mjs";

const [home, samples] = [join(root, "target", "fuzz"), join(root, "crate", "tests", "samples")];
const corpus = join(home, "corpus");
mkdirSync(corpus, { recursive: true });
// Twice, because the first sentence of a file is never skimmed.
for (const name of readdirSync(samples))
  writeFileSync(join(corpus, name), `${readFileSync(join(samples, name))}\n`.repeat(2));

// Openings that send a reader looking for their end.
const UNCLOSED = [
  "<sentence><?a \n</sentence>",
  "<sentence><!-- ",
  "<sentence><![CDATA[",
  '1,"a,0\n',
  "a(b-1, ",
  "S ->L “a ",
  "A(~,",
  "[[1,",
  '[{"head": [',
  "('a', ",
  "\\begin{dependency}\n\\begin{deptext}{",
  "Sentence #1 (1 tokens):\n[Text=",
];
UNCLOSED.forEach((text, index) => writeFileSync(join(corpus, `unclosed-${index}`), `${text}\n`));

// Tables whose fields and numbering must be worked out.
const PRINTOUTS = [
  "   text  head  dep\n0     a     1  det\n1     b     1 ROOT",
  "a det b NOUN []\nb ROOT b NOUN [a]",
  "a b\ndet(b-1, a-0)\nROOT(b-1, b-1)\n\nROOT(c, c)",
  "['a', 'b']\n[2, 0]\n['det', 'root']",
  '"<a>"\n\t"a" n #1->0\n"<b>"\n\t"b" n #2->2',
  "word,head\na,2\n.,0\nb,0\nc,1",
  "a b \\n c d\ndet(a, b)\ndet(c, d)",
  "{'words': ['a', 'b'], 'arcs': [{'start': 0, 'end': 1, 'dir': 'left'}]}",
  "{'text': 'a b', 'tokens': [{'start': 0, 'end': 1, 'head': 1}, {'start': 2, 'end': 3, 'head': 1}]}",
  "#> a det b\n#> b ROOT b\n##\n## \x1B[1m1\x1B[0m a 0\n[1] 2 0\n[3] NA",
  "Token(id=1, form='a', head=0)\nOrderedDict([('form', 'b'), ('head', 1)])",
  "> f(x)\n0 a det 1\n\n1 b ROOT 1\n>>> ",
  "- text: 'a'\n  head: 2\n===\n- text: 'b'\n  head = 0",
  "<sentence><w id='1' head='0'><hi>a</hi><![CDATA[&]]><!-- b -->&lt;<lemma>c</lemma></w></sentence>",
  "\\begin{deptext}\n\\={\\d r} \\& \\lex[a]{b}\\c \\\\\n\\end{deptext}\n\\depedge{1}{2}{x}",
  "[(b'\\xc3\\xa9', 0, 'root')]",
  "# arcscope.columns = HEAD FORM\n# arcscope.numbering = 0-minus\n1 a\n-1 b",
  "You wrote:\n> 1 a 2 det\n> 2 b 0 root\n>\n> > det(b-2, a-1)\nYes.",
  "@@ -1 +1 @@\n 1 a 2 det\n-2 c 0 root\n+2 b 0 root",
  "41\t# text = a b\n42\t1 a 2 det\n43\t2 b 0 root\n44",
  "Here:\n```\n- **det**(b-2, a-1) – c\n2. root(ROOT-0, b-2)\n```\nDone.",
  "| id | form | head |\n|--|--|--|\n| 1 | **a** | 2 (b) |\n| 2 | \\| | 0 (ROOT) |",
  "a b\n\n1 a 2 det\n\n- 7 -\nc\n2 b 0 root\n\n8",
  "(ROOT (S a b))\n\ndet(b-2, a-1)\nroot(ROOT-0, b-2)\nroot(ROOT-0, c-1)",
  "1-1\t0-1\ta\tdet\t1-2[0_0]\n1-2\t2-3\tb\troot\t1-2\n1-2.1\t2-3\tb\t_\t_",
  "|[a, b]|[b, ROOT]|[det, root]|\n\narcs: [2, 0]\nrels: [null, None]",
  "a det b\nb ROOT b\n. punct b\nb ROOT b\n\n# dep c\nc ROOT c",
  "form,id,head\n(,1,0\n#,1,0\n\n#a b\n3 men in 2 bars",
  '<sentence><word id="1" form="a" head="0"/><word id="2" form="[0]" head=""/></sentence>',
];
PRINTOUTS.forEach((text, index) => writeFileSync(join(corpus, `printout-${index}`), `${text}\n`));

const host = output("rustc", ["--print", "host-tuple"]);
const coverage = ["level=4", "inline-8bit-counters", "pc-table", "trace-compares"].map(
  (flag) => `-Cllvm-args=-sanitizer-coverage-${flag}`,
);
const env = { RUSTFLAGS: ["-Cpasses=sancov-module", ...coverage].join(" "), CARGO_TARGET_DIR: home };
run("cargo", ["build", "--release", "--target", host, "--manifest-path", join("tests", "fuzz", "Cargo.toml")], { env });
// The test of growth reads an input 36,000 times over, so the time-out is only for a reader that never ends.
const limits = [`-max_total_time=${process.argv[2] ?? 300}`, "-timeout=300", "-max_len=2048", "-print_final_stats=1"];
run(join(home, host, "release", "readers"), [...limits, `-artifact_prefix=${home}/`, corpus]);
