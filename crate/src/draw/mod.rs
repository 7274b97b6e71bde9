//! From a sentence to a figure: a lens marks it, and the marking is laid out as a figure.
//!
//! ```
//! use arcscope::draw::{Estimate, Lens, Theme, View, scene};
//! let sentence = arcscope::read("2 0 1", None).next().unwrap();
//! let mut view = View::default();
//! view.lens = Lens::Pages;
//! let scene = scene(&sentence, &view, &Estimate)?;
//! assert!(scene.caption.starts_with("The tree is 2-planar"));
//! assert!(scene.to_svg(Theme::Light, true, &Estimate).starts_with("<svg"));
//! # Ok::<(), arcscope::havelka::FamilyError>(())
//! ```

mod choice;
mod emphasis;
pub(crate) mod layout;
pub(crate) mod lens;
pub(crate) mod marking;
#[cfg(feature = "parsing-api")]
pub(crate) mod mending;
mod stage;
mod view;
mod wording;

pub use crate::Property;
pub use crate::figure::{Estimate, Figure, Figure as Scene, Ruler, Theme};
pub use choice::{ChoiceError, choose};
pub use view::{Caption, Direction, Lens, Row, Selection, Shape, View};

use crate::Sentence;
use crate::figure::Swatch;
use crate::havelka::FamilyError;
use layout::{Fit, Layout, arrange};
pub(crate) use stage::Stage;

/// The sentence as the view shows it. A broken sentence is drawn as far as it goes.
pub fn scene(sentence: &Sentence, view: &View, ruler: &dyn Ruler) -> Result<Figure, FamilyError> {
    Ok(layout(sentence, view, None, ruler)?.figure())
}

/// Without a fit, it finds one.
pub(crate) fn layout(
    sentence: &Sentence,
    view: &View,
    fit: Option<&Fit>,
    ruler: &dyn Ruler,
) -> Result<Layout, FamilyError> {
    let mut layout = layout_lens(sentence, view, fit, ruler)?;
    wording::settle(sentence, view, &mut layout);
    Ok(layout)
}

fn layout_lens(
    sentence: &Sentence,
    view: &View,
    fit: Option<&Fit>,
    ruler: &dyn Ruler,
) -> Result<Layout, FamilyError> {
    #[cfg(feature = "parsing")]
    if let Some(layout) = crate::parsing::figure::layout(sentence, view, ruler) {
        return Ok(layout);
    }
    let marking = lens::mark(sentence, view)?;
    let fit = match fit {
        Some(fit) => fit.clone(),
        None => stage::fit(sentence, &marking, view, ruler)?,
    };
    let mut layout = arrange(sentence, marking, view, &fit, ruler);
    if let Some(arc) = layout.arcs.iter().find(|arc| arc.dependent.is_none()) {
        layout.legend.push((Swatch::Line(arc.stroke), "enhanced dependency, not measured".into()));
    }
    Ok(layout)
}
