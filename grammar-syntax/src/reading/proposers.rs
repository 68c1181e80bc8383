//! The other reading that each flaw suggests. Whether it is better is for the judge to say.

use super::costs::{Cost, Flaw};
use super::view::View;
use super::{Choice, Spacing, Weights};
use crate::Family;
use crate::characters::is_compact_name;

pub(super) struct Proposal {
    pub(super) present: Choice,
    pub(super) other: Choice,
    /// Why `other` may be meant.
    pub(super) reason: &'static str,
}

/// The other reading to try for a flaw. `None` if there is none, or if the author has chosen already.
pub(super) fn propose(view: &View, cost: &Cost) -> Option<Proposal> {
    use Choice::*;
    let written = cost.span.of(view.text);
    let (present, other, reason) = match cost.flaw.clone() {
        Flaw::UnreadLine | Flaw::NameWithoutRule | Flaw::UnusedHead => return None,
        Flaw::UnpairedBracket => {
            (Format(Family::Plain), Format(Family::Ebnf), "its partner is in another alternative")
        }
        Flaw::IdleBrackets => (Format(Family::Ebnf), Format(Family::Plain), "no other operator is used"),
        Flaw::HangingLine => {
            // A file without bars has no other way to write an alternative.
            let continues = view.text.contains('|') || view.tree.rules.len() > view.heads.len();
            (LinesContinue(!continues), LinesContinue(continues), "it is right under a rule")
        }
        Flaw::MarksStandApart(marks) => {
            (MarksAsTerminals(Vec::new()), MarksAsTerminals(marks), "the other terminals are bare")
        }
        Flaw::FewQuotes => (Quotes(true), Quotes(false), "only a few signs are in quotes"),
        Flaw::CommentAsSymbols(sign) => {
            (Choice::terminal(sign), Comment(sign), "its words are nowhere else in the rules")
        }
        Flaw::SymbolsInComment(sign) => (Comment(sign), Choice::terminal(sign), "it holds only symbols"),
        Flaw::SlashForBar => (SlashesAreBars(false), SlashesAreBars(true), "no rule has a bar"),
        Flaw::SenselessBar => {
            (BarsAreTerminals(false), BarsAreTerminals(true), "the file has one production a line")
        }
        Flaw::DoubleBar => (Choice::empty("||"), Choice::terminal("||"), "it stands where an operator would"),
        Flaw::LeadingBars => {
            (LeadingBarDecorates(false), LeadingBarDecorates(true), "every rule with alternatives has one")
        }
        Flaw::LastNumbers => {
            (Weights(self::Weights::No), Weights(self::Weights::LastNumber), "every body has one")
        }
        Flaw::LastSign(sign) => (Terminator(None), Terminator(Some(sign)), "it stands nowhere else"),
        Flaw::Commas => {
            (CommasSeparate(false), CommasSeparate(true), "every body has one between its symbols")
        }
        Flaw::PaddedHead => (PaddedAngles(false), PaddedAngles(true), "a rule has that name"),
        Flaw::PackedWord => {
            let heads = view.heads.iter().map(|&head| view.name(head));
            let long = heads.filter(|head| !is_compact_name(head)).map(str::to_owned).collect();
            let reason = "it holds the name of a rule, and few bodies have spaces";
            (Symbols(Spacing::Spaced), Symbols(Spacing::Compact(long)), reason)
        }
        Flaw::FusedWord => {
            (Symbols(Spacing::Spaced), Symbols(Spacing::Touching), "its parts are symbols of the grammar")
        }
        Flaw::SpeltWord(words) => {
            (Symbols(Spacing::Compact(Vec::new())), Terminals(words), "its letters are not symbols elsewhere")
        }
        Flaw::MarkAmongSigns => (
            Choice::empty(written),
            Choice::terminal(written),
            "it stands where a sign of the language would",
        ),
        Flaw::LoneWord(words) => {
            let is_angled = written.starts_with('<');
            let present = if is_angled { Nonterminal(written.to_owned()) } else { Choice::terminal(written) };
            (present, Empty(words), "it only ever stands alone")
        }
    };
    (!is_chosen(view, &present) && !is_chosen(view, &other)).then_some(Proposal { present, other, reason })
}

/// Whether a pin or the file's name has settled what `choice` is about.
fn is_chosen(view: &View, choice: &Choice) -> bool {
    let notation = view.notation;
    match choice {
        Choice::Format(_) => notation.is_pinned("format") || view.parsed.claim.is_some(),
        Choice::Terminals(names) => names.iter().any(|name| notation.is_listed(name)),
        Choice::Nonterminal(name) => notation.is_listed(name),
        Choice::Comment(sign) => notation.comment_signs.contains(*sign),
        // If a pin had settled the empty body, there would be no flaw to propose this for.
        Choice::Empty(_) => false,
        _ => choice.pins().first().is_some_and(|(key, _)| notation.is_pinned(key)),
    }
}
