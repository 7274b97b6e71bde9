//! What people copy from chats, mail and annotation tools, and tables at full size. The trees are model-labelled.

use arcscope::draw::{Estimate, Theme, View, scene};
use arcscope::edit::convert;
use arcscope::{Severity, read};

/// The trees as `form/head`, with the error in the place of a sentence that is none.
fn trees(text: &str) -> Vec<String> {
    let tree = |sentence: arcscope::Sentence| {
        let error = sentence.diagnostics.iter().find(|found| found.severity == Severity::Error);
        let words =
            sentence.words.iter().map(|word| format!("{}/{}", word.form, word.head.unwrap_or(99)));
        error.map_or_else(
            || words.collect::<Vec<_>>().join(" "),
            |error| format!("line {}: {}", error.line, error.message),
        )
    };
    read(text, None).map(tree).collect()
}

const ROWS: &str = "1\tBirds\tbird\tNOUN\t_\t_\t2\tnsubj\t_\t_\n2\tsing\tsing\tVERB\t_\t_\t0\troot\t_\t_\n3\t.\t.\tPUNCT\t_\t_\t2\tpunct\t_\t_\n";
const RELATIONS: &str = "nsubj(sing-2, Birds-1)\nroot(ROOT-0, sing-2)\npunct(sing-2, .-3)\n";
const TYPED: &str = "1 Birds 2 nsubj\n2 sing 0 root\n3 . 2 punct\n";
const BIRDS: &str = "Birds/2 sing/0 ./2";

fn with_margin(text: &str, margin: impl Fn(usize) -> String) -> String {
    text.lines().enumerate().map(|(index, line)| format!("{}{line}\n", margin(index))).collect()
}

#[test]
fn any_margin_comes_off_any_parse() {
    let margins: [&dyn Fn(usize) -> String; 8] = [
        &|_| "> ".into(),
        &|_| ">> ".into(),
        &|_| "> > ".into(),
        &|_| "+".into(),
        &|_| "> +".into(),
        &|line| format!("{}\t", line + 41),
        &|line| format!("{:>4}: ", line + 98),
        &|line| format!("{} | ", line + 7),
    ];
    for parse in [ROWS, RELATIONS, TYPED, &format!("# text = Birds sing .\n{ROWS}")] {
        for margin in margins {
            let text = with_margin(&format!("{parse}\n{parse}"), margin);
            assert_eq!(trees(&text), [BIRDS, BIRDS], "{text}");
        }
    }
}

#[test]
fn what_stands_around_a_parse_is_passed_over() {
    let table = "| ID | Word | Head | Relation |\n|--|--|--|--|\n| 1 | **Birds** | 2 (sing) | `nsubj` |\n| 2 | *sing* | 0 (ROOT) | **root** |\n| 3 | . | 2 (sing) | `punct` |\n";
    let [first, second, third] = [0, 1, 2].map(|index| ROWS.lines().nth(index).unwrap());
    for text in [
        format!("Sure! Here it is.\n\n```\n{ROWS}```\n\n**Notes**\n\n- *Birds* is word 1.\n1. The root is word 2.\n2. Enjoy!"),
        format!("Here is the parse:\n\n{ROWS}\nAsk me for more."),
        format!("## Parse\n\nThis is the table.\n\n{table}\nThe subject comes first."),
        format!("The relations are:\n{}\nThat is all.", with_margin(RELATIONS, |_| "- ".into())),
        with_margin(RELATIONS, |line| format!("{}. ", line + 1)),
        "* **nsubj**(sing-2, Birds-1) – the subject\n* `root(ROOT-0, sing-2)`\n* punct(sing-2, .-3): the stop".into(),
        format!("On Monday you wrote:\n> Is this right?\n>\n{}\nIt is.", with_margin(ROWS, |_| "> ".into())),
        format!("diff --git a/x b/x\n--- a/x\n+++ b/x\n@@ -1,3 +1,3 @@\n {first}\n-2\tsang\t_\t_\t_\t_\t0\troot\t_\t_\n+{second}\n {third}\n"),
        format!(" {first}\n-2\tsang\t_\t_\t_\t_\t0\troot\t_\t_\n+{second}\n {third}\n"),
        format!("{first}\n{second}\n\n- 12 -\n\n\u{C}A grammar of birds\n\n{third}\n"),
        format!("{ROWS}\n112\n"),
        format!("Birds sing.\n\n{ROWS}"),
        format!("Birds sing.\n# text = Birds sing.\n{ROWS}"),
        format!("(ROOT\n  (S (NP (NNS Birds))\n    (VP (VBP sing)) (. .)))\n\n{RELATIONS}"),
        format!("Parse\n\n(ROOT (S (NP (NNS Birds)) (VP (VBP sing)) (. .)))\n{RELATIONS}").replace("Parse", "Parse:"),
    ] {
        assert_eq!(trees(&text), [BIRDS], "{text}");
    }
}

