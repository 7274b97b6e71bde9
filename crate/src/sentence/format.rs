//! The formats, and what they are called.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    Conllu,
    ConllX,
    /// `id form head [relation]`.
    Typed,
    /// `2 0 1`.
    HeadVector,
    /// Columns named in a `global.columns` comment.
    ConlluPlus,
    Conll2008,
    Conll2009,
    /// `id form lemma tag entity head relation`.
    CoreNlp,
    /// `form tag head relation`.
    MaltTab,
    /// `form tag head`.
    Nltk,
    /// `relation(head-2, dependent-1)`.
    Stanford,
    /// Cells between commas, semicolons or bars.
    Csv,
    /// Cells between tabs, under a header.
    Tsv,
    /// The XML of the Ancient Greek and Latin Dependency Treebank.
    Perseus,
    /// MaltXML, PROIEL or CoreNLP's XML.
    Xml,
    /// JSON, or a Python literal.
    Json,
    /// A table in no standard layout: a printed data frame, `key: value` pairs, a loop's output.
    Table,
    /// The cohorts of VISL CG3.
    Cg3,
    /// LaTeX for the tikz-dependency package.
    Tikz,
}

impl Format {
    /// Each format, its name in options, and its title.
    const ALL: &[(Self, &str, &str)] = &[
        (Self::Conllu, "conllu", "CoNLL-U"),
        (Self::ConllX, "conllx", "CoNLL-X"),
        (Self::Typed, "typed", "id, form, head"),
        (Self::HeadVector, "heads", "head vector"),
        (Self::ConlluPlus, "conllup", "CoNLL-U Plus"),
        (Self::Conll2008, "conll2008", "CoNLL-2008"),
        (Self::Conll2009, "conll2009", "CoNLL-2009"),
        (Self::CoreNlp, "corenlp", "CoreNLP columns"),
        (Self::MaltTab, "malt", "Malt-TAB"),
        (Self::Nltk, "nltk", "NLTK columns"),
        (Self::Stanford, "stanford", "Stanford notation"),
        (Self::Csv, "csv", "CSV"),
        (Self::Tsv, "tsv", "TSV"),
        (Self::Perseus, "perseus", "Perseus XML"),
        (Self::Xml, "xml", "XML"),
        (Self::Json, "json", "JSON or Python"),
        (Self::Table, "table", "printed table"),
        (Self::Cg3, "cg3", "VISL CG3"),
        (Self::Tikz, "tikz", "tikz-dependency"),
    ];

    /// Those that can be read. In the widget's own module, they are the first four.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::ALL[..if cfg!(full_reader) { Self::ALL.len() } else { 4 }]
            .iter()
            .map(|&(format, ..)| format)
    }

    /// What the `format` option calls it.
    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn title(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    pub(crate) fn is_xml(self) -> bool {
        matches!(self, Self::Perseus | Self::Xml)
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::all().find(|format| format.name() == name)
    }
}
