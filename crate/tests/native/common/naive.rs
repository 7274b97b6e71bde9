//! Each measure straight from its definition, on a bare head vector.

use arcscope::ArcType;

pub struct Naive<'a> {
    pub heads: &'a [usize],
    pub root_arc: bool,
}

impl Naive<'_> {
    pub fn words(&self) -> std::ops::RangeInclusive<usize> {
        1..=self.heads.len()
    }

    fn those(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        self.words().filter(|&word| test(word)).collect()
    }

    pub fn head(&self, word: usize) -> usize {
        self.heads[word - 1]
    }

    fn ancestors(&self, word: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(word), |&word| (word > 0).then(|| self.head(word)))
    }

    pub fn level(&self, word: usize) -> usize {
        self.ancestors(word).count() - 1
    }

    pub fn descends(&self, word: usize, ancestor: usize) -> bool {
        self.ancestors(word).any(|above| above == ancestor)
    }

    fn ends(&self, arc: usize) -> [usize; 2] {
        [arc.min(self.head(arc)), arc.max(self.head(arc))]
    }

    fn is_inside(&self, position: usize, arc: usize) -> bool {
        self.ends(arc)[0] < position && position < self.ends(arc)[1]
    }

    pub fn gap(&self, arc: usize) -> Vec<usize> {
        self.those(|word| self.is_inside(word, arc) && !self.descends(word, self.head(arc)))
    }

    pub fn arc_type(&self, arc: usize) -> Option<ArcType> {
        let highest = self.gap(arc).iter().map(|&word| self.level(word)).min()?;
        Some(
            [ArcType::Lower, ArcType::Level, ArcType::Upper]
                [(self.level(arc).cmp(&highest) as i8 + 1) as usize],
        )
    }

    pub fn degree(&self, arc: usize) -> usize {
        let gap = self.gap(arc);
        gap.iter().filter(|&&word| !gap.contains(&self.head(word))).count()
    }

    pub fn coverage(&self, word: usize) -> Vec<usize> {
        self.those(|other| self.descends(other, word))
    }

    pub fn blocks(&self, word: usize) -> Vec<(usize, usize)> {
        self.coverage(word)
            .chunk_by(|a, b| a + 1 == *b)
            .map(|run| (run[0], run[run.len() - 1]))
            .collect()
    }

    pub fn heirs(&self, word: usize) -> Vec<usize> {
        let blocks = self.blocks(word);
        let reached = |heir: usize| {
            blocks
                .iter()
                .filter(|&&(first, last)| (first..=last).any(|other| self.descends(other, heir)))
                .count()
        };
        self.those(|heir| self.head(heir) == word && reached(heir) > 1)
    }

    /// Whether the subtrees are disjoint, and their words come as a…b…a…b.
    pub fn interleave(&self, a: usize, b: usize) -> bool {
        let mut turn = 0;
        for word in self.words() {
            turn += usize::from(self.descends(word, [a, b][turn % 2]));
        }
        turn >= 4 && !self.descends(a, b) && !self.descends(b, a)
    }

    pub fn well_nested(&self) -> bool {
        !self.words().any(|a| self.words().any(|b| self.interleave(a, b)))
    }

    pub fn share_an_end(&self, a: usize, b: usize) -> bool {
        self.ends(a).iter().any(|end| self.ends(b).contains(end))
    }

    fn ends_interleave(&self, a: usize, b: usize) -> bool {
        !self.share_an_end(a, b) && self.is_inside(b, a) != self.is_inside(self.head(b), a)
    }

    pub fn cross(&self, a: usize, b: usize) -> bool {
        self.ends_interleave(a, b) && (self.root_arc || (self.head(a) > 0 && self.head(b) > 0))
    }

    pub fn crossed_by(&self, arc: usize) -> Vec<usize> {
        self.those(|other| self.cross(arc, other))
    }

    pub fn pencil_points(&self, arc: usize) -> Vec<usize> {
        let pencil = self.crossed_by(arc);
        (0..=self.heads.len())
            .filter(|point| {
                !pencil.is_empty() && pencil.iter().all(|&other| self.ends(other).contains(point))
            })
            .collect()
    }

    pub fn pages(&self) -> usize {
        (1..).find(|&pages| self.fits(pages, &mut Vec::new())).unwrap()
    }

    fn fits(&self, pages: usize, placed: &mut Vec<usize>) -> bool {
        let arc = placed.len() + 1;
        arc > self.heads.len()
            || (1..=pages.min(arc)).any(|page| {
                let is_free =
                    (1..arc).all(|other| placed[other - 1] != page || !self.cross(arc, other));
                placed.push(page);
                let fits = is_free && self.fits(pages, placed);
                placed.pop();
                fits
            })
    }

    pub fn omega_violations(&self) -> usize {
        let lies_inside =
            |a: usize, b: usize| self.ends(a).iter().all(|&end| self.is_inside(end, b));
        let cost = |a: usize, b: usize| match () {
            _ if self.level(b) < self.level(a) => 0,
            _ if self.ends_interleave(a, b) => 1,
            _ if lies_inside(a, b) || (lies_inside(b, a) && self.level(a) == self.level(b)) => 2,
            _ => 0,
        };
        self.words().map(|a| self.words().map(|b| cost(a, b)).sum::<usize>()).sum()
    }

    /// The subtree of `head`, with each family in the order that `family` gives.
    pub fn projective_order(
        &self,
        head: usize,
        family: &dyn Fn(usize) -> Vec<usize>,
    ) -> Vec<usize> {
        family(head)
            .into_iter()
            .flat_map(|member| {
                if member == head { vec![head] } else { self.projective_order(member, family) }
            })
            .collect()
    }

    pub fn written_family(&self, head: usize) -> Vec<usize> {
        self.those(|word| word == head || self.head(word) == head)
    }
}
