//! What a label such as `Terminals:` announces. A line's contents decide what it lists, and its label only settles
//! doubts.

/// A label is a few words, so the rest of a long line need not be read.
const MOST_LETTERS: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    Nonterminals,
    Terminals,
    Start,
    /// A heading for the rules or for the whole grammar.
    Heading,
    /// A label for example sentences, or for computed sets such as FIRST.
    Results,
    Other,
}

/// Parts of words, in the order in which they are tried.
const STEMS: [(Label, &[&str]); 5] = [
    (
        Label::Results,
        &["first", "follow", "input", "string", "sentence", "example", "test", "word", "nullable"],
    ),
    (
        Label::Start,
        &["start", "axiom", "inic", "initia", "inizia", "départ", "开始", "起始", "開始", "началь", "시작"],
    ),
    (
        Label::Nonterminals,
        &[
            "nonterm",
            "noterm",
            "naoterm",
            "nãoterm",
            "neterm",
            "nichtterm",
            "variab",
            "variáv",
            "非终",
            "非終",
            "нетерм",
        ],
    ),
    (Label::Terminals, &["termina", "token", "alphabet", "alfabet", "sigma", "终结", "终极", "終端", "терм"]),
    (
        Label::Heading,
        &["produ", "rule", "regl", "regr", "regel", "gramm", "gramat", "gramát", "文法", "产生式"],
    ),
];

impl Label {
    pub(crate) fn of(text: &str) -> Self {
        let letters: String = text
            .chars()
            .filter(|c| c.is_alphabetic())
            .take(MOST_LETTERS)
            .flat_map(char::to_lowercase)
            .collect();
        let has = |stems: &[&str]| stems.iter().any(|stem| letters.contains(stem));
        match letters.as_str() {
            "n" | "v" | "vn" | "nt" => Label::Nonterminals,
            "t" | "e" | "σ" | "vt" => Label::Terminals,
            "s" => Label::Start,
            "p" | "r" | "g" => Label::Heading,
            _ => STEMS.iter().find(|(_, stems)| has(stems)).map_or(Label::Other, |&(label, _)| label),
        }
    }

    /// Whether `text` is a word such as `Terminals` that says what it labels. A letter such as `T` may as well be a
    /// head.
    pub(crate) fn is_spelt_out(text: &str) -> bool {
        text.len() > 2 && !matches!(Self::of(text), Label::Other | Label::Results)
    }
}
