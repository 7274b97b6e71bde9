//! The one table of names, for headers, keys and attributes alike.

use super::layouts::CONLLU;
use crate::Format;
use crate::sentence::columns::{Columns, Field};

/// In lower case and without spaces or punctuation. Of two columns for one field, the one with the
/// earlier name is read.
const NAMES: &[(Field, &str)] = &[
    (Field::Id, "tokenid wordid tokid tid id index idx position no nr n i tokeni tokenindex ids"),
    (
        Field::Form,
        "form word token wordform text tokentext wordtext orth tokens words forms tok tokfine tokcoarse cws w",
    ),
    (Field::Lemma, "lemma lemmas lem tokenlemma"),
    (Field::Upos, "upos upostag cpostag cpos pos tokenpos"),
    (Field::Xpos, "xpos xpostag postag tag partofspeech tags postags posctb pospku tokentag"),
    (Field::Feats, "feats feat features morph morphology"),
    (
        Field::Head,
        "headtokenid headid headindex headidx headi tokenheadi tidsource parentid governorid head governor gov parent heads predictedheads",
    ),
    (
        Field::Deprel,
        "deprel relation rel dep label dependency function deprels relations rels labels deplabel dependencyrelation tokendep predicteddependencies",
    ),
    (Field::Deps, "deps"),
    (Field::Misc, "misc"),
    (Field::SentenceId, "sentid sentenceid sid sentenceindex sentidx sentno sentence sent"),
    (Field::ParagraphId, "paragraphid parid"),
    (Field::DocumentId, "docid documentid doc document"),
    (Field::HeadWord, "headtext headword headform headtoken tokenheadtext governorgloss"),
    (Field::Children, "children"),
];

fn key(name: &str) -> String {
    match name.trim_matches('"') {
        "#" => "id".into(),
        name => name
            .chars()
            .filter(|letter| letter.is_alphanumeric())
            .map(|letter| letter.to_ascii_lowercase())
            .collect(),
    }
}

/// The field that goes by this name.
pub(crate) fn field(name: &str) -> Option<Field> {
    let key = key(name);
    NAMES
        .iter()
        .find(|(_, known)| known.split(' ').any(|name| name == key))
        .map(|&(field, _)| field)
}

/// The columns that these names stand for.
pub(crate) fn columns(format: Format, names: &[impl AsRef<str>]) -> Columns {
    let keys: Vec<String> = names.iter().map(|name| key(name.as_ref())).collect();
    let mut fields = vec![Field::Other; names.len()];
    for (field, known) in NAMES {
        if let Some(column) =
            known.split(' ').find_map(|name| keys.iter().position(|key| key == name))
        {
            fields[column] = *field;
        }
    }
    let format =
        if fields == CONLLU && format == Format::ConlluPlus { Format::Conllu } else { format };
    Columns { is_declared: true, ..Columns::new(format, &fields, names.len()) }
}

/// Like [`columns`], if the words and their heads are among them.
pub(crate) fn with_heads(format: Format, names: &[&str]) -> Option<Columns> {
    let columns = columns(format, names);
    columns
        .place(Field::Form)
        .or(columns.place(Field::Id))
        .and(columns.place(Field::Head))
        .map(|_| columns)
}
