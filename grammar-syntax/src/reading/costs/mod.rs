//! What is amiss in a reading, each with its place and its weight. People write grammars with few such flaws.

mod bars;
mod comments;
mod empty_body;
mod punctuation;
mod quotes;
mod spacing;
mod structure;

pub(super) use self::empty_body::is_like_a_keyword;
pub(super) use self::punctuation::sum_to_one;
use super::view::View;
use crate::Span;

pub(super) struct Cost {
    pub(super) flaw: Flaw,
    pub(super) span: Span,
    pub(super) weight: Weight,
}

/// The kinds of flaw. The judge tries them in this order, so those whose fix changes the most text come first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Flaw {
    /// A syntax error.
    UnreadLine,
    NameWithoutRule,
    UnusedHead,
    /// `( S ) S` in EBNF, where the parentheses group nothing.
    IdleBrackets,
    /// A syntax error that is indented right under a rule, and has its symbols.
    HangingLine,
    /// `" letters "` among bare terminals.
    MarksStandApart(Vec<char>),
    /// `E + T | '|' E '|'`
    FewQuotes,
    /// `x row  ; one or more cells`
    CommentAsSymbols(&'static str),
    /// `T #push R`
    SymbolsInComment(&'static str),
    /// `E -> E+T/T`
    SlashForBar,
    /// `Op -> |=`
    SenselessBar,
    /// `Or -> Or || And`
    DoubleBar,
    /// `{ a | b }` among plain rules.
    UnpairedBracket,
    /// A bar before the first alternative of every rule.
    LeadingBars,
    /// `S -> NP VP 0.8`
    LastNumbers,
    /// `S -> a A;` on every line but the last.
    LastSign(char),
    /// `S -> a,S,a | b,S,b`
    Commas,
    /// `< term>`, where `<term>` has a rule.
    PaddedHead,
    /// `aAb` in a file with a long head or two.
    PackedWord,
    /// `Tail;` or `E+T` in a file with spaces.
    FusedWord,
    /// `And -> &`
    MarkAmongSigns,
    /// `Rest -> , item Rest | null`, with each way in which the file spells that word.
    LoneWord(Vec<String>),
    /// `id` in a compact file.
    SpeltWord(Vec<String>),
}

impl Flaw {
    pub(super) fn is_like(&self, other: &Flaw) -> bool {
        match (self, other) {
            (Flaw::SymbolsInComment(sign), Flaw::SymbolsInComment(other)) => sign == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    fn at(self, span: Span, weight: Weight) -> Cost {
        Cost { flaw: self, span, weight }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Weight {
    /// It counts only if the other reading has fewer undefined or unused names. The author is never asked.
    Faint,
    /// Like `Faint`, but the author is asked if the other reading is no better.
    Possible,
    /// No other reading is tried, and the author is asked.
    Unproven,
    /// Enough to change the reading, but not without a question.
    Likely,
    Sure,
    /// A reading that fails on a line loses to any that does not.
    Fatal,
}

impl Weight {
    pub(super) fn points(self) -> u32 {
        match self {
            Weight::Faint | Weight::Possible | Weight::Unproven => 0,
            Weight::Likely => 1,
            Weight::Sure => 2,
            Weight::Fatal => 100,
        }
    }

    fn sure_if(holds: bool) -> Self {
        if holds { Weight::Sure } else { Weight::Likely }
    }
}

impl Cost {
    /// Whether to ask about a flaw that remains. A `HangingLine` is reported as a syntax error already.
    pub(super) fn is_worth_asking(&self) -> bool {
        self.weight != Weight::Faint && !matches!(self.flaw, Flaw::HangingLine | Flaw::IdleBrackets)
    }
}

/// The flaws of a reading, in the order of [`Flaw`].
pub(super) fn of(view: &View) -> Vec<Cost> {
    let mut costs = Vec::new();
    costs.extend(structure::unread_lines(view));
    costs.extend(structure::shape(view));
    if !view.is_plain() {
        costs.extend(structure::idle_brackets(view));
        costs.extend(empty_body::lone_word(view));
        return costs;
    }
    costs.extend(structure::hanging_line(view));
    costs.extend(quotes::marks_that_stand_apart(view));
    costs.extend(quotes::few_among_bare_terminals(view));
    costs.extend(comments::prose_after_a_sign(view));
    costs.extend(comments::symbols_behind("#", view));
    costs.extend(comments::symbols_behind("//", view));
    if !view.notation.quoted {
        costs.extend(bars::slash_for_a_bar(view));
        costs.extend(bars::senseless(view));
        costs.extend(bars::doubled(view));
        costs.extend(structure::unpaired_brackets(view));
    }
    costs.extend(bars::before_every_alternative(view));
    costs.extend(punctuation::numbers_that_end_every_body(view));
    costs.extend(punctuation::sign_between_rules(view));
    costs.extend(punctuation::commas_in_every_body(view));
    costs.extend(spacing::padded_head(view));
    costs.extend(spacing::packed_word(view));
    costs.extend(spacing::fused_words(view));
    costs.extend(empty_body::mark_among_signs(view));
    costs.extend(empty_body::lone_word(view));
    costs.extend(spacing::spelt_word(view));
    costs
}
