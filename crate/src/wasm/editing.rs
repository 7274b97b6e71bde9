//! Editing a text that has been read, and writing its sentences out.

use super::options::Fields;
use super::reading::Reading;
use super::{Typed, typed};
use crate::Format;
use crate::draw::lens;
use crate::edit::{Edit, check, commit, made_id, reordered, to_conllu, with_metadata};
use crate::read::formats::overrule;
use tsify::Ts;
use wasm_bindgen::prelude::*;

#[apply(js_result)]
pub struct Edited {
    /// The whole text.
    text: String,
    /// The `format` option to read it with: the one that was chosen, or "auto" if the sentence had
    /// to become a table of another kind.
    format: &'static str,
    /// The title of the format that the sentence was in, if the edit turned it into CoNLL-U.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    converted_from: Option<&'static str>,
}

/// What the page offers for overruling a table's reading. Each pair is a name and its title.
#[apply(js_result)]
pub struct TableChoices {
    /// By column of the text's first table: the name of its field, and its header or first cells.
    columns: Vec<(&'static str, String)>,
    fields: Vec<(&'static str, &'static str)>,
    numberings: Vec<(&'static str, &'static str)>,
}

#[wasm_bindgen]
impl Reading {
    #[wasm_bindgen(js_name = tableChoices)]
    pub fn table_choices(&self) -> Typed<TableChoices> {
        typed(&TableChoices {
            columns: overrule::first_columns(&self.document.text, self.document.chosen),
            fields: overrule::FIELDS.iter().map(|&(_, name, title)| (name, title)).collect(),
            numberings: overrule::NUMBERINGS
                .iter()
                .map(|&(_, name, title)| (name, title))
                .collect(),
        })
    }

    /// How many marks of the whole text break a rule.
    #[wasm_bindgen(js_name = misattachedMarks)]
    pub fn misattached_marks(&self) -> usize {
        check(&self.document.text, self.document.chosen, &[], true).misattached_marks
    }

    /// Edits one sentence. Throws the reason if the edit is refused.
    pub fn edit(&self, sentence: usize, edit: Ts<Edit>) -> Typed<Edited> {
        let edit = edit.to_rust().map_err(|_| JsError::new("This is not an edit."))?;
        let crate::edit::Edited { text, format, converted_from } =
            commit(&self.document.text, self.document.chosen, sentence, &edit)?;
        typed(&Edited {
            text,
            format: format.map_or("auto", Format::name),
            converted_from: converted_from.map(Format::title),
        })
    }

    /// One sentence in CoNLL-U, with its words in the order that the view shows. With `metadata`,
    /// it has a `sent_id` and a `text`.
    pub fn conllu(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Options & ViewOptions & { metadata?: boolean }")]
        options: &JsValue,
    ) -> Result<String, JsError> {
        let (sentence, view) = self.view(options)?;
        let (fields, mut shown) =
            (Fields(options), reordered(&sentence, &lens::mark(&sentence, &view)?.order)?);
        if fields.flag("metadata")? == Some(true) {
            shown = with_metadata(&shown, &made_id(fields.index("sentence")?, &Default::default()));
        }
        Ok(to_conllu(&shown))
    }
}
