//! What is asked of a figure of a dependency tree.

use super::{Error, Fields, Settings, Value, all_named, array, host, whole, wrong};
use crate::IS_LEAN;
use crate::draw::{Caption, Selection, View};

/// How to read the text, the index of the sentence, and the view of it.
pub(crate) fn read_view(value: &Value) -> Result<(Settings, usize, View), Error> {
    let (fields, options, default) =
        (Fields(value), Settings::from_options(value)?, View::default());
    let (sentence, lens) = (fields.index("sentence")?, fields.named("lens")?);
    let view = View {
        lens: lens.unwrap_or(default.lens),
        step: fields.index("step")?,
        selection: match fields.get("selection").and_then(|word| whole(&word)) {
            Some(word) => Some(Selection::Word(word)),
            None => fields.named("selection")?.map(Selection::Witness),
        },
        shape: fields.named("shape")?.unwrap_or(default.shape),
        rows: fields.get("rows").map_or(Ok(Vec::new()), |rows| all_named("rows", &rows))?,
        direction: fields.named("direction")?.unwrap_or(default.direction),
        families: fields
            .get("families")
            .filter(|_| !IS_LEAN)
            .map_or(Ok(Vec::new()), |all| read_families(&all))?,
        #[cfg(feature = "parsing")]
        system: fields.named("system")?.unwrap_or(default.system),
        #[cfg(feature = "parsing")]
        encoding: fields.scheme()?.unwrap_or(default.encoding),
        width: fields.pixels("width")?,
        fold: fields.flag("fold")?,
        opened: word_ids(&fields, "opened")?.unwrap_or_default(),
        quiet: fields.flag("quiet")?.unwrap_or(false),
        emphasize_words: word_ids(&fields, "emphasizeWords")?.unwrap_or_default(),
        emphasize_arcs: word_ids(&fields, "emphasizeArcs")?.unwrap_or_default(),
        caption: fields.read("caption", "true, false or a text", caption)?.unwrap_or_default(),
        span: match IS_LEAN {
            true => None,
            false => fields.read("span", "the ids of a first and a last word, in order", span)?,
        },
        numbers: fields.flag("numbers")?,
        levels: fields.flag("levels")?,
        root_arc: options.root_arc,
        ..default
    };
    Ok((options, sentence, view))
}

fn caption(value: &Value) -> Option<Caption> {
    if let Some(is_shown) = value.as_bool() {
        return Some(if is_shown { Caption::Auto } else { Caption::None });
    }
    let text = value.as_string()?;
    Some(if text.trim().is_empty() { Caption::None } else { Caption::Text(text) })
}

fn span(value: &Value) -> Option<(usize, usize)> {
    match array(value, whole)?[..] {
        [first, last] if (1..=last).contains(&first) => Some((first, last)),
        _ => None,
    }
}

pub(crate) fn word_ids(fields: &Fields, name: &str) -> Result<Option<Vec<usize>>, Error> {
    let read = |ids| array(&ids, whole).ok_or_else(|| wrong(name, "an array of word ids"));
    fields.get(name).map(read).transpose()
}

pub(crate) fn read_families(value: &Value) -> Result<Vec<(usize, Vec<usize>)>, Error> {
    let family =
        |head: String| Some((head.parse().ok()?, array(&Fields(value).get(&head)?, whole)?));
    host::keys(value)
        .and_then(|heads| heads.into_iter().map(family).collect())
        .ok_or_else(|| wrong("families", "an object that gives an array of word ids for a head"))
}