#[test]
fn a_plain_sentence_beside_a_treebank_stays_one() {
    let found = trees(&format!("{ROWS}\nDogs bark.\n\n{ROWS}"));
    assert_eq!(found, [BIRDS, "line 5: this is plain text with no heads", BIRDS]);
}

#[test]
fn an_error_inside_a_margin_names_the_line_that_it_is_on() {
    let text = "@@ -1 +1 @@\n 1 Birds 2 nsubj\n-2 sang 0 root\n+2 sing 0 root\n 3 . 7 punct\n";
    assert!(trees(text)[0].starts_with("line 5: "), "{:?}", trees(text));
}

#[test]
fn ids_may_be_names_and_heads_may_be_glossed() {
    for text in [
        "#FORMAT=WebAnno TSV 3.3\n\n#Text=Birds sing .\n4-1\t0-5\tBirds\tnsubj\tbasic\t4-2[0_0]\t\n4-2\t6-10\tsing\troot\tbasic\t4-2\t\n4-2.1\t6-8\tsi\t_\t_\t_\t\n4-3\t11-12\t.\tpunct\tbasic\t4-2\t\n",
        "o.1.1\tBirds\tN\to.2.1\tnsubj\no.2.1\tsing\tV\t0\troot\no.2.2\t.\tP\to.2.1\tpunct\n",
        "id,form,head,deprel\nw1,Birds,w2,nsubj\nw2,sing,0,root\nw3,.,w2,punct\n",
        "id\tword\thead\n1\tBirds\tsing (2)\n2\tsing\tROOT\n3\t.\tsing (2)\n",
        "| Word | Head | Relation |\n|--|--|--|\n| Birds | sing-2 | nsubj |\n| sing | ROOT-0 | root |\n| . | sing-2 | punct |\n",
        "words: ['Birds', 'sing', '.']\narcs: [2, 0, 2]\nprobs: tensor([0.9, 0.9, 0.9])",
        "words,heads\n\"['Birds', 'sing', '.']\",\"[2, 0, 2]\"\n",
        "|a|b|c|\n|[Birds, sing, .]|[sing, ROOT, sing]|[nsubj, root, punct]|\n",
    ] {
        assert_eq!(trees(text), [BIRDS], "{text}");
    }
}

