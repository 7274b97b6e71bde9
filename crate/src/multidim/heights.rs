//! The three heights of section 4.

use super::Forest;

/// A node's heights in one dimension i. Each is the most i-dimensional links on a path from it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", apply(js_result))]
#[non_exhaustive]
pub struct Heights {
    /// Over the paths that begin in dimension i and never rise above it (Definition 11).
    pub local_yield: usize,
    /// Over the paths that never rise above dimension i (Definition 10).
    pub forest: usize,
    /// Over all paths (Definition 12).
    pub child_structure: usize,
}

impl Forest {
    /// By node.
    ///
    /// ```
    /// let forest: arcscope::multidim::Forest = "a(b(~,c(~,~)),~)".parse()?;
    /// let a = forest.heights(2)[0];
    /// assert_eq!((a.local_yield, a.forest), (0, 1));
    /// # Ok::<(), arcscope::multidim::Error>(())
    /// ```
    pub fn heights(&self, dimension: usize) -> Vec<Heights> {
        let mut all = vec![Heights::default(); self.len()];
        for node in self.ids().rev() {
            for (k, next) in self.links(node) {
                let (below, link) = (all[next], usize::from(k == dimension));
                let own = &mut all[node];
                own.child_structure = own.child_structure.max(below.child_structure + link);
                if k <= dimension {
                    own.forest = own.forest.max(below.forest + link);
                }
                if k == dimension {
                    own.local_yield = below.forest + 1;
                }
            }
        }
        all
    }
}
