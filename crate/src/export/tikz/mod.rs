//! A figure for LaTeX, which shrinks to the line's width if it is wider.

mod dependency;
pub(crate) mod preamble;
mod upright;

use crate::Sentence;
use crate::draw::layout::{Arc, Fit};
use crate::draw::{self, Caption, Estimate, Shape, View};
use crate::figure::{Dash, Swatch, TONES, Tone};
use crate::havelka::FamilyError;
use crate::prose::put;

/// The points in a line of LaTeX's article class.
const ARTICLE: f64 = 345.0;

/// A `dependency` environment, with the colours that it uses; or a `tikzpicture`, if it is upright.
/// Levels are drawn as arcs. Only a view with a width folds any word. A translation and an author's
/// caption follow as paragraphs.
///
/// ```
/// let sentence = arcscope::read("1 R&D 2 nsubj\n2 pays 0 root", None).next().unwrap();
/// let latex = arcscope::export::tikz(&sentence, &Default::default())?;
/// assert!(latex.contains(r"R\symbol{38}D") && latex.contains(r"{2}{1}{nsubj}"));
/// # Ok::<(), arcscope::havelka::FamilyError>(())
/// ```
pub fn tikz(sentence: &Sentence, view: &View) -> Result<String, FamilyError> {
    let has_levels = view.shape == Shape::Levels;
    let shape = if has_levels { Shape::Arcs } else { view.shape };
    let view = View { shape, ..view.clone() };
    let mut layout = draw::layout(sentence, &view, None, &Estimate)?;
    if view.width.is_none() && !layout.is_upright && points(layout.frame.width()) > ARTICLE {
        layout = draw::layout(sentence, &view, Some(&Fit::tight()), &Estimate)?;
    }
    let (size, is_folded) = (10.0 * ARTICLE / points(layout.frame.width()), layout.is_folded());
    let caveat = layout.caveat.take();
    let mut below = String::new();
    if let Some(translation) = &layout.translation {
        put!(below, "\\par\\nopagebreak\\noindent{{\\itshape {}}}\\par\n", escape(translation));
    }
    if let Caption::Text(caption) = &view.caption {
        put!(below, "\\par\\nopagebreak\\noindent{{\\small {}}}\\par\n", escape(caption));
    }
    let is_upright = layout.is_upright;
    let body = if is_upright { upright::picture(&layout) } else { dependency::environment(layout) };

    let mut out = preamble::comment(&format!("{body}{below}"), "tikz-dependency");
    if let Some(caveat) = caveat {
        put!(
            out,
            "% {}\n",
            caveat.replace(|letter: char| letter.is_control() || letter == '^', " ")
        );
    }
    if has_levels {
        out += "% The tree is drawn with arcs: tikz-dependency has no top-down shape.\n";
    }
    if is_folded {
        out += "% Words that take no part in a crossing are folded, to fit the width.\n";
    } else if size < 7.0 && view.width.is_none() {
        put!(
            out,
            "% In an article its words shrink to {size:.0} pt. Exported with a width, it folds or goes upright.\n"
        );
    }
    for [name, light, _] in
        TONES.iter().filter(|[name, ..]| body.contains(&format!("arcscope{name}")))
    {
        put!(out, "\\definecolor{{arcscope{name}}}{{HTML}}{{{}}}%\n", light[1..].to_uppercase());
    }
    let mut most = String::from("\\linewidth");
    // TeX's dimensions end at 16,383 points, and a pixel is three quarters of one.
    if let Some(width) = view.width.map(|pixels| pixels.min(20_000) * 3 / 4) {
        most = format!("\\ifdim\\linewidth>{width}pt {width}pt\\else\\linewidth\\fi");
        most = format!("\\dimexpr{most}\\relax");
    }
    let mut picture =
        format!("\\resizebox{{\\ifdim\\width>{most} {most}\\else\\width\\fi}}{{!}}{{%\n{body}}}");
    if is_upright {
        // A picture cannot be broken across pages.
        let height = "\\ifdim\\totalheight>.9\\textheight .9\\textheight\\else\\totalheight\\fi";
        picture = format!("\\resizebox*{{!}}{{{height}}}{{{picture}}}");
    }
    put!(out, "\\noindent{picture}\n{below}");
    Ok(out)
}

/// An 18-pixel form is set in 10 points.
fn points(pixels: i32) -> f64 {
    f64::from(pixels) * 10.0 / 18.0
}

fn colour(tone: Tone) -> String {
    format!("arcscope{}", tone.name())
}

/// The options that paint a band or a ring.
fn patch_style(swatch: Swatch) -> String {
    match swatch {
        Swatch::Block(tone) => format!("draw=none, fill={}!14", colour(tone)),
        Swatch::Gap(tone) => format!("dashed, draw={0}, fill={0}!10", colour(tone)),
        Swatch::Ring(tone) => format!("draw={}", colour(tone)),
        Swatch::Line(_) | Swatch::Dot => "draw=none".into(),
    }
}

fn line_style(arc: &Arc) -> String {
    let stroke = arc.stroke;
    let tone = colour(stroke.tone);
    let dash = match stroke.dash {
        Dash::Solid => "",
        Dash::Dashed => ", dashed",
        Dash::Dotted => ", dotted",
        Dash::Mixed => ", dashdotted",
    };
    let mut style =
        format!("{tone}, {}{dash}", if stroke.bold { "very thick" } else { "semithick" });
    if arc.is_emphasized {
        put!(style, ", preaction={{draw={tone}, opacity=.17, solid, -, line width=4.5pt}}");
    }
    style
}

/// Text that TeX prints as it stands, in any font encoding.
pub(crate) fn escape(text: &str) -> String {
    let mut out = String::new();
    for letter in text.chars() {
        match letter {
            '#' | '$' | '%' | '_' | '{' | '}' => put!(out, "\\{letter}"),
            // In the package's table, \& ends a cell.
            '&' => out += "\\symbol{38}",
            '\\' => out += "\\textbackslash{}",
            '^' => out += "\\textasciicircum{}",
            '~' => out += "\\textasciitilde{}",
            '<' => out += "\\textless{}",
            '>' => out += "\\textgreater{}",
            '|' => out += "\\textbar{}",
            '"' => out += "\\texttt{\\symbol{34}}",
            // Two of these in a row would join into a ligature.
            '-' | '`' | '\'' | ',' | '!' | '?' => put!(out, "{letter}{{}}"),
            '…' => out += "\\ldots{}",
            '\u{2068}' | '\u{2069}' => {}
            _ if letter.is_control() => out.push(' '),
            _ => out.push(letter),
        }
    }
    out
}