#[test]
fn what_is_no_parse_gets_one_error_that_says_why() {
    let wide = format!("{0}\n{0}\n", ["a"; 101].join("\t"));
    for (text, cause) in [
        ("3 men walked into 2 bars", "plain text"),
        ("1 man walked into 2 bars", "plain text"),
        ("1984, 1985, and 3 more years passed", "plain text"),
        ("#Sunday was quiet", "plain text"),
        ("#1 song of the year", "plain text"),
        ("# 1 Birds 2 nsubj\n# 2 sing 0 root", "every row is a comment"),
        ("T1\tNOUN 0 5\tBirds\nT2\tVERB 6 10\tsing\nR1\tnsubj Arg1:T2 Arg2:T1", "brat"),
        (r#"{"nodes": {"1": {"form": "a"}}, "edges": [], "order": ["1"]}"#, "Grew"),
        ("<adata>\n<trees><LM id=\"a\"><ord>0</ord></LM></trees></adata>", "PML"),
        ("<Sentence id='1'>\n1\t((\tNP\n1.1\ta\tN\n\t))\n</Sentence>", "SSF"),
        ("1\t((\tNP\t<fs name='NP'>\n1.1\ta\tN\n\t))", "SSF"),
        ("# text = Birds sing\n─┮\n │ ╭─╼ Birds NOUN nsubj\n ╰─┶ sing VERB root\n", "udapi"),
        ("\\begin{deptext}a \\& b\\end{deptext}\n\\depedge{0}{1}{x}", "from 1"),
        (&wide, "limit of 100"),
    ] {
        let found = trees(text);
        assert!(matches!(&found[..], [error] if error.contains(cause)), "{text}: {found:?}");
    }
}

#[test]
fn null_is_no_word() {
    let text = r#"[{"text": null, "head": 2}, {"text": "null", "head": 0}]"#;
    assert_eq!(trees(text), ["_/2 null/0"]);
    assert_eq!(read(text, None).next().unwrap().diagnostics[0].message, "word 1 has no form");
    assert_eq!(trees("[(None, 'nsubj', came), (came, 'ROOT', came)]"), ["None/2 came/0"]);
}

#[test]
fn a_long_table_reads_as_a_short_one_does() {
    for copies in [1333, 1334, 2666, 2667, 5000] {
        let sentence = |copy: usize| {
            let [the, dog, barks] = [0, 1, 2].map(|place| 3 * copy + place);
            format!("{the} The det {dog}\n{dog} dog nsubj {barks}\n{barks} barks ROOT {barks}\n")
        };
        let text: String = (0..copies).map(sentence).collect();
        assert_eq!(trees(&text), vec!["The/2 dog/3 barks/0"; copies]);
        let slipped = trees(&text.replace("\n31 dog nsubj 32\n", "\n31 dog nsubj 30\n"));
        let sound = slipped.iter().filter(|tree| *tree == "The/2 dog/3 barks/0").count();
        assert_eq!(sound, copies - 1, "one slip breaks one sentence");
    }
}

#[test]
fn a_word_is_not_taken_for_a_header_or_another_container() {
    for word in ["(", "[", "{", "#", ">", ">>>", "+", "<a>", "head", "label", "```"] {
        for gap in ["", "\n"] {
            let csv = format!("form,id,head\nYes,1,0\n{gap}{word},1,2\nno,2,0\n{word},3,2\n");
            let printed =
                format!("Oh intj 1\nYes ROOT 1\n{gap}{word} dep 3\nno ROOT 3\n{word} dep 3\n");
            for text in [csv, printed] {
                assert_eq!(trees(&text)[1..], [format!("{word}/2 no/0 {word}/2")], "{text}");
            }
        }
    }
}

#[test]
fn a_guessed_tree_says_so_wherever_it_goes() {
    let text = "the det dog\ndog nsubj saw\nsaw ROOT saw\nthe det dog\ndog dobj saw\n\n".repeat(2);
    let cause = "the head “dog” stands more than once, so several readings fit";
    assert!(
        read(&text, None)
            .all(|sentence| sentence.diagnostics.iter().any(|found| found.message == cause))
    );
    for text in [&text, &convert(&text, None).text] {
        let sentence = read(text, None).nth(1).unwrap();
        let figure = scene(&sentence, &View::default(), &Estimate).unwrap();
        assert!(figure.caption.starts_with(&format!("This tree is a guess: {cause}.")));
        assert!(figure.to_svg(Theme::Light, false, &Estimate).contains(">This tree is a guess"));
        assert!(
            arcscope::export::tikz(&sentence, &View::default())
                .unwrap()
                .contains("% This tree is a guess")
        );
    }
}

#[test]
fn an_ellipsis_in_perseus_is_artificial() {
    let word =
        |id, form, head| format!(r#"<word id="{id}" form="{form}" relation="X" head="{head}"/>"#);
    let words = [word(1, "a", "3"), word(2, "b", "0"), word(3, "[0]", "2"), word(4, "[1]", "")];
    let text = format!("<sentence>{}</sentence>", words.concat());
    assert_eq!(trees(&text), ["a/2 b/0"]);
    assert!(trees(&text.replace(r#"head="3""#, r#"head="4""#))[0].contains("has no head"));
}

#[test]
fn a_bad_id_in_conllu_is_an_error_and_no_new_table() {
    let row = |id: &str| format!("{id}\tvalid\tvalid\tNOUN\t_\t_\t0\troot\t_\t_\n");
    let twice = trees(&format!("# sent_id = a\n{0}{0}", row("1")));
    assert!(matches!(&twice[..], [error] if error.starts_with("line 3: ")), "{twice:?}");
    let named = trees(&format!("# sent_id = a\n{}\n# sent_id = b\n{}", row("1"), row("a")));
    assert!(named[1].starts_with("line 5: "), "{named:?}");
}

#[test]
fn a_root_label_on_a_word_with_a_head_ends_no_sentence() {
    let text = "He nsubj came\ncame ROOT came\nshe nsubj left\nleft ROOT came\n. punct came\n";
    assert_eq!(trees(text), ["He/2 came/0 she/4 left/2 ./2"]);
}
