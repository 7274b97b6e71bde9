//! A figure as a file of its own: on paper, with its legend and caption under it.

use super::text::{isolated, wrap};
use super::{Figure, Item, Rect, Ruler, SAMPLE, Text, Theme, Tone, svg};

const MARGIN: i32 = 12;
const LINE_HEIGHT: i32 = 21;
const SIZE: i32 = 13;
const TRANSLATION_SIZE: i32 = 15;
/// The narrowest and widest measure that a caption is set to.
const MEASURE: (i32, i32) = (420, 900);

impl Figure {
    /// A standalone SVG document. Without `explained`, it is the bare tree, for a paper that has
    /// captions of its own.
    pub fn to_svg(&self, theme: Theme, explained: bool, ruler: &dyn Ruler) -> String {
        let mut items = self.items.clone();
        let frame = self.annotate(explained, self.frame, ruler, &mut items);
        svg::document(frame, self.fitting.width, self.title(), &items, theme)
    }

    /// Adds the translation, and all that explains the figure or else only its caveat. Returns the frame that holds it too.
    pub(crate) fn annotate(
        &self,
        explained: bool,
        frame: Rect,
        ruler: &dyn Ruler,
        items: &mut Vec<Item>,
    ) -> Rect {
        let frame = self.translate(frame, ruler, items);
        let has_words =
            !self.caption.is_empty() || !self.legend.is_empty() || !self.folded().is_empty();
        match self.caveat.clone() {
            _ if explained && has_words && !self.is_bare => self.explain(frame, ruler, items),
            Some(caption) => {
                Self { caption, legend: Vec::new(), ..self.clone() }.explain(frame, ruler, items)
            }
            None => frame,
        }
    }

    /// The measure and the size of text under `frame`. It keeps its size when the drawing is scaled down.
    fn setting(&self, frame: Rect, size: i32) -> (i32, i32) {
        let measure = (frame.width() - 2 * MARGIN).clamp(MEASURE.0, MEASURE.1);
        let Some(width) = self.fitting.width.map(|width| width.clamp(100, 1 << 20) as i32) else {
            return (measure, size);
        };
        let room = frame.width().max(width);
        let scaled = size * room.min(2 * width) / width;
        ((measure * scaled / size).min(room - 2 * MARGIN), scaled)
    }

    fn translate(&self, mut frame: Rect, ruler: &dyn Ruler, items: &mut Vec<Item>) -> Rect {
        let Some(translation) = &self.translation else { return frame };
        let (measure, size) = self.setting(frame, TRANSLATION_SIZE);
        let left = frame.left + MARGIN;
        frame.bottom -= size / 2;
        for line in wrap(translation, size, measure, ruler) {
            frame.bottom += LINE_HEIGHT * size / TRANSLATION_SIZE;
            frame.right = frame.right.max(left + ruler.width(&line, size) + MARGIN);
            let text = Text::new((left, frame.bottom), isolated(&line), size, Tone::Ink).flush();
            items.push(Item::text(Text { italic: true, ..text }).tagged("translation", &""));
        }
        frame.bottom += MARGIN;
        frame
    }

    /// Adds the sentence if it is folded, the legend and the caption under `frame`, and returns the
    /// frame that holds them too.
    fn explain(&self, mut frame: Rect, ruler: &dyn Ruler, items: &mut Vec<Item>) -> Rect {
        let (measure, size) = self.setting(frame, SIZE);
        let (left, line_height) = (frame.left + MARGIN, LINE_HEIGHT * size / SIZE);
        let (mut x, mut y, mut right) = (left, frame.bottom + line_height, left);
        let mut line = |text: &str, at: (i32, i32), tone: Tone| {
            right = right.max(at.0 + ruler.width(text, size));
            Item::text(Text::new(at, text.into(), size, tone).flush())
        };
        if !self.folded().is_empty() {
            let forms: Vec<&str> = self.fitting.running.iter().map(|word| &*word.form).collect();
            for text in wrap(&forms.join(" "), size, measure, ruler) {
                items.push(line(&isolated(&text), (left, y), Tone::Soft));
                y += line_height;
            }
        }
        for key in &self.legend {
            let width = SAMPLE.width() + 4 + ruler.width(&key.label, size);
            if x > left && x + width > left + measure {
                (x, y) = (left, y + line_height);
            }
            items.push(Item::shifted((x, y - 8 - size / 3), key.sample.clone()));
            items.push(line(&key.label, (x + SAMPLE.width() + 4, y), Tone::Soft));
            x += width + 14;
        }
        if self.legend.is_empty() {
            y -= line_height;
        }
        for text in wrap(&self.caption, size, measure, ruler).iter().filter(|text| !text.is_empty())
        {
            y += line_height;
            items.push(line(text, (left, y), Tone::Ink));
        }
        frame.right = frame.right.max(right + MARGIN);
        frame.bottom = y + MARGIN;
        frame
    }
}
