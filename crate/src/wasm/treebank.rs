//! Treebanks: `summarize`, and a file that the page's worker keeps open.

use super::options::{Fields, Input, array, wrong};
use super::{Typed, TypedList, js, to_js, typed, typed_list};
use crate::read::encoding::{self, Decoded, UTF_8};
use crate::treebank::{
    ArcShare, Filter, Grouping, Passage, Settings, Summarizer, Summary, Treebank,
};
use crate::{Diagnostic, MAX_BYTES};
use js_sys::{JsString, Uint8Array};
use std::borrow::Cow;
use wasm_bindgen::prelude::*;

/// The input is copied in by pieces of this length, which stay in the processor's cache.
const PIECE: u32 = 128 << 10;

#[wasm_bindgen]
pub fn summarize(input: &js::Input, options: &js::Options) -> Typed<Summary> {
    let settings = Settings::from_js(options)?;
    typed(&match Input::from_js(input) {
        Ok(Input::Text(text)) => summarize_text(text, settings),
        Ok(Input::Bytes(bytes)) => summarize_utf8(&bytes, settings).unwrap_or_else(|| {
            let bytes = bytes.to_vec();
            let Decoded { text, encoding, doubt } = encoding::decode(&bytes);
            decoded(crate::treebank::summarize(&text, settings), encoding, doubt)
        }),
        Err(refusal) => {
            let mut summary = Summary::new();
            summary.note(refusal);
            summary
        }
    })
}

fn summarize_text(text: &JsString, settings: Settings) -> Summary {
    let (mut summarizer, mut start) = (Summarizer::new(settings), 0);
    while start < text.length() {
        let splits_pair = (0xDC00..0xE000).contains(&(text.char_code_at(start + PIECE) as u32));
        let end = start + PIECE + u32::from(splits_pair);
        summarizer.push(&String::from(text.slice(start, end)));
        start = end;
    }
    summarizer.finish()
}

/// `None` if the bytes turn out to be in another encoding.
fn summarize_utf8(bytes: &Uint8Array, settings: Settings) -> Option<Summary> {
    let (mut summarizer, mut start, mut piece) = (Summarizer::new(settings), 0, Vec::new());
    while start < bytes.length() {
        let part = bytes.subarray(start, start + PIECE);
        piece.resize(part.length() as usize, 0);
        part.copy_to(&mut piece);
        // The last letter may be cut, and then waits for the next piece.
        let is_last = start + PIECE >= bytes.length();
        let end = if is_last {
            piece.len()
        } else {
            piece.iter().rposition(|byte| byte & 0xC0 != 0x80).filter(|&end| end > 0)?
        };
        if start == 0 && !encoding::may_be_utf8(&piece) {
            return None;
        }
        summarizer.push(str::from_utf8(&piece[..end]).ok()?);
        start += end as u32;
    }
    Some(decoded(summarizer.finish(), UTF_8, None))
}

fn decoded(mut summary: Summary, encoding: &'static str, doubt: Option<Diagnostic>) -> Summary {
    summary.encoding = Some(encoding);
    if let Some(doubt) = doubt {
        let earlier = std::mem::take(&mut summary.diagnostics);
        summary.note(doubt.clone());
        summary.diagnostics = [vec![doubt], earlier].concat();
    }
    summary
}

/// A file's bytes, as they arrive.
#[wasm_bindgen]
pub struct Intake(Vec<u8>);

#[wasm_bindgen]
impl Intake {
    /// `expected` is the likely length.
    #[wasm_bindgen(constructor)]
    pub fn new(expected: f64) -> Self {
        Self(Vec::with_capacity((expected as usize).min(MAX_BYTES)))
    }

    pub fn push(&mut self, bytes: &[u8]) -> Result<(), JsError> {
        if self.0.len() + bytes.len() > MAX_BYTES {
            return Err(refusal(&crate::read::too_large()));
        }
        self.0.extend_from_slice(bytes);
        Ok(())
    }

