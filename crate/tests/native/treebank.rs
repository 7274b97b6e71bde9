use crate::common;
use crate::common::invariants;
use crate::common::samples::sample;
use arcscope::treebank::{
    Class, Filter, Measure, Order, Settings, Summarizer, Treebank, summarize,
};
use arcscope::{ArcType, Facts, Format, Tree};
use proptest::prelude::*;
use proptest::sample::{Index, select};

fn conllu(heads: &[usize]) -> String {
    let row = |(id, head): (usize, &usize)| {
        let tag = if (id + head) % 4 == 0 { "PUNCT" } else { "NOUN" };
        format!(
            "{id}\tw{id}\t{}\t{tag}\t_\t_\t{head}\tr{}\t_\t_\n",
            "ω".repeat(1 + id * head % 90),
            head % 3
        )
    };
    (1..).zip(heads).map(row).collect::<String>() + "\n"
}

fn open(text: &str) -> Treebank {
    let mut treebank = Treebank::new(text.into(), Settings::default());
    while !treebank.advance(1 << 16) {}
    treebank
}

#[test]
fn the_early_exit_is_right_for_every_head_vector_up_to_5_words() {
    for len in 1..=5u32 {
        let base = len as usize + 2;
        let vectors: Vec<Vec<usize>> = (0..base.pow(len))
            .map(|code| (0..len).map(|place| code / base.pow(place) % base).collect())
            .collect();
        let treebank = open(&vectors.iter().map(|heads| conllu(heads)).collect::<String>());
        let mut filter = Filter::default();
        filter.inside = Some(Class::Projective);
        let is_projective = |&index: &usize| {
            Tree::new(&vectors[index])
                .is_ok_and(|tree| Facts::new(&tree, true).measures().projective)
        };
        assert_eq!(
            treebank.select(&filter, Order::Text),
            (0..vectors.len()).filter(is_projective).collect::<Vec<_>>()
        );
    }
}

#[test]
fn filters_orders_and_passages() {
    let text = "# sent_id = one\n1 Ἄνδρα 2 obj\n2 ἔννεπε 0 root\n\n1 a 2 x\n2 b 0 root\n3 c 1 amod\n\n0 1 1 2 3 2\n\n1 Oops 1 root\n";
    let treebank = open(text);
    let select = |change: &dyn Fn(&mut Filter), order| {
        let mut filter = Filter::default();
        change(&mut filter);
        treebank.select(&filter, order)
    };
    assert_eq!(select(&|_| {}, Order::Tangled), [2, 1, 0, 3]);
    assert_eq!(select(&|_| {}, Order::Shortest), [0, 1, 2, 3]);
    assert_eq!(select(&|filter| filter.sound = Some(false), Order::Text), [3]);
    assert_eq!(select(&|filter| filter.outside = Some(Class::Projective), Order::Longest), [2, 1]);
    assert_eq!(
        select(&|filter| filter.measure = Some((Measure::GapDegree, 0..=1)), Order::Omega),
        [1, 0]
    );
    assert_eq!(select(&|filter| filter.arc_type = Some(ArcType::Level), Order::Text), [2]);
    assert_eq!(select(&|filter| filter.relation = Some("amod".into()), Order::Text), [1]);
    assert_eq!(select(&|filter| filter.relation = Some("obj".into()), Order::Text), []);
    assert_eq!(select(&|filter| filter.search = Some("ἄνδρα".into()), Order::Text), [0]);
    assert_eq!(select(&|filter| filter.search = Some("ON".into()), Order::Text), [0]);
    assert_eq!(select(&|filter| filter.search = Some("root".into()), Order::Text), []);
    assert_eq!(select(&|filter| filter.range = Some(2..9), Order::Text), [2, 3]);

    assert_eq!(treebank.listed(1).unwrap().marked, [3]);
    assert_eq!(treebank.listed(3).unwrap().problem.unwrap().line, 11);
    assert_eq!(treebank.passage(0..2).omega, 1.0 / 5.0);
    assert_eq!(treebank.passage(0..99).omega, treebank.summary().omega);
    assert_eq!(
        treebank.passages(3).iter().map(|part| (part.start, part.end)).collect::<Vec<_>>(),
        [(0, 1), (1, 2), (2, 4)]
    );
    assert_eq!(open(&sample(Format::Perseus)).passage(0..1).citation.unwrap(), "4–5");
}

