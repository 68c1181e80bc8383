//! The ways to read a place, and the words and pins that express each.

use crate::{Edit, Family};

/// The longest file that is judged. A longer one keeps its first reading, since each reading tried costs a full parse
/// at every keystroke.
pub const MOST_BYTES_JUDGED: usize = 128 << 10;

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Choice {
    Format(Family),
    Symbols(Spacing),
    /// Whether terminals must be quoted.
    Quotes(bool),
    /// These quotation marks are terminals. An empty list means that they quote.
    MarksAsTerminals(Vec<char>),
    /// Whether `< name >` is `<name>`.
    PaddedAngles(bool),
    Terminals(Vec<String>),
    Nonterminal(String),
    Empty(Vec<String>),
    Operator(String),
    /// This sign starts a comment.
    Comment(&'static str),
    RulesBehindHash(bool),
    Terminator(Option<char>),
    BarsAreTerminals(bool),
    SlashesAreBars(bool),
    LinesContinue(bool),
    LeadingBarDecorates(bool),
    CommasSeparate(bool),
    Weights(Weights),
    LettersAreClass(bool),
    OneGrammar,
    UnruledAreTerminals(bool),
    /// The start symbol, as it is written.
    Start(String),
    /// Keep the present reading, which has this meaning and no pin of its own. An `allow` pin records the choice.
    AsItIs(&'static str),
    /// A meaning that needs the text to be rewritten, with the edits for that. If there are none, the author must do
    /// it.
    Retyped(String, Vec<Edit>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Spacing {
    /// Each character is a symbol, except in these heads.
    Compact(Vec<String>),
    Spaced,
    Touching,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Weights {
    No,
    InBrackets,
    LastNumber,
}

impl Choice {
    pub(crate) fn terminal(name: &str) -> Self {
        Choice::Terminals(vec![name.to_owned()])
    }

    pub(crate) fn empty(word: &str) -> Self {
        Choice::Empty(vec![word.to_owned()])
    }

    pub(crate) fn by_hand(meaning: impl Into<String>) -> Self {
        Choice::Retyped(meaning.into(), Vec::new())
    }

    /// The words that complete "… is read as".
    pub fn meaning(&self) -> String {
        let words = match self {
            Choice::Format(Family::Plain) => "terminals",
            Choice::Format(_) => "a repetition, option or group of EBNF",
            Choice::Symbols(Spacing::Compact(_)) => "one symbol a character",
            Choice::Symbols(Spacing::Spaced) => "one symbol",
            Choice::Symbols(Spacing::Touching) => "several symbols",
            Choice::Quotes(true) => "an undefined nonterminal",
            Choice::MarksAsTerminals(marks) if marks.is_empty() => "a quote",
            Choice::Terminals(names) if names.len() > 1 => "terminals",
            Choice::PaddedAngles(false) => "terminals",
            Choice::PaddedAngles(true) | Choice::Nonterminal(_) => "a nonterminal",
            Choice::Empty(words) if words == &["||"] => "an empty alternative",
            Choice::Empty(_) => "the empty body",
            Choice::Operator(sign) => operator_meaning(sign).unwrap_or("an operator"),
            Choice::Comment(_) | Choice::RulesBehindHash(false) => "a comment",
            Choice::RulesBehindHash(true) => "a rule",
            Choice::Terminator(Some(_)) => "a terminator",
            Choice::BarsAreTerminals(false) | Choice::SlashesAreBars(true) => "the bar between alternatives",
            Choice::LinesContinue(true) => "more of the alternative above",
            Choice::LinesContinue(false) => "another alternative",
            Choice::LeadingBarDecorates(true) => "decoration",
            Choice::LeadingBarDecorates(false) => "an empty alternative",
            Choice::CommasSeparate(true) => "a separator",
            Choice::Weights(Weights::No) => "part of the body",
            Choice::Weights(_) => "a weight",
            Choice::LettersAreClass(true) => "a class",
            Choice::LettersAreClass(false) => "an optional token",
            Choice::OneGrammar => "more of the same grammar",
            Choice::UnruledAreTerminals(false) => "an undefined nonterminal",
            Choice::Start(name) => return format!("`{name}`"),
            Choice::AsItIs(meaning) => meaning,
            Choice::Retyped(meaning, _) => meaning,
            Choice::Quotes(false)
            | Choice::MarksAsTerminals(_)
            | Choice::Terminals(_)
            | Choice::Terminator(None)
            | Choice::BarsAreTerminals(true)
            | Choice::SlashesAreBars(false)
            | Choice::CommasSeparate(false)
            | Choice::UnruledAreTerminals(true) => "a terminal",
        };
        words.to_owned()
    }

    /// The subject of "… is read as", for a choice about the whole file. For any other choice, the text at its place is
    /// the subject.
    pub(crate) fn subject(&self) -> Option<&'static str> {
        Some(match self {
            Choice::Quotes(_) => "a bare word without a rule",
            Choice::RulesBehindHash(_) => "each line like this",
            Choice::Terminator(_) => "the sign that ends most rules",
            Choice::BarsAreTerminals(_) => "`|`",
            Choice::SlashesAreBars(_) => "`/`",
            Choice::LinesContinue(_) => "a line with no bar",
            Choice::LeadingBarDecorates(_) => "a `|` before the first alternative",
            Choice::CommasSeparate(_) => "each comma",
            Choice::Weights(_) => "the number at the end of each body",
            Choice::OneGrammar => "what follows this line",
            Choice::UnruledAreTerminals(_) => "each name without a rule",
            Choice::Start(_) => "the start symbol",
            _ => return None,
        })
    }

    /// The pins that record the choice, as keys and values.
    pub fn pins(&self) -> Vec<(&'static str, String)> {
        let one = |key: &'static str, value: &str| vec![(key, value.to_owned())];
        let either = |key, holds: &bool, yes, no| one(key, if *holds { yes } else { no });
        let each =
            |key, values: &[String]| values.iter().map(|value| (key, value.clone())).collect::<Vec<_>>();
        match self {
            Choice::Format(family) => one("format", family.name()),
            Choice::Symbols(Spacing::Compact(heads)) => {
                [one("symbols", "compact"), each("nonterminals", heads)].concat()
            }
            Choice::Symbols(Spacing::Spaced) => one("symbols", "spaced"),
            Choice::Symbols(Spacing::Touching) => one("symbols", "touching"),
            Choice::Quotes(holds) => either("quotes", holds, "yes", "no"),
            Choice::MarksAsTerminals(marks) => {
                let names: Vec<String> = marks.iter().map(char::to_string).collect();
                [either("quotes", &marks.is_empty(), "yes", "no"), each("terminals", &names)].concat()
            }
            Choice::PaddedAngles(holds) => either("brackets", holds, "padded", "yes"),
            Choice::Terminals(names) => each("terminals", names),
            Choice::Nonterminal(name) => one("nonterminals", name),
            Choice::Empty(words) => each("empty", words),
            Choice::Operator(sign) => one("operators", sign),
            Choice::Comment(sign) => one("comments", sign),
            Choice::RulesBehindHash(holds) => either("commented-rules", holds, "yes", "no"),
            Choice::Terminator(sign) => one("terminator", &sign.map_or("none".to_owned(), String::from)),
            Choice::BarsAreTerminals(holds) => either("bars", holds, "terminals", "alternatives"),
            Choice::SlashesAreBars(holds) => either("bars", holds, "slashes", "alternatives"),
            Choice::LinesContinue(holds) => either("lines", holds, "continued", "alternatives"),
            Choice::LeadingBarDecorates(holds) => either("leading-bar", holds, "decoration", "empty"),
            Choice::CommasSeparate(holds) => either("commas", holds, "separators", "terminals"),
            Choice::Weights(Weights::No) => one("weights", "no"),
            Choice::Weights(Weights::InBrackets) => one("weights", "yes"),
            Choice::Weights(Weights::LastNumber) => one("weights", "last"),
            Choice::LettersAreClass(holds) => either("letters", holds, "class", "option"),
            Choice::OneGrammar => one("drafts", "merged"),
            Choice::UnruledAreTerminals(holds) => either("unruled", holds, "terminals", "undefined"),
            Choice::Start(_) | Choice::AsItIs(_) | Choice::Retyped(..) => Vec::new(),
        }
    }

    /// Its pins as a comment writes them, such as `symbols=compact nonterminals=Start,End`.
    pub fn written_pins(&self) -> Option<String> {
        let mut written = String::new();
        let mut open_list = None;
        for (key, value) in self.pins() {
            // A comma cannot stand in a list.
            let can_join = !value.contains(',');
            if can_join && open_list == Some(key) {
                written += &format!(",{value}");
            } else {
                written += &format!(" {key}={value}");
            }
            open_list = can_join.then_some(key);
        }
        written.strip_prefix(' ').map(str::to_owned)
    }
}

pub(crate) fn operator_meaning(sign: &str) -> Option<&'static str> {
    Some(match sign {
        "(" => "the start of a group",
        "[" => "the start of an option",
        "{" | "*" | "+" => "a repetition",
        "?" => "an option",
        "-" => "an exception",
        "," => "a separator",
        "/" => "a bar",
        "." => "any character",
        _ => return None,
    })
}
