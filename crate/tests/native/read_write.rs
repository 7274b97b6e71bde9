//! Edits written back into each format.

use crate::common::samples::{outline, sample};
use arcscope::edit::{Edit, rewrite, to_conllu};
use arcscope::{Format, read};

fn edited(text: &str, index: usize, edit: &Edit) -> String {
    rewrite(text, &edit.apply(&read(text, None).nth(index).unwrap()).unwrap())
}

#[test]
fn every_edit_reads_back_in_every_format_and_spares_its_neighbours() {
    let edits = [
        Edit::Head { word: 7, head: 4 },
        Edit::Head { word: 1, head: 0 },
        Edit::Move { word: 1, to: 5 },
        Edit::Form { word: 3, text: "a \"b\", <c> & d".into() },
        Edit::Label { word: 2, text: "aux:pass".into() },
    ];
    for format in Format::all() {
        let text = format!("{0}\n{0}\n{0}", sample(format));
        let before: Vec<_> = read(&text, None).collect();
        for edit in &edits {
            let written = edited(&text, 1, edit);
            let after: Vec<_> = read(&written, None).map(|sentence| to_conllu(&sentence)).collect();
            let expected =
                [&before[0], &edit.apply(&before[1]).unwrap(), &before[2]].map(to_conllu);
            assert_eq!(after, expected, "{written}");
        }
    }
}

#[test]
fn a_move_and_its_inverse_lose_nothing() {
    use Format::*;
    for format in
        [Conllu, ConllX, ConlluPlus, Conll2008, Conll2009, CoreNlp, MaltTab, Csv, Tsv, Perseus]
    {
        let text = sample(format).replace('\n', "\r\n");
        let moved = edited(&text, 0, &Edit::Move { word: 4, to: 1 });
        assert_ne!(moved, text);
        assert_eq!(edited(&moved, 0, &Edit::Move { word: 1, to: 4 }), text);
    }
}

#[test]
fn arguments_and_predicted_heads_follow_a_move() {
    let moved = edited(&sample(Format::Conll2009), 0, &Edit::Move { word: 4, to: 1 });
    assert_eq!(
        moved.lines().nth(1).unwrap(),
        "2\tWhat\twhat\twhat\tPRON\tPRON\t_\t_\t1\t1\tobj\tobj\t_\t_\tA1\t_"
    );
}

#[test]
fn artificial_words_keep_their_arcs() {
    let text = "<sentence><word id='1' form='a' head='3'/><word id='2' form='b' head='3'/><word id='3' artificial='elliptic' head='0'/></sentence>";
    assert_eq!(
        edited(text, 0, &Edit::Head { word: 2, head: 1 }),
        text.replace("'b' head='3'", "'b' head='1'")
    );
    assert_eq!(
        edited(text, 0, &Edit::Move { word: 2, to: 1 }),
        text.replace("'a'", "'_'").replace("'b'", "'a'").replace("'_'", "'b'")
    );
}

#[test]
fn a_broken_sentence_can_be_mended() {
    let mend = |text| outline(&edited(text, 0, &Edit::Head { word: 2, head: 1 }));
    assert_eq!(mend("id,form,head\n1,a,0\n2,b,"), "a/0 b/1");
    assert_eq!(
        mend("<sentence><word id='1' form='a' head='0'/><word id='2' form='b'/></sentence>"),
        "a/0 b/1"
    );
}

#[test]
fn conllu_comes_back_byte_for_byte() {
    let text = "# newdoc\n# text = vámonos ,,\n1-2\tvámonos\t_\t_\t_\t_\t_\t_\t_\t_\n1\tvamos\tir\tVERB\t_\tMood=Imp\t0\troot\t0:root\t_\n\
        1.1\tx\t_\t_\t_\t_\t_\t_\t1:conj\t_\n2\tn o s\t\"\tPRON\t_\t_\t1\tobj\t1:obj|1.1:obj\tSpaceAfter=No\n\n";
    assert_eq!(to_conllu(&read(text, None).next().unwrap()), text);
}