    /// Decodes the bytes, and uses the intake up.
    pub fn open(self) -> Result<OpenTreebank, JsError> {
        let (text, encoding, doubt) = match encoding::may_be_utf8(&self.0) {
            true => String::from_utf8(self.0).map_err(|error| error.into_bytes()),
            false => Err(self.0),
        }
        .map_or_else(
            |bytes| {
                let Decoded { text, encoding, doubt } = encoding::decode(&bytes);
                (Cow::into_owned(text), encoding, doubt)
            },
            |text| (text, UTF_8, None),
        );
        match doubt {
            Some(error) if text.is_empty() => Err(refusal(&error)),
            _ => Ok(OpenTreebank {
                treebank: Treebank::new(text, Settings::default()),
                encoding,
                doubt,
                selection: Vec::new(),
                arcs: Vec::new(),
            }),
        }
    }
}

fn refusal(error: &Diagnostic) -> JsError {
    JsError::new(&format!("{}. {}", error.message, error.hint))
}

#[wasm_bindgen(typescript_custom_section)]
const QUERY: &str = r#"
/** Which sentences or arcs to list. Sentences count from 0, and `end` is not included. */
export interface Query {
    sound?: boolean; inside?: Class; outside?: Class;
    measure?: Measure; least?: number; most?: number;
    arcType?: ArcType; relation?: string; construction?: Construction; pattern?: string; gap?: string;
    without?: [Grouping, string][]; search?: string;
    misattached?: boolean; onlyMisattached?: boolean; crossingWithoutRoot?: boolean;
    start?: number; end?: number; order?: Order; list?: "arcs" | "sentences";
}"#;

fn group_of(pair: &JsValue) -> Option<(Grouping, String)> {
    let [by, name] = array(pair, JsValue::as_string)?.try_into().ok()?;
    Some((Grouping::named(&by)?, name))
}

fn filter_of(fields: &Fields) -> Result<Filter, JsError> {
    let values = fields.index("least")?..=fields.bound("most")?.unwrap_or(usize::MAX);
    Ok(Filter {
        sound: fields.flag("sound")?,
        inside: fields.named("inside")?,
        outside: fields.named("outside")?,
        measure: fields.named("measure")?.map(|measure| (measure, values)),
        arc_type: fields.named("arcType")?,
        relation: fields.text("relation"),
        construction: fields.named("construction")?,
        pattern: fields.text("pattern"),
        gap: fields.text("gap"),
        without: fields
            .read("without", "a list of groups", |list| array(list, group_of))?
            .unwrap_or_default(),
        misattached: fields.flag("misattached")?.unwrap_or(false),
        only_misattached: fields.flag("onlyMisattached")?.unwrap_or(false),
        crossing_without_root: fields.flag("crossingWithoutRoot")?.unwrap_or(false),
        search: fields.text("search"),
        range: Some(fields.index("start")?..fields.bound("end")?.unwrap_or(usize::MAX)),
    })
}

/// A sentence as it stands in its file, between two offsets in UTF-8.
#[apply(js_result)]
pub struct Excerpt {
    start: usize,
    end: usize,
    text: String,
}

#[wasm_bindgen]
pub struct OpenTreebank {
    treebank: Treebank,
    encoding: &'static str,
    doubt: Option<Diagnostic>,
    selection: Vec<usize>,
    arcs: Vec<usize>,
}

#[wasm_bindgen]
impl OpenTreebank {
    /// Begins to read it anew.
    pub fn restart(&mut self, options: &js::Options) -> Result<(), JsError> {
        let settings = Settings::from_js(options)?;
        let text = std::mem::replace(&mut self.treebank, Treebank::new(String::new(), settings))
            .into_text();
        self.treebank = Treebank::new(text, settings);
        self.selection.clear();
        self.arcs.clear();
        Ok(())
    }

    /// Reads on for about this many bytes. Gives the share that is read, or nothing once all is.
    pub fn advance(&mut self, bytes: usize) -> Option<f64> {
        (!self.treebank.advance(bytes)).then(|| self.treebank.progress())
    }

    pub fn summary(&self) -> Typed<Summary> {
        typed(&decoded(self.treebank.summary(), self.encoding, self.doubt.clone()))
    }

