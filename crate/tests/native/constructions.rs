use arcscope::Construction::{self, *};
use arcscope::edit::{Edit, commit, to_conllu};
use arcscope::treebank::{Filter, Grouping, Order, Settings, Treebank, list_arcs, summarize};
use arcscope::{ArcType, read};

/// Each word is `form/tag/head/relation`, and is its own lemma.
fn conllu(words: &str) -> String {
    let row = |(id, word): (usize, &str)| {
        let [form, tag, head, relation] = word.split('/').collect::<Vec<_>>()[..] else { panic!() };
        format!("{id}\t{form}\t{form}\t{tag}\t_\t_\t{head}\t{relation}\t_\t_\n")
    };
    (1..).zip(words.split_whitespace()).map(row).collect::<String>() + "\n"
}

/// The same, with PROIEL's tags.
fn proiel(words: &str) -> String {
    let token = |(id, word): (usize, &str)| {
        let [form, tag, head, relation] = word.split('/').collect::<Vec<_>>()[..] else { panic!() };
        let head = if head == "0" { String::new() } else { format!("head-id='{head}'") };
        format!(
            "<token id='{id}' form='{form}' lemma='{form}' part-of-speech='{tag}' {head} relation='{relation}'/>"
        )
    };
    format!("<sentence>{}</sentence>", (1..).zip(words.split(' ')).map(token).collect::<String>())
}

fn names(text: &str) -> Vec<(usize, Construction)> {
    let list = list_arcs(text, Settings::default(), false);
    assert_eq!(list.diagnostics, []);
    list.arcs.iter().map(|row| (row.word, row.construction.unwrap())).collect()
}

#[test]
#[rustfmt::skip]
fn the_labels_of_spacy() {
    for (words, expected) in [
        ("I/PRON/2/nsubj saw/VERB/0/ROOT dogs/NOUN/2/dobj today/NOUN/2/npadvmod which/PRON/6/nsubj were/AUX/3/relcl big/ADJ/6/acomp", (6, Extraposition)),
        ("letters/NOUN/2/nsubj came/VERB/0/ROOT from/ADP/1/prep Oslo/PROPN/3/pobj", (3, Extraposition)),
        ("To/ADP/5/prep whom/PRON/1/pobj did/AUX/4/aux try/VERB/0/ROOT write/VERB/4/xcomp", (1, MovedLeft)),
        ("What/PRON/4/dobj did/AUX/3/aux want/VERB/0/ROOT read/VERB/3/xcomp", (1, MovedLeft)),
        ("Who/PRON/4/pobj did/AUX/3/aux talk/VERB/0/ROOT to/ADP/3/prep", (1, Adposition)),
        ("Ann/PROPN/2/nsubj came/VERB/0/ROOT Bo/PROPN/1/conj", (3, Coordination)),
        ("bigger/ADJ/2/amod dogs/NOUN/0/ROOT than/ADP/1/prep mine/PRON/3/pobj", (3, MovedRight)),
        ("whose/PRON/3/poss took/VERB/0/ROOT book/NOUN/2/dobj", (1, SplitNounPhrase)),
    ] {
        assert_eq!(names(&conllu(words)), [expected], "{words}");
    }
}

#[test]
#[rustfmt::skip]
fn the_labels_and_tags_of_proiel() {
    for (words, expected) in [
        ("magnam/A-/3/atr video/V-/0/pred navem/Nb/2/obj", (1, SplitNounPhrase)),
        ("multi/Px/2/sub venerunt/V-/0/pred ex/R-/1/part eis/Pp/3/obl", (3, Extraposition)),
        ("vir/Nb/2/sub venit/V-/0/pred qui/Pr/4/sub docet/V-/1/atr", (4, Extraposition)),
        ("magna/A-/3/atr enim/Df/4/aux vis/Nb/4/sub est/V-/0/pred", (1, Particle)),
        ("magna/A-/3/atr iam/Df/4/adv vis/Nb/4/sub est/V-/0/pred", (1, SplitNounPhrase)),
        ("in/R-/2/obl venit/V-/0/pred urbem/Nb/1/obl", (3, Adposition)),
        ("hoc/Pd/3/obj volo/V-/0/pred dicere/V-/2/xobj", (1, MovedLeft)),
        ("dicere/V-/2/xobj volo/V-/0/pred hoc/Pd/1/obj", (3, MovedRight)),
        ("Marce/Ne/3/voc volo/V-/0/pred dicere/V-/2/xobj", (1, Other)),
    ] {
        assert_eq!(names(&proiel(words)), [expected], "{words}");
    }
}

