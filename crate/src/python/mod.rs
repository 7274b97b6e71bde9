//! The edge for Python: a request and an input come in, and JSON goes out. Like `wasm/`, it only
//! converts. Its other side is python/src/arcscope/_core.py.

mod drawing;
mod memory;

use crate::edit::to_conllu;
use crate::options::{Error, Fields, Settings, Value};
use crate::read::encoding::{self, Decoded, UTF_8};
use crate::treebank::{analyze, list_arcs, summarize};
use crate::{Diagnostic, MAX_BYTES, Severity};
use drawing::Drawing;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Function {
    /// Only reads the options.
    Check,
    Decode,
    Conllu,
    Analyze,
    ListArcs,
    Summarize,
    Faults,
    Svg,
    Tikz,
    Sheet,
    Stills,
    Pictures,
    TikzPictures,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Request {
    function: Function,
    options: BTreeMap<String, String>,
    /// Otherwise the input is a file's bytes, whose encoding is detected.
    is_text: bool,
}

/// `{"Ok": result}`, or `{"Err": message}`.
fn answer(request: &[u8], input: &[u8]) -> Vec<u8> {
    let refusal = |Error(message)| serde_json::to_vec(&Err::<(), _>(message)).unwrap_or_default();
    respond(request, input).unwrap_or_else(refusal)
}

fn json(result: impl Serialize) -> Result<Vec<u8>, Error> {
    Ok(serde_json::to_vec(&Ok::<_, ()>(result))?)
}

fn respond(request: &[u8], input: &[u8]) -> Result<Vec<u8>, Error> {
    let Request { function, options, is_text } = serde_json::from_slice(request)?;
    let options = Value::Options(options);
    let settings = Settings::from_options(&options)?;
    let Decoded { text, encoding, doubt } = decode(input, is_text)?;
    let after_doubt = |rest: Vec<Diagnostic>| Vec::from_iter(doubt.iter().cloned().chain(rest));
    let drawing = Drawing::new(&text, &options)?;
    match function {
        Function::Check => json(()),
        Function::Decode => match doubt {
            Some(refusal) if refusal.severity == Severity::Error => Err(refusal.into()),
            _ => json(&text),
        },
        Function::Conllu => json(conllu(&text, settings)),
        Function::Analyze => {
            let mut analysis = analyze(&text, settings);
            analysis.diagnostics = after_doubt(analysis.diagnostics);
            json(analysis)
        }
        Function::ListArcs => {
            let all = Fields(&options).flag("all")?.unwrap_or(false);
            let mut list = list_arcs(&text, settings, all);
            list.diagnostics = after_doubt(list.diagnostics);
            json(list)
        }
        Function::Summarize => {
            let mut summary = summarize(&text, settings);
            let diagnostics = after_doubt(std::mem::take(&mut summary.diagnostics));
            doubt.into_iter().for_each(|doubt| summary.note(doubt));
            summary.diagnostics = diagnostics;
            summary.encoding = (!is_text).then_some(encoding);
            json(summary)
        }
        Function::Faults => json(after_doubt(drawing.faults())),
        Function::Svg => json(drawing.svg()?),
        Function::Tikz => json(drawing.tikz()?),
        Function::Sheet => json(drawing.sheet()?),
        Function::Stills => json(drawing.stills()?),
        Function::Pictures => json(drawing.pictures()?),
        Function::TikzPictures => json(drawing.tikz_pictures()?),
    }
}

fn decode(input: &[u8], is_text: bool) -> Result<Decoded<'_>, Error> {
    let decoded = match is_text {
        true => Decoded { text: str::from_utf8(input)?.into(), encoding: UTF_8, doubt: None },
        false => encoding::decode(input),
    };
    if decoded.text.len() > MAX_BYTES { Err(crate::read::too_large().into()) } else { Ok(decoded) }
}

/// The whole and the partial trees, for joining with another file's. Unlike `convert`, it adds no ids.
fn conllu(text: &str, settings: Settings) -> String {
    let sentences = crate::read(text, settings.format);
    let kept =
        sentences.filter(|sentence| sentence.tree.is_some() || drawing::is_partial(sentence));
    kept.map(|sentence| to_conllu(&sentence)).collect()
}