    /// Chooses the sentences that `listed` and `conllu` give, and counts them. For a list of arcs,
    /// it counts the arcs, which `listedArcs` gives.
    pub fn select(&mut self, query: &js::Query) -> Result<usize, JsError> {
        let order = Fields(query).named("order")?.unwrap_or_default();
        let filter = filter_of(&Fields(query))?;
        if Fields(query).text("list").as_deref() == Some("arcs") {
            self.arcs = self.treebank.select_arcs(&filter, order);
            self.selection = self.treebank.sentences_of(&self.arcs);
            return Ok(self.arcs.len());
        }
        self.arcs.clear();
        self.selection = self.treebank.select(&filter, order);
        Ok(self.selection.len())
    }

    /// The number of chosen sentences.
    pub fn sentences(&self) -> usize {
        self.selection.len()
    }

    #[wasm_bindgen(js_name = listedArcs, unchecked_return_type = "ListedArc[]")]
    pub fn listed_arcs(&self, start: usize, count: usize) -> Result<JsValue, JsError> {
        let rest = self.arcs.get(start..).unwrap_or_default();
        to_js(&self.treebank.listed_arcs(&rest[..count.min(rest.len())]))
    }

    #[wasm_bindgen(js_name = arcShare)]
    pub fn arc_share(&self, query: &js::Query) -> Typed<ArcShare> {
        typed(&self.treebank.arc_share(&filter_of(&Fields(query))?))
    }

    #[wasm_bindgen(unchecked_return_type = "ArcGroup[]")]
    pub fn groups(
        &self,
        query: &js::Query,
        #[wasm_bindgen(unchecked_param_type = "Grouping")] by: &str,
    ) -> Result<JsValue, JsError> {
        let by = Grouping::named(by).ok_or_else(|| wrong("by", "a grouping"))?;
        to_js(&self.treebank.groups(&filter_of(&Fields(query))?, by))
    }

    pub fn listed(&self, start: usize, count: usize) -> TypedList<crate::treebank::Listed> {
        let listed = self.selected(start, count).filter_map(|index| self.treebank.listed(index));
        typed_list(&Vec::from_iter(listed))
    }

    /// Some of the chosen sentences in CoNLL-U, with their punctuation, a `sent_id` and a `text`.
    pub fn conllu(&self, start: usize, count: usize) -> String {
        let write = |index: usize| {
            self.treebank.conllu(index, Some(&crate::edit::made_id(index, &Default::default())))
        };
        self.selected(start, count).filter_map(write).collect()
    }

    /// One sentence, for the editor.
    pub fn text(&self, index: usize) -> Option<String> {
        self.treebank.conllu(index, None)
    }

    /// Null if the sentence cannot be read or edited apart from the rest.
    #[wasm_bindgen(unchecked_return_type = "Excerpt | null")]
    pub fn excerpt(&self, index: usize) -> Result<JsValue, JsError> {
        to_js(&self.treebank.stretch(index).map(|stretch| Excerpt {
            start: stretch.start,
            end: stretch.end,
            text: self.treebank.text()[stretch].into(),
        }))
    }

    /// Puts a text in the place of an excerpt, or of the whole. It must then be restarted.
    pub fn splice(&mut self, start: usize, end: f64, new: &str) -> Result<(), JsError> {
        let unread = |text| Treebank::new(text, Settings::default());
        let mut text = std::mem::replace(&mut self.treebank, unread(String::new())).into_text();
        let spliced = crate::edit::splice(&mut text, start..end as usize, new);
        self.treebank = unread(text);
        spliced.ok_or_else(|| JsError::new("an edit does not fit its text"))
    }

    /// The whole text, in UTF-8.
    pub fn bytes(&self) -> Uint8Array {
        self.treebank.text().as_bytes().into()
    }

    pub fn passage(&self, start: usize, end: usize) -> Typed<Passage> {
        typed(&self.treebank.passage(start..end))
    }

    #[wasm_bindgen(unchecked_return_type = "Passage[]")]
    pub fn passages(&self, most: usize) -> Result<JsValue, JsError> {
        to_js(&self.treebank.passages(most))
    }

    fn selected(&self, start: usize, count: usize) -> impl Iterator<Item = usize> {
        self.selection.iter().copied().skip(start).take(count)
    }
}
