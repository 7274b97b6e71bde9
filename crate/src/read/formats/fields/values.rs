//! What a cell's text says of its field.

use crate::read::formats::container::table::sheet::whole_number;
use crate::read::number;

/// The common relations of Universal Dependencies, Stanford, spaCy, TIGER, Prague and LTP.
const RELATIONS: &str = "acl acomp advcl advmod agent amod appos attr aux auxpass case cc ccomp clf \
    compound conj cop csubj dative dep det discourse dobj expl fixed flat iobj intj mark neg nmod nn \
    npadvmod nsubj nsubjpass nummod obj obl oprd parataxis pcomp pobj poss prep prt punct quantmod \
    relcl vocative xcomp dislocated goeswith list orphan reparandum predet preconj csubjpass subj sbj sb oa nk mo atr sbv vob att rad wp";

pub(crate) fn integer(cell: &str) -> Option<i64> {
    let (sign, digits) = cell.strip_prefix(['-', '−']).map_or((1, cell), |digits| (-1, digits));
    number(whole_number(digits)).map(|value| sign * value as i64)
}

/// What stands in a cell for JSON's `null` and Python's `None`. No word is spelled so.
pub(crate) const NULL: &str = "<NA>";

/// How R, pandas, Python and JSON write that there is no value.
pub(crate) fn is_missing(cell: &str) -> bool {
    matches!(cell, "NA" | NULL | "NaN" | "nan" | "None" | "null" | "NULL" | "N/A")
}

pub(crate) fn is_absent(cell: &str) -> bool {
    matches!(cell, "" | "_" | "-") || is_missing(cell)
}

/// A relation without what may be drawn around it, as in `--det-->`, `<-det-` or `(det)`.
pub(crate) fn label(cell: &str) -> &str {
    let bare = cell.trim_matches(['-', '<', '>', '(', ')']);
    let is_drawn = cell.contains("--")
        || cell.starts_with("<-")
        || cell.ends_with("->")
        || (cell.starts_with('(') && cell.ends_with(')'));
    if is_drawn && !bare.is_empty() { bare } else { cell }
}

pub(crate) fn is_root(cell: &str) -> bool {
    ["root", "hed"].iter().any(|name| label(cell).eq_ignore_ascii_case(name))
}

pub(crate) fn is_relation(cell: &str) -> bool {
    let main = label(cell).split(':').next().unwrap_or("");
    is_root(cell)
        || (main.len() < 11
            && !matches!(main, "DET" | "AUX" | "PUNCT" | "CONJ" | "INTJ" | "NN" | "CC" | "WP")
            && RELATIONS.split(' ').any(|name| name.eq_ignore_ascii_case(main)))
}

pub(crate) fn ends_sentence(form: &str) -> bool {
    form.ends_with(['.', '!', '?', '。', '！', '？', '؟', '।', '…'])
}