#[test]
fn subtypes_accents_marks_and_missing_labels() {
    let name = |words: &str| names(&conllu(words))[0].1;
    assert_eq!(name("a/ADJ/3/AMOD:x b/VERB/0/root c/NOUN/2/obj"), SplitNounPhrase);
    assert_eq!(name("a/ADJ/3/ATR_CO b/VERB/0/PRED c/NOUN/2/OBJ"), Coordination);
    assert_eq!(name("a/ADJ/3/amod ,/PUNCT/4/punct c/NOUN/4/obj d/VERB/0/root"), Punctuation);
    assert_eq!(name("a/ADJ/3/_ b/PART/0/_ c/NOUN/2/_"), Other);
    // A mark does not make a phrase one of several words.
    assert_eq!(name("a/NOUN/2/obj b/VERB/0/root c/VERB/1/acl ./PUNCT/3/punct"), SplitNounPhrase);
    for lemma in ["δ\u{3AD}", "δ\u{1F73}"] {
        let words = format!("a/ADJ/3/amod {lemma}/ADV/4/advmod c/NOUN/4/obj d/VERB/0/root");
        assert_eq!(name(&words), Particle);
    }
}

const PERSEUS: &str = "<sentence subdoc='1.8-1.12'>
<word id='1' form='ut' postag='c--------' head='0' relation='AuxC'/>
<word id='2' form='dixit' postag='v3sria---' head='1' relation='ADV'/>
<word id='3' form='novae' postag='a-p---fnc' head='5' relation='ATR'/>
<word id='4' form='.' postag='' head='0' relation='AuxK'/>
<word id='5' form='res' postag='n-p---fn-' head='2' relation='SBJ'/>
</sentence>";

const PROIEL: &str = "<sentence id='1'>
<token id='1' form='magnam' citation-part='MATT 1.1' part-of-speech='A-' morphology='-s---papwi' head-id='3' relation='atr'/>
<token id='2' form='video' citation-part='MATT 1.1' part-of-speech='V-' morphology='1spia----i' relation='pred'/>
<token id='3' form='navem' citation-part='MATT 1.2' part-of-speech='Nb' morphology='---------n' head-id='2' relation='obj'/>
</sentence>";

#[test]
fn classical_tags_become_universal_ones_also_in_conllu() {
    let tags = |text: &str| {
        let written = to_conllu(&read(text, None).next().unwrap());
        let words = read(&written, None).next().unwrap().words;
        Vec::from_iter(words.iter().map(|word| format!("{} {}", word.upos, word.feats)))
    };
    assert_eq!(
        tags(PERSEUS),
        [
            "SCONJ _",
            "VERB Aspect=Perf|Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin|Voice=Act",
            "ADJ Case=Nom|Degree=Cmp|Gender=Fem|Number=Plur",
            "X _",
            "NOUN Case=Nom|Gender=Fem|Number=Plur",
        ]
    );
    assert_eq!(
        tags(PROIEL),
        [
            "ADJ Case=Acc|Degree=Pos|Gender=Fem,Masc|Number=Sing",
            "VERB Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin|Voice=Act",
            "NOUN _",
        ]
    );
    assert_eq!(read(PERSEUS, None).next().unwrap().without_punctuation().words.len(), 4);
}

#[test]
fn an_edit_writes_no_derived_tag_back() {
    let edited = |text, edit| commit(text, None, 0, &edit).unwrap().text;
    assert_eq!(
        edited(PERSEUS, Edit::Label { word: 1, text: "COORD".into() }),
        PERSEUS.replace("AuxC", "COORD")
    );
    assert_eq!(
        edited(PROIEL, Edit::Head { word: 1, head: 2 }),
        PROIEL.replace("head-id='3'", "head-id='2'")
    );
}

