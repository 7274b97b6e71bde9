//! The figures of a text, in the forms that notebooks and documentation tools need.

use crate::draw::{Estimate, Figure, Theme, View, choose, scene};
use crate::figure::{Item, Key, Rect, SAMPLE, svg};
use crate::options::view::read_view;
use crate::options::{Error, Fields, Settings, Value};
use crate::prose::count;
use crate::{Diagnostic, Sentence, Severity, draw::ChoiceError, export};
use std::iter::once;

/// An SVG document.
#[apply(js_result)]
pub(super) struct Picture {
    svg: String,
    description: String,
}

/// A figure in parts, for a page to arrange.
#[apply(js_result)]
pub(super) struct Still {
    svg: String,
    width: i32,
    right_to_left: bool,
    description: String,
    translation: Option<String>,
    caption: String,
    /// Each key's sample in SVG, and its label.
    legend: Vec<(String, String)>,
}

pub(super) struct Drawing<'a> {
    text: &'a str,
    settings: Settings,
    view: View,
    theme: Theme,
    /// The sentence that is asked for. As in the widget, broken ones count.
    place: Option<usize>,
    /// How many sentences are shown if none is asked for.
    most: usize,
    is_editable: bool,
}

/// Whether some of its words have a head, and all that is wrong is that others have none.
pub(super) fn is_partial(sentence: &Sentence) -> bool {
    sentence.is_unfinished() && sentence.words.iter().any(|word| word.head.is_some())
}

impl<'a> Drawing<'a> {
    pub fn new(text: &'a str, options: &Value) -> Result<Self, Error> {
        let fields = Fields(options);
        let (settings, place, view) = read_view(options)?;
        Ok(Self {
            text,
            settings,
            view: View { height: fields.pixels("height")?, ..view },
            // A file cannot follow its reader's system, as "auto" asks.
            theme: fields
                .text("theme")
                .and_then(|name| Theme::named(&name))
                .unwrap_or(Theme::Light),
            place: fields.get("sentence").map(|_| place),
            most: fields.bound("most")?.unwrap_or(usize::MAX),
            is_editable: fields.flag("editable")?.unwrap_or(false),
        })
    }

    /// What the reader says, but not that a partial tree has words without a head.
    pub fn faults(&self) -> Vec<Diagnostic> {
        let faults = |sentence: Sentence| {
            let is_meant = is_partial(&sentence) || (self.is_editable && sentence.is_unfinished());
            let is_fault = move |found: &Diagnostic| !is_meant || found.severity != Severity::Error;
            sentence.diagnostics.into_iter().filter(is_fault)
        };
        self.settings.read(self.text).flat_map(faults).collect()
    }

    pub fn svg(&self) -> Result<String, Error> {
        Ok(scene(&self.chosen()?, &self.view, &Estimate)?.to_svg(self.theme, true, &Estimate))
    }

    pub fn tikz(&self) -> Result<String, Error> {
        Ok(export::tikz(&self.chosen()?, &self.view)?)
    }

    pub fn tikz_pictures(&self) -> Result<Vec<String>, Error> {
        self.shown()?.iter().map(|sentence| Ok(export::tikz(sentence, &self.view)?)).collect()
    }

    pub fn pictures(&self) -> Result<Vec<Picture>, Error> {
        let picture = |(figure, description): (Figure, String)| Picture {
            svg: figure.to_svg(self.theme, true, &Estimate),
            description,
        };
        Ok(self.figures()?.into_iter().map(picture).collect())
    }

    pub fn stills(&self) -> Result<Vec<Still>, Error> {
        let key = |key: &Key| (svg::fragment(SAMPLE, &key.sample, false), key.label.clone());
        let still = |(figure, description): (Figure, String)| Still {
            svg: svg::fragment(figure.frame, &figure.items, false),
            width: figure.frame.width(),
            right_to_left: figure.right_to_left,
            description,
            legend: figure.legend.iter().map(key).collect(),
            translation: figure.translation,
            caption: figure.caption,
        };
        Ok(self.figures()?.into_iter().map(still).collect())
    }

    /// One picture of the sentences, one under another. It says how many it leaves out.
    pub fn sheet(&self) -> Result<Picture, Error> {
        let mut sheet = Figure::default();
        let mut descriptions = Vec::new();
        let total = self.settings.read(self.text).count();
        let figures = if total == 0 { Vec::new() } else { self.figures()? };
        for (figure, description) in figures {
            let mut items = figure.items.clone();
            let frame = figure.annotate(true, figure.frame, &Estimate, &mut items);
            let shift = (-frame.left, sheet.frame.bottom - frame.top);
            sheet.items.push(Item::shifted(shift, items));
            sheet.frame = Rect::union(sheet.frame, frame.moved(shift));
            descriptions.push(description);
        }
        let rest = total - descriptions.len();
        if total == 0 {
            sheet.caption = "The input holds no sentence.".into();
        } else if self.place.is_none() && rest > 0 {
            sheet.caption =
                format!("And {}: choose one with “sentence”.", count(rest, "more sentence"));
        }
        sheet.fitting.width = self.view.width;
        sheet.title = descriptions.join(" ");
        Ok(Picture { svg: sheet.to_svg(self.theme, true, &Estimate), description: sheet.title })
    }

    /// The sentence that is asked for, or else the first that `draw` would take. It is not broken.
    fn chosen(&self) -> Result<Sentence<'a>, Error> {
        Ok(match self.place {
            Some(place) => choose(once(self.at(place)?), 0, &self.view)?.1,
            None => choose(self.settings.read(self.text), 0, &self.view)?.1,
        })
    }

    fn at(&self, place: usize) -> Result<Sentence<'a>, ChoiceError> {
        let sentences = || self.settings.read(self.text);
        sentences().nth(place).ok_or_else(|| ChoiceError::among(place, sentences().count()))
    }

    /// The sentences on show, broken ones included. The first has the words that the view names.
    fn shown(&self) -> Result<Vec<Sentence<'a>>, Error> {
        let first = self.at(self.place.unwrap_or(0))?;
        if first.tree.is_some() || is_partial(&first) {
            choose(once(first.clone()), 0, &self.view)?;
        }
        Ok(match self.place {
            Some(_) => vec![first],
            None => self.settings.read(self.text).take(self.most).collect(),
        })
    }

    /// Each with what stands in for it where it cannot be seen.
    fn figures(&self) -> Result<Vec<(Figure, String)>, Error> {
        let described = |sentence: &Sentence| {
            let figure = scene(sentence, &self.view, &Estimate)?;
            // A quiet figure's title has the words already.
            let words = if self.view.quiet { String::new() } else { sentence.spelling() + " — " };
            let description = words + figure.title();
            Ok((figure, description))
        };
        self.shown()?.iter().map(described).collect()
    }
}