#[test]
fn a_skimmed_sentence_does_not_change_how_the_next_is_read() {
    let rows = "1\ta\tb\tc\td\te\t0\tf\tg\th\ti\n2\ta\tb\tc\td\te\tx\tf\t1\th\ti\n";
    let text = format!("{}{}\n{rows}", sample(Format::Conllu), sample(Format::ConllX));
    invariants::check(text.as_bytes(), 252);
}

/// What the readers give a meaning to.
const PIECES: &[&str] = &[
    "\t",
    "\n",
    "\n\n",
    "\r",
    "\r\n",
    " ",
    "\u{A0}",
    "\u{FEFF}",
    ",",
    ";",
    "|",
    "\"",
    "#",
    "_",
    "-",
    ".",
    "0",
    "1",
    "2",
    "7",
    "99999",
    "(",
    ")",
    "<",
    ">",
    "&",
    "é",
    "head",
    "</sentence>",
    "<sentence>",
    " artificial='x'",
    "# sent_id = x\n",
    "# global.columns = ID FORM HEAD\n",
    "1-2\tab\t_\t_\t_\t_\t_\t_\t_\t_\n",
    "\n1.1\tab\t_\t_\t_\t_\t_\t_\t_\t_\n",
];

/// A few samples, mostly CoNLL-U, with pieces put in and stretches cut out.
fn damaged() -> impl Strategy<Value = Vec<u8>> {
    let format = prop_oneof![Just(Format::Conllu), select(Format::all().collect::<Vec<_>>())];
    let changes = prop::collection::vec((any::<Index>(), 0..4usize, select(PIECES)), 0..6);
    (prop::collection::vec(format, 1..5), changes).prop_map(|(formats, changes)| {
        let mut bytes = formats.into_iter().map(sample).collect::<Vec<_>>().join("\n").into_bytes();
        for (place, cut, piece) in changes {
            let start = place.index(bytes.len());
            bytes.splice(start..bytes.len().min(start + cut), piece.bytes());
        }
        bytes
    })
}

proptest! {
    #![proptest_config(common::seeded(3000))]

    #[test]
    fn damaged_files_are_read_consistently(bytes in damaged(), choice: u8) {
        invariants::check(&bytes, choice);
    }

    #[test]
    fn any_bytes_are_read_consistently(bytes: Vec<u8>, pieces in prop::collection::vec(select(PIECES), 0..40), choice: u8) {
        invariants::check(&bytes, choice);
        invariants::check(pieces.concat().as_bytes(), choice);
    }
}

proptest! {
    #![proptest_config(common::seeded(40))]

    #[test]
    fn skimming_agrees_with_reading(trees in prop::collection::vec(common::trees(30), 2..8), choice in 252..=255u8) {
        invariants::check(trees.iter().map(|tree| conllu(tree.heads())).collect::<String>().as_bytes(), choice);
    }

    #[test]
    fn pieces_give_the_summary_of_the_whole(parts in prop::collection::vec(damaged(), 10), piece in 1..9000usize) {
        let text = String::from_utf8_lossy(&parts.concat()).repeat(20);
        let mut summarizer = Summarizer::new(Settings::default());
        for letters in text.chars().collect::<Vec<_>>().chunks(piece) {
            summarizer.push(&letters.iter().collect::<String>());
        }
        prop_assert_eq!(summarizer.finish(), summarize(&text, Settings::default()));
    }
}
