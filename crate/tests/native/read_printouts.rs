//! What parsers, R and pandas print. The trees are model-labelled.

use arcscope::edit::{Edit, commit, to_conllu};
use arcscope::treebank::{Settings, Summarizer, summarize};
use arcscope::{Format, Sentence, Severity, read};

/// The trees as `form/head`, with `!` for a sentence that is none.
fn trees(text: &str) -> String {
    let tree = |sentence: Sentence| match sentence.tree {
        Some(_) => sentence
            .words
            .iter()
            .map(|word| format!("{}/{}", word.form, word.head.unwrap()))
            .collect::<Vec<_>>()
            .join(" "),
        None => "!".into(),
    };
    read(text, None).map(tree).collect::<Vec<_>>().join(" | ")
}

fn said(text: &str, severity: Severity) -> Vec<String> {
    let all = read(text, None).flat_map(|sentence| sentence.diagnostics);
    all.filter(|found| found.severity == severity).map(|found| found.to_string()).collect()
}

#[track_caller]
fn assert_trees(expected: &str, texts: &[&str]) {
    let wrong: Vec<_> = texts
        .iter()
        .map(|text| (text, trees(text), said(text, Severity::Error)))
        .filter(|(_, found, errors)| found != expected || !errors.is_empty())
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn tables_of_every_shape() {
    assert_trees(
        "Birds/2 sing/0",
        &[
            "# A tibble: 2 × 3\n  token head_token_id dep_rel\n  <chr> <chr>         <chr>\n1 Birds 2             nsubj\n2 sing  0             root",
            "# A tibble: 2 x 2\n  token tid_source\n* <chr>      <int>\n1 Birds          2\n2 sing           0",
            "#> # A tibble: 2 x 2\n#>   token tid_source\n#> * <chr>      <int>\n#> 1 Birds          2\n#> 2 sing           0",
            "   token_id  token parent\n      <int> <char>  <int>\n1:        1  Birds      2\n2:        2   sing     NA",
            "shape: (2, 2)\n┌───────┬──────┐\n│ text  ┆ head │\n│ ---   ┆ ---  │\n│ str   ┆ i64  │\n╞═══════╪══════╡\n│ Birds ┆ 2    │\n│ sing  ┆ 0    │\n└───────┴──────┘",
            "\"token\" \"head\"\n\"1\" \"Birds\" 2\n\"2\" \"sing\" 0",
            "    sentence token_id token\n1 Birds sing        1 Birds\n2 Birds sing        2  sing\n  head_token_id\n1             2\n2             0",
            "     V1 V2    V3\n1 Birds  2 nsubj\n2  sing  0  root",
            "#>   token_id token\n#> 1        1 Birds\n#> 2        2  sing\n#>   head_token_id dep_rel entity\n#> 1             2   nsubj    ORG\n#> 2             2    ROOT       ",
            "#>     mot  tete\n#> 1 Birds     2\n#> 2  sing     0",
            "## Loading the model\n##\n## Birds nsubj sing\n## sing ROOT sing",
            "#> 1\tBirds\t2\tnsubj\n#> 2\tsing\t0\troot",
            "1 \x1B[32mBirds\x1B[0m 2 nsubj\n2 \x1B[1;32msing\x1B[0m 0 root",
            "0 Birds nsubj 1\n\n1 sing ROOT 1\n",
            "Birds nsubj sing\n\nsing ROOT sing",
            "## 1 Introduction\n## 2 Methods\n\n1 Birds 2\n2 sing 0",
            "## 1 Owls 2\n## 2 hoot 0\n1\tBirds\t2\n2\tsing\t0",
            "> x <- udpipe(text, 'english')\n> x\n  token_id token head_token_id\n1 1 Birds 2\n2 2 sing 0\n> ",
            ">>> for t in doc:\n...     print(t.i, t.text, t.head.i)\n...\n0 Birds 1\n1 sing 1\n>>> ",
            "token.text='Birds' token.head.i=1\ntoken.text='sing' token.head.i=1",
            "- text: Birds\n  head: 2\n- text: sing\n  head: 0",
            "TOKEN: Birds\n=====\ntoken.head.text = 'sing'\n\nTOKEN: sing\n=====\ntoken.head.text = 'sing'",
            ",token,head\nfirst,Birds,1\nsecond,sing,1",
            "token_id,mot,head_token_id\n1,Birds,2\n2,sing,0",
            "1 1 Birds 2 nsubj\n2 2 sing 0 root",
            "1 Birds nsubj 2 sing\n2 sing root 0 root",
            "1 Birds 2 nsubj 2 sing 0 root",
            "1 Birds NOUN 2 nsubj 2 sing VERB 0 root",
            "word: Birds, head: sing, dep: nsubj\nword: sing, head: sing, dep: ROOT",
            "Birds --nsubj--> sing\nsing --ROOT--> sing",
            "Birds <-nsubj- sing\nsing <-ROOT- sing",
            "Birds (nsubj) -> sing\nsing (ROOT) -> sing",
            "Birds → sing (nsubj)\nsing → sing (ROOT)",
            "TEXT    DEP    HEAD TEXT  HEAD POS  CHILDREN\nBirds   nsubj  sing       VERB      []\nsing    ROOT   sing       VERB      [Birds]",
            "<text id=\"a\">\n<s id=\"1\">\n1\tBirds\t2\n2\tsing\t0\n</s>\n</text>",
        ],
    );
    assert_trees(
        "a/2 b/0 | c/0 d/1",
        &[
            "Sentence 1:\n1\ta\t2\n2\tb\t0\nSentence 2:\n1\tc\t0\n2\td\t1",
            "== First ==\nid: 1\ttext: a\thead: 2\nid: 2\ttext: b\thead: 0\n== Second ==\nid: 1\ttext: c\thead: 0\nid: 2\ttext: d\thead: 1",
        ],
    );
    assert_trees("a/0 >/1 b/1", &["a ROOT a\n> punct a\nb obj a", "a 0\n> 1\nb 1"]);
    assert_trees("a/2 b/0 c/2", &["My own title\n1 a 2 det\n2 b 0 root\n3 c 2 obj"]);
    assert_trees(
        "#tag/2 trends/0",
        &["#tag NOUN 2 nsubj\ntrends VERB 0 root", "word,head\n#tag,2\ntrends,0"],
    );
}

#[test]
fn literals_of_every_shape() {
    assert_trees(
        "Birds/2 sing/0",
        &[
            r"'1\tBirds\t2\tnsubj\n2\tsing\t0\troot\n'",
            r"1\tBirds\t2\tnsubj\n2\tsing\t0\troot\n",
            "('1\\tBirds\\t2\\tnsubj\\n'\n '2\\tsing\\t0\\troot\\n')",
            r#"{"model": "m", "result": "1\tBirds\t2\tnsubj\n2\tsing\t0\troot\n\n"}"#,
            r#"{"tok/fine": [["Birds", "sing"]], "dep": [[[2, "nsubj"], [0, "root"]]]}"#,
            "words = ['Birds', 'sing']\nheads = [1, 1]\ndeps = ['nsubj', 'ROOT']",
            "('Birds sing', {'heads': [1, 1], 'deps': ['nsubj', 'ROOT']})",
            "Out[3]: (['Birds', 'sing'], tensor([2, 0], device='cuda:0'))",
            "LTPOutput(cws=[['Birds', 'sing']], ner=None, dep=[{'head': [2, 0], 'label': ['SBV', 'HED']}], sdp=[{'head': [0, 1], 'label': ['Root', 'FEAT']}])",
            "Token(id=1, form='Birds', head=2)\nToken(id=2, form='sing', head=0)",
            "[OrderedDict([('form', 'Birds'), ('head', 2)]), OrderedDict({'form': 'sing', 'head': 0})]",
            "[(Birds, 'nsubj', sing), (sing, 'ROOT', sing)]",
            "[{'id': (1, 2), 'text': 'Birdsing'}, {'id': 1, 'text': 'Birds', 'head': 2}, {'id': 2, 'text': 'sing', 'head': 0}]",
        ],
    );
    assert_trees(
        "a/2 b/0 | c/0 d/1",
        &[
            "['a', 'b']\n[2, 0]\n['c', 'd']\n[0, 1]",
            "['a', 'b']\n[1, 1]\n['det', 'ROOT']\n['c', 'd']\n[0, 0]\n['ROOT', 'obj']",
            "['a', 'b']\n['det', 'root']\n[2, 0]\n['c', 'd']\n['root', 'obj']\n[0, 1]",
        ],
    );
    assert_trees("1/2 2/0 3/2", &["tensor([2, 0, 2])", "[2, None, 2]", "[1 1 1]", "1 -1 1"]);
    assert_trees("1/2 2/0 3/2", &["[1] 2 0 2", "#> [1]  2 NA  2", "[1] \"2\" \"0\"\n[3] \"2\""]);
    assert_trees("1/2 2/0 | 1/0 2/1", &["[1] 2 0\n[1] 0 1"]);
    assert_trees(
        "🦉/2 hoots/0",
        &[
            r#"{"text": "\ud83e\udd89 hoots", "tokens": [{"id": 0, "start": 0, "end": 1, "head": 1}, {"id": 1, "start": 2, "end": 7, "head": 1}]}"#,
        ],
    );
}

#[test]
fn marked_output_that_cannot_be_read_is_not_taken_for_comments() {
    let errors = said("#>   token upos\n#> 1 Birds NOUN\n#> 2  sing VERB", Severity::Error);
    assert!(errors.len() == 1 && errors[0].contains("HEAD"), "{errors:?}");
    let errors = said("#> 1 Birds 2\n#> 2 sing 7", Severity::Error);
    assert!(errors.len() == 1 && errors[0].contains("line 2"), "{errors:?}");
}

#[test]
fn a_numbering_against_both_ids_and_labels_is_not_guessed() {
    // vislcg3 --dep-absolute gives each sentence's root a number of its own.
    let cohort = |(form, tags): (&str, &str)| format!("\"<{form}>\"\n\t\"{form}\" x {tags}\n");
    let first = [("Birds", "@nsubj #1->2"), ("sing", "@root #2->0")].map(cohort).concat();
    let second = [("Owls", "@nsubj #4->5"), ("hoot", "@root #5->3"), (".", "@punct #6->5")];
    let text = format!("{first}\n{}", second.map(cohort).concat());
    assert_eq!(trees(&text), "Birds/2 sing/0 | !");
}

#[test]
fn notations() {
    assert_trees(
        "He/2 ate/0 and/4 drank/2",
        &[
            "Sentence #1 (4 tokens):\nHe ate and drank\n[Text=He] [Text=ate] [Text=and] [Text=drank]\n(ROOT\n  (S (NP (PRP He))))\n\n\
         root(ROOT-0, ate-2)\nnsubj(drank-4, He-1)\nnsubj(ate-2, He-1)\ncc(drank-4, and-3)\nconj:and(ate-2, drank-4)\n\n\
         Extracted the following NER entity mentions:\nHe\tPERSON\t-\n\nCoreference set:\n\t(1,1,[1,2]) -> x",
        ],
    );
    assert_trees(
        "café/2 opens/0",
        &[
            "\\begin{figure}\n\\begin{dependency}[theme=simple]\n\\begin{deptext}[column sep=1em]\nNOUN \\& VERB \\\\\n\\textbf{caf\\'e} \\&[.5cm] opens \\\\ % words\n\
         \\end{deptext}\n%\\depedge{1}{2}{x}\n\\depedge[edge height=2ex]{2}{1}{\\textsc{nsubj}}\n\\end{dependency}\n\\end{figure}",
            "café/NOUN opens/VERB \\n the café opens\nnsubj(opens, café)",
            "café [café] N @SUBJ> #1->2\nopens [open] V @FS-STA #2->0",
        ],
    );
    assert_trees("a/2 b/0 | c/0 d/1", &["a b \\n c d\nx(b, a)\nx(c-4, d-5)"]);
}

#[test]
fn tex_gives_its_letters_or_stays_as_it_is_written() {
    for (source, word) in [
        (r"mo\.ze", "może"),
        (r"\.Izmir", "İzmir"),
        (r"k\d{r}\d s\d{n}a", "kṛṣṇa"),
        (r#"na\"\i ve"#, "naïve"),
        (r"\'{\ae}r", "æ\u{301}r"),
        (r"\={\d{r}}", "ṛ\u{304}"),
        (r"\v{\textbf{c}}as", "čas"),
        (r"\TH\'or\dh{}ur", "Þórður"),
        (r"$\emptyset$", "∅"),
        (r"\^{}x", "^x"),
        (r"{\small\bf dog}\strut", "dog"),
        (r"\textcolor[rgb]{1,0,0}{dog}\vphantom{g}", "dog"),
        (r"\hspace*{1em}\colorbox{red}{dog}", "dog"),
        (r"\lex{dog}", "dog"),
        (r"\lex [red] {dog}", "dog"),
        (r"\textschwa{}n", r"\textschwa{}n"),
        (r"a\schwa n", r"a\schwa{}n"),
        (r"\pro", r"\pro{}"),
    ] {
        let figure = format!(
            "\\begin{{deptext}}\na \\& {source} \\\\\n\\end{{deptext}}\n\\depedge{{1}}{{2}}{{x}}"
        );
        assert_trees(&format!("a/0 {word}/1"), &[&figure]);
    }
}

#[test]
fn an_xml_word_is_all_of_its_text() {
    let sentence =
        |word: &str| format!("<sentence>{word}<word id='2' head='0'>b</word></sentence>");
    for word in [
        "<word id='1' head='2'>A&amp;T</word>",
        "<word id='1' head='2'><![CDATA[A&T]]></word>",
        "<word id='1' head='2'>A<![CDATA[&]]>T</word>",
        "<word id='1' head='2'>A<!-- sic -->&amp;T</word>",
        "<word id='1' head='2'><hi>A</hi>&amp;<unclear>T</unclear></word>",
        "<word id='1' head='2'>A<sc>&amp;</sc>T</word>",
        "<word id='1' head='2'>A&amp;T<ner>ORG</ner></word>",
        "<word id='1' head='2'><ner>ORG</ner><lb/>A&amp;T</word>",
        "<token><id><![CDATA[1]]></id><word>A&amp;T</word><head><![CDATA[2]]></head></token>",
    ] {
        assert_trees("A&T/2 b/0", &[&sentence(word)]);
    }
    assert_trees("a/0", &["<sentence><w id='1' head='0'>a</w></sentence>"]);
    let verbatim = sentence("<word id='1' head='2'><![CDATA[<b>&amp;]]></word>");
    assert_trees("<b>&amp;/2 b/0", &[&verbatim]);
    let unclosed = sentence("<word id='1' form='a' head='0'>");
    assert!(said(&unclosed, Severity::Error)[0].contains("not well-formed"));
    let from_zero = sentence("<word id='0' head='2'>a</word>");
    assert!(said(&from_zero, Severity::Error)[0].contains("the id 0 is the root's"));
}

#[test]
fn xml_that_an_edit_converts_keeps_its_other_fields() {
    let arc = "<dep type='x'><governor idx='2'/><dependent idx='1'/></dep>";
    for token in [
        "<token id='1' word='a' gloss='g'><value>&lt;10</value></token>",
        "<token id='1' word='a' gloss='g' value='&lt;10'/>",
    ] {
        let text = format!("<sentence>{token}<token id='2' word='b'/>{arc}</sentence>");
        let edited = commit(&text, None, 0, &Edit::Form { word: 2, text: "c".into() }).unwrap();
        assert_eq!(read(&edited.text, None).next().unwrap().word(1).misc, "Gloss=g|value=<10");
    }
}

#[test]
fn escaped_bytes_are_utf8_where_they_can_be() {
    let words = [r"b'caf\xc3\xa9'", r"'caf\xc3\xa9'", r"u'caf\xe9'", r"'caf\u00e9'"];
    for word in words {
        assert_trees("café/2 opens/0", &[&format!("[({word}, 2, 'nsubj'), ('opens', 0, 'root')]")]);
    }
}

#[test]
fn relations_from_a_loop_over_tokens() {
    assert_trees(
        "a/2 b/0 | c/0 d/1",
        &[
            "det(b-1, a-0)\nROOT(b-1, b-1)\nROOT(c-2, c-2)\nobj(c-2, d-3)",
            "det(b-1, a-0)\nROOT(b-1, b-1)\n\nROOT(c-2, c-2)\nobj(c-2, d-3)",
            "a b\ndet(b-2, a-1)\nROOT(b-2, b-2)\n\nc d\nROOT(c-1, c-1)\nobj(c-1, d-2)",
            "det(b, a)\nROOT(b, b)\n\nROOT(c, c)\nobj(c, d)",
        ],
    );
    for (line, titles) in [("a b", 0), ("a b c", 1)] {
        let warnings = said(&format!("{line}\ndet(b, a)\nROOT(b, b)"), Severity::Warning);
        assert_eq!(warnings.iter().filter(|warning| warning.contains("a title")).count(), titles);
    }
}

#[test]
fn a_cohort_that_is_its_own_head_is_unattached_or_the_only_root() {
    let heads = |links: [&str; 3]| {
        let text = links.map(|link| format!("\"<a>\"\n\t\"a\" n #{link}\n")).concat();
        read(&text, None).flat_map(|it| it.words).map(|word| word.head).collect::<Vec<_>>()
    };
    assert_eq!(heads(["1->2", "2->0", "3->3"]), [Some(2), Some(0), None]);
    assert_eq!(heads(["1->2", "2->2", "3->3"]), [Some(2), None, None]);
    assert_eq!(heads(["1->2", "2->2", "3->2"]), [Some(2), Some(0), Some(2)]);
}

#[test]
fn a_partial_tree_keeps_its_words_and_has_one_diagnostic() {
    let sentence = read("A letter came today from Kim\nnmod(letter, Kim)\nobl(came, today)", None)
        .next()
        .unwrap();
    let heads: Vec<_> = sentence.words.iter().map(|word| word.head).collect();
    assert_eq!(
        (heads, sentence.diagnostics.len()),
        (vec![None, None, None, Some(3), None, Some(2)], 1)
    );
}

#[test]
fn each_guess_is_said_once() {
    for (text, guess) in [
        ("0 a 1 det\n1 b 1 ROOT\n\n", "numbered from 0, as spaCy does"),
        ("det(b-1, a-0)\nROOT(b-1, b-1)\n\n", "numbered from 0, as spaCy does"),
        ("a det b\nb ROOT b\n\n", "given as words"),
        ("  text  head\n0    a     2\n1    b     0\n\n", "row names"),
        ("id,mot,head\n1,a,2\n2,b,0\n\n", "“mot” for the word"),
        ("[1, 1, 1]\n", "two readings fit"),
        ("word,head\na,2\nb,0\nc,2\nd,0\n\n", "may be two sentences"),
    ] {
        let warnings = said(&text.repeat(3), Severity::Warning);
        assert_eq!(
            warnings.iter().filter(|warning| warning.contains(guess)).count(),
            1,
            "{text}: {warnings:?}"
        );
    }
}

#[test]
fn slips_and_conllu_are_not_reinterpreted() {
    for (text, cause) in [
        ("1\ta\t_\tX\t_\t_\t2\tdet\t_\t_\n2\tb\t_\tX\t_\t_\t2\tROOT\t_\t_", "its own head"),
        ("0\ta\t_\tX\t_\t_\t1\tdet\t_\t_\n1\tb\t_\tX\t_\t_\t1\tROOT\t_\t_", "begins with id 0"),
        ("1 a 2\n2 b 0\n\n1 c 2\n2 d 2", "its own head"),
        ("1 a 0 root\n2 b 1 x\n4 c 1 x", "id 4 follows id 2"),
        ("2 a 3 det\n3 b 0 root", "begins with id 2"),
        ("word\thead\n\"a\nb\"\t2\nc\t0", "line break"),
        ("a det b\nb ROOT b\ndep b\nc obj b", "2 columns where the others have 3"),
        ("1 a 1", "its own head"),
        ("1 a 1\n2 b 2\n3 c 2", "its own head"),
        ("1 a 2 det\n2 b _ _", "word 2 has no head"),
    ] {
        let errors = said(text, Severity::Error);
        assert!(matches!(&errors[..], [only] if only.contains(cause)), "{text}: {errors:?}");
    }
}

#[test]
fn what_is_not_read_gets_one_error_that_names_it() {
    for (text, name) in [
        ("<alpino_ds>\n<node word='a'/>\n<sentence>a</sentence>\n</alpino_ds>\n", "Alpino"),
        ("<s id='1'>\n<f>a<l>a<A>Pred<r>1<g>0\n", "CSTS"),
        ("<corpus><s><graph><terminals><t word='a'/></terminals></graph></s></corpus>\n", "Tiger"),
        ("* 0 -1D 0/0 0.0\n猫\t名詞\nEOS\n", "CaboCha"),
        ("# S-ID:1\n* -1D\n+ -1D\n猫 ねこ\nEOS\n", "KNP"),
        ("(ROOT (S (NP (NN a))))\n", "constituency"),
        ("-> sing/VBP (root)\n  -> Birds/NNS (nsubj)\n", "outline"),
        ("id,form,upos\n1,a,X\n2,b,X\n\n", "HEAD"),
        ("1\ta\tX\n2\tb\tX\n\n", "HEAD"),
        ("a NOUN nsubj\nb VERB ROOT\n. PUNCT punct\n\n", "HEAD"),
        ("{\"name\": \"a\"}\n", "JSON"),
        ("<note><to>a</to></note>\n", "XML"),
    ] {
        let errors = said(&text.repeat(3), Severity::Error);
        assert!(
            matches!(&errors[..], [only] if only.contains(name) && only.contains("CoNLL-U")),
            "{text}: {errors:?}"
        );
    }
}

#[test]
fn comments_overrule_the_columns_and_the_numbering() {
    assert_trees(
        "7/2 8/0",
        &["# arcscope.columns = HEAD _ FORM\n# arcscope.numbering = 0-self\n1 x 7\n1 y 8"],
    );
    assert_trees("1/0 2/1 3/1", &["# arcscope.numbering = 1-self\n[1, 1, 1]"]);
    assert_eq!(said("# arcscope.numbering = 0-self\n[1, 1, 1]", Severity::Warning), [""; 0]);
}

#[test]
fn an_edit_turns_a_printout_into_conllu_and_loses_nothing() {
    let text = "2 0\n\n[[{'text': 'a', 'head': 2, 'ner': 'B-LOC'}, {'text': 'b', 'head': 0}], [{'text': 'c', 'head': 0}]]\n";
    let edited = commit(text, None, 2, &Edit::Form { word: 1, text: "d".into() }).unwrap();
    assert_eq!(edited.converted_from, Some(Format::Json));
    assert_eq!(trees(&edited.text), "1/2 2/0 | a/2 b/0 | d/0");
    assert!(
        edited.text.starts_with("2 0\n\n") && edited.text.contains("ner=B-LOC"),
        "{}",
        edited.text
    );
}

#[test]
fn proiel_is_edited_in_place() {
    let text = "<sentence><token id='7' form='a' relation='pred'/><token id='9' form='b' head-id='7' relation='obj'/><token id='8' head-id='7' relation='sub'/></sentence>";
    let edited = commit(text, None, 0, &Edit::Heads(vec![(1, 2), (2, 0)])).unwrap();
    assert_eq!(trees(&edited.text), "a/2 b/0");
    assert_eq!(edited.text.matches("head-id").count(), 2, "{}", edited.text);
    assert!(edited.text.contains("<token id='8' head-id='7' relation='sub'/>"));
}

#[test]
fn a_long_printout_reads_the_same_in_pieces() {
    let rows = (0..15_000).map(|at| format!("{0} a {1} det\n{1} b {1} ROOT\n", 2 * at, 2 * at + 1));
    let json = format!("[{}]", "[{'text': 'a', 'head': 0}],\n".repeat(15_000));
    for text in [rows.collect(), json] {
        let mut summarizer = Summarizer::new(Settings::default());
        text.as_bytes()
            .chunks(10_000)
            .for_each(|piece| summarizer.push(str::from_utf8(piece).unwrap()));
        let summary = summarizer.finish();
        assert_eq!((summary.sentences, summary.errors), (15_000, 0));
        assert_eq!(summary, summarize(&text, Settings::default()));
        assert_eq!(
            read(&text, None).last().map(|last| to_conllu(&last).starts_with("1\ta")),
            Some(true)
        );
    }
}

#[test]
fn deep_nesting_is_refused() {
    for opening in ["[", "{\"a\":", "([", "[f("] {
        let errors = said(&opening.repeat(200_000), Severity::Error);
        assert!(
            matches!(&errors[..], [only] if only.contains("nested too deeply")),
            "{opening}: {errors:?}"
        );
    }
}
