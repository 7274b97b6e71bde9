use crate::common::samples::{FORMS, HEADS, outline, sample};
use arcscope::{Format, Sentence, Severity, decode_text, read};

fn assert_sample(sentence: &Sentence, format: Format, context: &str) {
    assert_eq!(sentence.diagnostics, [], "{context}");
    assert_eq!(sentence.tree.as_ref().unwrap().heads(), HEADS, "{context}");
    assert!(
        format == Format::HeadVector || sentence.words.iter().map(|word| &word.form).eq(FORMS),
        "{context}"
    );
}

#[test]
fn every_format_is_detected_and_can_be_chosen() {
    for format in Format::all() {
        for chosen in [None, Some(format)] {
            let text = sample(format);
            let sentences: Vec<_> = read(&text, chosen).collect();
            assert_eq!(
                sentences.iter().map(|sentence| sentence.format).collect::<Vec<_>>(),
                [Some(format)]
            );
            assert_sample(&sentences[0], format, format.name());
        }
    }
}

#[test]
fn every_format_survives_saving_and_pasting() {
    let changes: [fn(&str) -> String; 9] = [
        |text| text.replace('\n', "\r\n"),
        |text| text.replace('\n', "\r"),
        |text| format!("\u{FEFF}{}", text.trim_end()),
        |text| text.replace('\t', " "),
        |text| text.replace('\t', "\u{A0} \u{A0} "),
        |text| text.replace('\n', "  \n"),
        |text| format!("\n    {}", text.replace('\n', "\n    ")),
        |text| format!("```text\n{text}```\n"),
        |text| format!("{}\n\u{1A}", text.replace('\n', "\t\t\n")),
    ];
    for format in Format::all() {
        for change in changes {
            let text = change(&sample(format));
            let sentences: Vec<_> = read(&text, None).collect();
            assert_eq!(sentences.len(), 1, "{text}");
            assert_sample(&sentences[0], format, &text);
        }
    }
}

#[test]
fn any_format_can_follow_any_other() {
    for first in Format::all() {
        for second in Format::all() {
            let text = format!("{}\n{}", sample(first), sample(second));
            let sentences: Vec<_> = read(&text, None).collect();
            assert_eq!(sentences.len(), 2, "{text}");
            assert_sample(&sentences[0], first, &text);
            assert_sample(&sentences[1], second, &text);
        }
    }
}