fn open(text: &str) -> Treebank {
    let mut treebank = Treebank::new(text.into(), Settings::default());
    while !treebank.advance(1 << 16) {}
    treebank
}

fn filter(change: impl Fn(&mut Filter)) -> Filter {
    let mut filter = Filter::default();
    change(&mut filter);
    filter
}

#[test]
fn citations_are_kept_and_found() {
    let cited =
        |text| list_arcs(text, Settings::default(), false).arcs[0].citation.clone().unwrap();
    assert_eq!([cited(PERSEUS), cited(PROIEL)], ["1.8-1.12", "MATT 1.1"]);
    assert_eq!(open(PROIEL).passage(0..1).citation.unwrap(), "MATT 1.1–MATT 1.2");
    let finds = |text: &str, sought: &str| {
        let filter = filter(|filter| filter.search = Some(sought.into()));
        open(text).select_arcs(&filter, Order::Text).len()
    };
    assert_eq!([finds(PERSEUS, "1.10"), finds(PERSEUS, "1.13"), finds(PERSEUS, "2.9")], [2, 0, 0]);
    assert_eq!([finds(PROIEL, "matt 1.1"), finds(PROIEL, "matt 2")], [1, 0]);
    // An arc is found by its ends and its gap. “novae” is only under the arc to “res”.
    assert_eq!([finds(PROIEL, "video"), finds(PERSEUS, "novae"), finds(PERSEUS, "ut")], [1, 1, 0]);
}

#[test]
fn filters_hold_for_one_and_the_same_arc() {
    // An upper `amod`; then a level `obj` and a level `nmod`.
    let tangled = conllu(
        "a/ADJ/3/amod b/VERB/0/root c/NOUN/2/obj d/VERB/2/xcomp e/NOUN/2/obl f/NOUN/4/obj g/NOUN/5/nmod",
    );
    let text = format!("{}{tangled}{}", conllu("x/X/1/root"), conllu("a/ADJ/2/amod b/NOUN/0/root"));
    let treebank = open(&text);
    let amod = |kind| {
        filter(|filter| {
            filter.relation = Some("amod".into());
            filter.arc_type = Some(kind);
        })
    };
    assert_eq!(treebank.select(&amod(ArcType::Level), Order::Text), []);
    assert_eq!(treebank.select(&amod(ArcType::Upper), Order::Text), [1]);
    let share = treebank.arc_share(&amod(ArcType::Upper));
    assert_eq!((share.arcs, share.among), (1, 2));

    let rest = filter(|filter| filter.without = vec![(Grouping::Gap, "b".into())]);
    let groups = treebank.groups(&rest, Grouping::Pattern);
    let names = Vec::from_iter(groups.iter().map(|group| &group.name));
    assert_eq!(names, ["NOUN nmod→ NOUN", "VERB obj→ NOUN"]);
    let listed = treebank.listed_arcs(&treebank.select_arcs(&rest, Order::Text));
    let places =
        Vec::from_iter(listed.iter().map(|arc| (arc.index, arc.row.sentence, arc.row.word)));
    assert_eq!(places, [(1, 0, 6), (1, 0, 7)]);
}

#[test]
fn the_interval_is_over_sentences() {
    let rate = |text| summarize(text, Settings::default()).arc_rate;
    assert_eq!((rate("2 0 1").share, rate("2 0 1").low), (1.0 / 3.0, None));
    assert_eq!(rate("2 0 1\n2 0 1").high, Some(1.0 / 3.0));
    // r is 1/6, so each sentence is half an arc off, and the margin is 1.96 · √(2 · ½) / 6.
    let mixed = rate("2 0 1\n2 0 2");
    assert_eq!(mixed.low, Some(0.0));
    assert!((mixed.high.unwrap() - 2.96 / 6.0).abs() < 1e-12);
    assert_eq!(rate("").share, 0.0);
}
