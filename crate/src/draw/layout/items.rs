//! A layout as a figure.

use super::{Arc, Column, Layout};
use crate::figure::{Figure, Item, Kind, Outline, Paint, Pen, Rect, Stroke, Swatch, Text, Tone};
use crate::sentence::Node;

impl Layout {
    pub fn figure(self) -> Figure {
        let mut items = self.background();
        items.extend(self.arcs.iter().map(Arc::item));
        for column in &self.columns {
            items.push(column.item(&self));
            column.hide_folded(&self.heads, &mut items);
        }
        items.append(&mut self.foreground());
        #[cfg(feature = "parsing")]
        items.extend_from_slice(&self.trays);
        Figure {
            frame: self.frame,
            items,
            legend: self.legend.iter().map(|(swatch, label)| swatch.key(label)).collect(),
            subject: self.subject(),
            order: self.order(),
            right_to_left: self.right_to_left,
            is_upright: self.is_upright,
            fitting: self.fitting,
            mend: self.mend,
            caption: self.caption,
            caveat: self.caveat,
            translation: self.translation,
            title: self.title,
            is_bare: self.is_bare,
            step: self.step,
            steps: self.steps,
        }
    }

    /// What is behind the arcs and the words.
    pub fn background(&self) -> Vec<Item> {
        let mut items: Vec<Item> =
            self.bands.iter().map(|&(rect, swatch)| swatch.item(rect)).collect();
        for &[from, to] in &self.rules {
            items.push(Item::line(Outline::line(from, to), Pen::HAIR).toned(Tone::Faint));
        }
        items
    }

    pub fn foreground(&self) -> Vec<Item> {
        let mut items: Vec<Item> = self.dots.iter().map(|&at| Item::dot(at)).collect();
        self.texts.iter().for_each(|text| items.push(Item::text(text.clone())));
        items
    }

    /// The chosen word; or else the tip of an arc with a halo, a band, or the tip of a bold arc.
    fn subject(&self) -> Option<Rect> {
        let tip = |is_meant: fn(&Arc) -> bool| {
            Some(Rect::around(self.arcs.iter().find(|arc| is_meant(arc))?.arrow[1], 8, 8))
        };
        let chosen =
            self.columns.iter().find(|column| column.word.is_some() && column.word == self.chosen);
        chosen
            .map(Column::place)
            .or_else(|| tip(|arc| arc.stroke.halo))
            .or(self.bands.first().map(|&(rect, _)| rect))
            .or_else(|| tip(|arc| arc.stroke.bold))
    }
}

impl Arc {
    pub fn outline(&self) -> Outline {
        Outline::through("M# #L# #C# # # # # #L# #C# # # # # #L# #", &self.path)
    }

    fn item(&self) -> Item {
        let named = |item: Item, name: &'static str| match self.dependent {
            Some(id) => item.tagged(name, &id),
            None => item,
        };
        let [head, dependent] = &self.ends;
        let line = named(Item::line(self.outline(), self.stroke.pen()), "arc");
        let mut parts = vec![
            Item::halo(self.outline(), self.stroke.halo),
            line.tagged("from", head).tagged("to", dependent).emphasized(self.is_emphasized),
            Item::arrowhead(&self.arrow),
        ];
        if let Some(label) = &self.label {
            parts.push(named(Item::text(label.clone()), "label"));
        }
        let group = Item::group(parts).toned(self.stroke.tone);
        match self.dependent {
            Some(id) => group.keyed('a', id),
            None => group.tagged(self.kind, &""),
        }
    }
}

impl Column {
    pub fn item(&self, layout: &Layout) -> Item {
        let Layout { right_to_left, margin, .. } = *layout;
        let mut parts = vec![Item::target(self.bounds.grown(margin, 0))];
        if !self.folded.is_empty() {
            let pill = match layout.is_upright {
                true => self.bounds.grown(margin, -1),
                false => Rect { top: -17, bottom: 7, ..self.bounds },
            };
            parts.push(Item::new(Kind::Rect(pill, 7, Paint::tint(16))).toned(Tone::Muted));
        }
        let tone = self.texts[0].tone;
        parts.extend(self.plate.map(|plate| Swatch::Block(tone).item(plate)));
        for (row, text) in self.texts.iter().enumerate() {
            let mut text = text.clone().directed();
            // Brackets and other neutral marks take the sentence's direction.
            text.is_right_to_left |=
                right_to_left && !text.text.contains(|letter: char| letter.is_ascii_alphanumeric());
            let item = match self.word {
                Some(id) if row == 0 => Item::text(text).tagged("word", &id),
                _ => Item::text(text),
            };
            parts.push(item.emphasized(row == 0 && self.plate.is_some()));
        }
        if let Some(ring) = self.ring {
            parts.push(Swatch::Ring(tone).item(ring));
        }
        if let Some(bar) = self.bar {
            parts.push(Item::new(Kind::Rect(bar, 1, Paint::SOLID)).toned(Tone::Muted));
        }
        if let Some(y) = self.node {
            let plumb =
                Item::line(Outline::line((0, y), (0, self.bounds.top)), Pen::HAIR.dashed("1 3"));
            parts.push(Item::group(vec![plumb, Item::new(Kind::Disc((0, y), 45))]).toned(tone));
        }
        let group = Item::shifted((self.x, self.y), parts);
        match (self.word, self.folded.first()) {
            (Some(id), _) => group.keyed('w', id),
            (_, Some(&(first, _))) => group.keyed('f', first),
            _ => group,
        }
    }

    /// A folded word and its arc wait unseen in the fold, to come out of it when it opens.
    fn hide_folded(&self, heads: &[usize], items: &mut Vec<Item>) {
        let at = (self.x, self.y);
        for (id, form) in &self.folded {
            let text = Text { text: form.clone(), ..self.texts[0].clone() };
            let word = Item::shifted(at, vec![Item::text(text).tagged("word", id)]);
            let arc = Arc {
                dependent: Some(*id),
                kind: "",
                ends: [heads[id - 1], *id].map(Node::word),
                is_emphasized: false,
                is_from_root: false,
                path: [at; 10],
                arrow: [at; 3],
                stroke: Stroke::MUTED,
                label: Some(Text::new(at, String::new(), 0, Tone::Soft)),
            };
            items.extend([word.keyed('w', *id), arc.item()].map(Item::hidden));
        }
    }
}
