//! The one table of names, for headers, keys and attributes alike.

use super::layouts::CONLLU;
use super::values::is_relation;
use crate::Format;
use crate::sentence::columns::{Columns, Field};
use crate::sentence::punctuation::is_upos;

/// In lower case and without spaces or punctuation. Of two columns for one field, the one with the
/// earlier name is read.
const NAMES: &[(Field, &str)] = &[
    (
        Field::Id,
        "tokenid wordid tokid tid id index idx position no nr n i tokeni tokenindex ids wordindex wordno tokenno ord",
    ),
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
        "headtokenid headid headindex headidx headi tokenheadi tidsource parentid governorid head governor gov parent heads predictedheads headno headnumber headposition headwordid headwordindex parentindex governorindex govid dephead dependencyhead syntactichead dependson arcs",
    ),
    (
        Field::Deprel,
        "deprel relation rel dep label dependencytype deptype dependencylabel relationtype deprelation reln afun dependency function deprels relations rels labels deplabel dependencyrelation tokendep predicteddependencies",
    ),
    (Field::Deps, "deps"),
    (Field::Misc, "misc"),
    (Field::SentenceId, "sentid sentenceid sid sentenceindex sentidx sentno sentence sent"),
    (Field::ParagraphId, "paragraphid parid"),
    (Field::DocumentId, "docid documentid doc document"),
    (
        Field::HeadWord,
        "headtext headword headform headtoken tokenheadtext governorgloss governorword parentword parenttext",
    ),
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

/// Whether the cell belongs in a row and not in a header: a label, a tag, or a `key: value` pair.
pub(crate) fn is_value(cell: &str) -> bool {
    let cell = cell.trim_matches('"');
    let key = cell.split_once(": ").map(|(key, _)| key);
    // A column may hold a flag such as `root` or `case`, and be named after it.
    let is_label =
        is_relation(cell) && !matches!(cell, "root" | "case" | "mark" | "attr" | "agent");
    key.and_then(field).is_some()
        || (field(cell).is_none() && (is_label || is_upos(cell) && cell.len() > 3))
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