#[track_caller]
fn assert_outlines(cases: &[(&str, &str)]) {
    let wrong: Vec<_> = cases
        .iter()
        .map(|&(text, expected)| (text, expected, outline(text)))
        .filter(|case| case.1 != case.2)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn spreadsheets() {
    assert_outlines(&[
        ("1,a,2\n2,b,0\n,,\n1,c,0", "a/2 b/0 | c/0"),
        ("sep=;\nid;form;head\n1;\";\";2\n2;1,5;0", ";/2 1,5/0"),
        ("\"id\",\"form\",\"head\"\n\"1\",\"\"\"\",\"2\"\n\"2\",\"b\",\"0\"", "\"/2 b/0"),
        ("Homework 3,,\nby Ann,,\n,,\nID,Word,Head\n1,a,0", "a/0"),
        ("id,form,head\n1,2024,2\n2,7,0", "2024/2 7/0"),
        (",id,form,head\n0,1,a,2.0\n1,2,b,0.0\n2,1,c,0.0", "a/2 b/0 | c/0"),
        ("\tid\tform\thead\n0\t1\ta\t2\n1\t2\tb\t0", "a/2 b/0"),
        ("head,word\n2,a\n0,b", "a/2 b/0"),
        ("sentence,word,head\nx,a,2\nx,b,0\ny,c,0", "a/2 b/0 | c/0"),
        ("id,form,head\n1,a,0\nid,form,head\n1,b,0", "a/0 | b/0"),
        (
            "id,form,head,note\n1,a,2,\"two\nlines\"\n2,b,0,",
            "!2: a quoted cell is not closed on this line",
        ),
        ("| id | word | head |\n|---|:-:|---|\n| 1 | a | 2 |\n| 2 | b | 0 |", "a/2 b/0"),
        ("ID FORM HEAD\n1 a 2\n2 b 0", "a/2 b/0"),
        ("1\t\"\"\"\"\t2\tp\n2\t\",\"\t0\troot", "\"/2 ,/0"),
        ("1\t\"a\"\t2\tp\n2\t\"\t0\troot", "\"a\"/2 \"/0"),
        ("1\t\"a\"\t2\t\"p\"\n2\t\"b\"\t0\t\"root\"", "a/2 b/0"),
        ("a;DT;2\n\";\";P;0", "a/2 ;/0"),
        ("id,head\n1,2\n2,0", "_/2 _/0"),
        ("1,a,2\n2,b\tc,0", "a/2 b c/0"),
        (",1,a,2,,\n,2,b,0,,", "a/2 b/0"),
        ("id,form,head\n1,a,0\n03-Feb,bc,_\n2,b,1\n3,c,1", "!3: “03-Feb” is not an id"),
        ("id,form,head\n1,a,2\n2,,,0", "!3: this row has 4 columns where the others have 3"),
        ("id,form,head\n1,a,2\n2,1,000,0", "!3: this row has 4 columns where the others have 3"),
    ]);
    let text = "\"# text = a, b\",,\n# sent_id = 7,,\n1,a,0";
    let sentence = read(text, None).next().unwrap();
    assert_eq!((sentence.comment("text"), sentence.id()), (Some("a, b"), Some("7")));
}

#[test]
fn tables() {
    assert_outlines(&[
        ("#\t#\t2\tdep\n3.5\tCD\t0\troot", "#/2 3.5/0"),
        ("Go\tVB\t0\n\n1990\tCD\t0", "Go/0 | 1990/0"),
        ("1\tCD\t2\tnum\nor\tCC\t0\troot\n1\tCD\t2\tconj\nmore\tJJ\t3\tmod", "1/2 or/0 1/2 more/3"),
        ("1 a DET 2\n2 b NOUN 0", "a/2 b/0"),
        ("1  New York  2  nsubj\n2  sleeps  0  root", "New York/2 sleeps/0"),
        ("1 New York New York PROPN _ _ 0 root _ _", "New York/0"),
        ("1\ta\t_\ta\t_\tN\t_\t_\t_\t0\t_\troot\t_\t_", "a/0"),
        ("1\tx-y\tx\tN\tN\tx\tx\tN\t2\tdep\t_\n2\t_\ty\tN\tN\ty\ty\tN\t0\troot\t_", "x/2 y/0"),
        (
            "1 a 2\n\n2 b 0\n\n3 c 2",
            "a/2 b/0 c/2 !2: a blank line stands inside this sentence, whose ids go on after it",
        ),
        ("Birds sing\n1 Birds 2\n2 sing 0", "Birds/2 sing/0 !1: this line is taken for a title"),
        ("Birds sing.\n\n1 a 0", "!1: this is plain text with no heads | a/0"),
        (
            "Homework 3\n\n1 a 0\n\nBirds sing\n\n1 b 0",
            "a/0 !1: this line is taken for a title | !5: this is plain text with no heads | b/0",
        ),
        ("The head of the word", "!1: this is plain text with no heads"),
        ("I am 5", "!1: this is plain text with no heads"),
        (
            "# sent_id = 1\n\n# sent_id = 2\n1 a 0\n\n# sent_id = 3",
            "!1: the sentence has no words | a/0 | !6: the sentence has no words",
        ),
        ("0 a 1\n1 b 7", "!1: the sentence begins with id 0, not 1"),
        ("1 a -2", "!1: the head “-2” is not a word's number"),
        ("1 a 2\n2 b 1", "!1: words 1 and 2 head each other, which makes a cycle"),
        ("1\ta\n2\tb", "!1: these rows have no HEAD column, so they hold no tree"),
        (
            "# global.columns = ID FORM UPOS\n1\ta\tX",
            "!1: these rows have no HEAD column, so they hold no tree",
        ),
    ]);
}

#[test]
fn a_missing_gold_head_is_not_taken_from_the_parser() {
    let text = sample(Format::Conll2009).replacen("4\t4\tobj", "_\t4\tobj", 1);
    assert_eq!(outline(&text), "!1: word 1 has no head");
}

#[test]
fn stanford_notation() {
    assert_outlines(&[
        ("nsubj(sing-2, Birds-1)", "Birds/2 sing/0"),
        ("[nsubj(sing-2, Birds-1), root(ROOT-0, sing-2)]", "Birds/2 sing/0"),
        (
            "Birds sing\nnsubj(sing, Birds)\nCats nap\nnsubj(nap, Cats)",
            "Birds/2 sing/0 | Cats/2 nap/0",
        ),
        (
            "punct(1,000-1, ,-2)\npunct(1,000-1, )-3)\nnmod:of(1,000-1, B-52-4)",
            "1,000/0 ,/1 )/1 B-52/1",
        ),
        ("a , b\nconj(a-1, b-3)", "a/0 b/1 !1: word 2 is in no relation, and left out"),
        ("a b a\ndep(b, a)", "!2: “a” stands more than once in the sentence"),
        ("x(a-1, c-3)\nx(a-1, b-2)\ny(b-2, c-3)", "!3: word 3, “c”, has a second head"),
        ("x(a-1, b-2)\nx(c-1, d-3)", "!2: word 1 is both “a” and “c”"),
        ("x(a-1, b-2)\nx(a-1 c-3)", "!2: “x(a-1 c-3)” is not a relation"),
        ("x(a-1, b-99999)", "!1: the sentence is longer than the limit of 2,000 words"),
    ]);
}

#[test]
fn perseus_xml() {
    assert_outlines(&[
        (
            "<sentence><word id='1' form='a&amp;&#x3C9;&#98;' head='0'></word></sentence><sentence><word id='7' form='b' head='0'/></sentence>",
            "a&ωb/0 | b/0",
        ),
        (
            "<sentence>\n<word id='1' form='a' head='2'/>\n<word id='2' artificial='elliptic' head='3'/>\n<word id='3' form='b' head='0'/></sentence>",
            "a/2 b/0 !3: 1 artificial word is left out",
        ),
        (
            "<!DOCTYPE t [<!ENTITY a 'x'><!ENTITY b SYSTEM 'b.txt'>]>\n<treebank><sentence><word id='1' form='&a;&b;' head='0'/></sentence></treebank>",
            "&a;&b;/0",
        ),
        (
            "<treebank><!-- <sentence/> --><sentence><word id='1' form='a' head='0'/><!-- <word/> --></sentence></treebank>",
            "a/0",
        ),
        (
            "<sentence>\n<word id='1' form=a head='0'/></sentence>\n<sentence><word id='1' form='b' head='0'/></sentence>",
            "!2: the XML is not well-formed | b/0",
        ),
        ("<sentence>\n<word id='1' form='a' head='0'/>", "!2: the XML is not well-formed"),
        ("<sentence><word id='1' form='a' head=''/></sentence>", "!1: word 1 has no head"),
        (
            "<sentence><word id='1' head='0'/>\n<word id='1' head='0'/></sentence>",
            "!2: the id “1” is already taken",
        ),
        (
            "<sentence><word id='1' head='5'/></sentence>",
            "!1: the head “5” is not the id of a word in this sentence",
        ),
        (
            "<sentence><?a \n</sentence>\n<sentence><word id='1' form='b' head='0'/></sentence>",
            "!1: the XML is not well-formed | b/0",
        ),
        (
            "<sentence><word id='1' form='a' head='0'/></sentence>\n<!-- <sentence/>",
            "a/0 | !2: a comment or an instruction is never closed",
        ),
        (
            "<?xml version='1.0'?>\n<TEI/>",
            "!1: this XML has no <sentence> element with words and heads",
        ),
        ("<!-- from the homework -->\n1 a 0", "a/0 !1: this line is taken for a title"),
        ("<!-- two\nlines -->\n<sentence><word id='1' form='a' head='0'/></sentence>", "a/0"),
    ]);
}

#[test]
fn perseus_punctuation_with_no_head_is_left_out() {
    let outline_of = |words: &[(&str, &str)]| {
        let word = |(id, (form, head)): (usize, &(&str, &str))| {
            let tag = if form.contains(char::is_alphabetic) { "n--" } else { "u--" };
            format!("<word id='{id}' form='{form}' postag='{tag}' head='{head}'/>")
        };
        outline(&format!("<sentence>{}</sentence>", (1..).zip(words).map(word).collect::<String>()))
    };
    assert_eq!(
        outline_of(&[("“", ""), ("a", "4"), (",", "1"), ("b", "0"), (".", "0")]),
        "a/2 b/0 ./0 !1: 2 unattached punctuation marks are left out"
    );
    assert_eq!(
        outline_of(&[("“", ""), (",", "1"), ("a", "2"), ("b", "0")]),
        "!1: “a” hangs from punctuation that has no head"
    );
    assert_eq!(outline_of(&[("“", ""), ("a", ""), ("b", "0")]), "!1: word 2 has no head");
    assert_eq!(
        outline_of(&[("a", ""), (".", "")]),
        "!1: no word has a head: the sentence is not parsed"
    );
    assert_eq!(outline_of(&[(",", ""), (".", "1")]), "!1: word 1 has no head");
}

#[test]
fn each_of_many_broken_xml_sentences_gets_its_own_error() {
    for opening in ["<?a ", "<!-- ", "<![CDATA[", "<word form='"] {
        for end in ["</sentence>", ""] {
            let text = format!("<sentence>{opening}\n{end}").repeat(50_000) + "?> --> ]]>";
            let lines = read(&text, None).map(|sentence| sentence.diagnostics[0].line);
            assert!(lines.take(49_999).eq(1..50_000), "{opening} {end}");
        }
    }
}

#[test]
fn punctuation_is_what_the_tags_say() {
    let kept = |text: &str| {
        let sentence = read(text, None).next().unwrap().without_punctuation();
        sentence
            .words
            .iter()
            .map(|word| format!("{}/{}", word.form, word.head.unwrap()))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(kept("1 % SYM 2 dep\n2 x PUNCT 3 dep\n3 b NOUN 0 root"), "%/2 b/0");
    assert_eq!(kept("1 % NN 3 dep\n2 … XP 0 dep\n3 b NN 2 root"), "b/0");
    let xml = "<sentence><word id='1' form='-' postag='n--' head='2'/><word id='2' form='x' postag='u--' head='0'/><word id='3' form='.' head='1'/></sentence>";
    assert_eq!(kept(xml), "-/0");
    assert_eq!(kept("1 \u{2E4F} 2 dep\n2 b 0 root\n3 \u{61D} 2 dep"), "b/0");
}

#[test]
fn a_sentence_has_at_most_2000_words() {
    let rows =
        |count: usize, row: &dyn Fn(usize) -> String| (1..=count).map(row).collect::<String>();
    let texts: [&dyn Fn(usize) -> String; 3] = [
        &|count| rows(count, &|id| format!("{id}\tw\t0\n")),
        &|count| rows(count, &|_| "0 ".into()),
        &|count| {
            format!(
                "<sentence>{}</sentence>",
                rows(count, &|id| format!("<word id='{id}' head='0'/>"))
            )
        },
    ];
    for text in texts {
        assert_eq!(read(&text(2000), None).next().unwrap().tree.unwrap().len(), 2000);
        for count in [2001, 50_000] {
            assert_eq!(
                outline(&text(count)),
                "!1: the sentence is longer than the limit of 2,000 words"
            );
        }
    }
}

#[test]
fn encodings() {
    let text = "語\tN\t2\n😀\tX\t0\n";
    let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| -> Vec<u8> {
        format!("{mark}{text}").encode_utf16().flat_map(order).collect()
    };
    let utf32: Vec<u8> = format!("\u{FEFF}{text}")
        .chars()
        .flat_map(|letter| u32::from(letter).to_le_bytes())
        .collect();
    for bytes in [
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_le_bytes, ""),
        utf16(u16::to_be_bytes, ""),
        utf32,
    ] {
        assert_eq!(decode_text(&bytes), (text.into(), None));
    }
    let doubt = |bytes: &[u8]| {
        let (text, doubt) = decode_text(bytes);
        (text.into_owned(), doubt.as_ref().unwrap().severity, doubt.unwrap().line)
    };
    assert_eq!(doubt(b"a\n\x93caf\xE9\x94"), ("a\n“café”".into(), Severity::Warning, 2));
    assert_eq!(doubt(b"\xC3\xA9\xC3\xA9\xE2\x82"), ("éé\u{FFFD}".into(), Severity::Warning, 1));
    assert_eq!(doubt(b"a\rb\r\xE9"), ("a\rb\ré".into(), Severity::Warning, 3));
    assert_eq!(
        doubt(b"\xFF\xFEa\0\n\0\0\xD8b\0\n\0"),
        ("a\n\u{FFFD}b\n".into(), Severity::Warning, 2)
    );
    assert_eq!(
        doubt(b"\xFF\xFE\0\0\n\0\0\0\0\0\x11\0"),
        ("\n\u{FFFD}".into(), Severity::Warning, 2)
    );
    assert_eq!(doubt(b"\xFF\xFEa\0\n\0b"), ("a\n".into(), Severity::Warning, 2));
    assert_eq!(decode_text(b"\xFF\xFE\xFD\xFF"), ("\u{FFFD}".into(), None));
    assert_eq!(decode_text(b"1 a\0 0").1, None);
    for binary in [&b"\x1F\x8B\x08"[..], b"PK\x03\x04", b"\x89PNG\r\n\x1A\n\0\0\0\0\0\0\0\0"] {
        assert_eq!(doubt(binary), (String::new(), Severity::Error, 1));
    }
}
