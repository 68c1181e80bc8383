//! A transformation's work, as a teacher would write it on the board.

mod replay;

use grammar_theory::{Grammar, Nonterminal, Reason, RoundSet, Stage, Step, Symbol};

use self::replay::Replay;
use crate::Analysis;
use crate::edit::Lexicon;
use crate::wording::phrases::{clipped, empty_letter, empty_sign, with_own_letter};

/// A larger set is shown by what each round adds.
const LARGEST_SET: usize = 40;

/// Headings are numbered, and what is under them is indented. A stage that does nothing is left out.
/// A small grammar is shown whole between the stages. `old` is the one that the steps start from.
pub(crate) fn describe(analysis: &Analysis, old: &Grammar, steps: &[Step], lexicon: &Lexicon) -> Vec<String> {
    let board = Board { analysis, lexicon };
    let mut lines = Vec::new();
    let (mut heading, mut number) = (None, 0);
    let mut members: Vec<Nonterminal> = Vec::new();
    let mut replay = Replay::new(old);
    let mut stage_under_way = None;
    for step in steps {
        replay = replay.and_then(|replay| replay.after(step));
        let line = match step {
            Step::Stage(stage) => {
                let is_same_work = is_for_one_head(*stage) && stage_under_way.is_some_and(is_for_one_head);
                if let Some(replay) = &mut replay
                    && !is_same_work
                {
                    lines.extend(replay.take_news().iter().map(|(head, bodies)| board.rule(*head, bodies)));
                }
                (heading, stage_under_way) = (Some(*stage), Some(*stage));
                members.clear();
                continue;
            }
            Step::Round { set, round, added } => {
                members.extend(added);
                board.round(*set, *round, added, &members)
            }
            Step::UnitPairs { from, to } => {
                format!("{} reaches {} by unit productions", board.name(*from), board.set(to))
            }
            Step::Order(order) => {
                order.iter().map(|&symbol| board.name(symbol)).collect::<Vec<_>>().join(" < ")
            }
            Step::Added { head, body, reason, source } => {
                let source = source.as_ref().map(|source| board.production(*head, source));
                format!("+ {:<18}  {}", board.production(*head, body), board.why_added(*reason, source))
            }
            Step::Removed { head, body, reason } => {
                format!("- {:<18}  {}", board.production(*head, body), board.why_removed(*head, *reason))
            }
        };
        if let Some(stage) = heading.take() {
            number += 1;
            lines.push(format!("{number}. {}", board.heading(stage)));
        }
        lines.push(format!("   {}", line.trim_end()));
    }
    lines
}

/// Whether `stage` is about a single head. Such stages come in a row, and the grammar is shown after the last.
fn is_for_one_head(stage: Stage) -> bool {
    matches!(stage, Stage::SubstituteEarlier(_) | Stage::RemoveDirectRecursion(_))
}

struct Board<'a> {
    analysis: &'a Analysis,
    lexicon: &'a Lexicon<'a>,
}

impl Board<'_> {
    fn name(&self, symbol: Nonterminal) -> String {
        clipped(self.lexicon.written(symbol).into()).into_owned()
    }

    fn set(&self, symbols: &[Nonterminal]) -> String {
        format!("{{{}}}", symbols.iter().map(|&symbol| self.name(symbol)).collect::<Vec<_>>().join(", "))
    }

    fn body(&self, body: &[Symbol]) -> String {
        if body.is_empty() { empty_sign(self.analysis).to_owned() } else { self.lexicon.body(body) }
    }

    fn production(&self, head: Nonterminal, body: &[Symbol]) -> String {
        format!("{} → {}", self.name(head), self.body(body))
    }

    fn rule(&self, head: Nonterminal, bodies: &[&[Symbol]]) -> String {
        let alternatives: Vec<_> = bodies.iter().map(|body| self.body(body)).collect();
        format!("   = {} → {}", self.name(head), alternatives.join(" | "))
    }

    fn round(&self, set: RoundSet, round: usize, added: &[Nonterminal], members: &[Nonterminal]) -> String {
        let name = match set {
            RoundSet::Generating => "Generating",
            RoundSet::Reachable => "Reachable",
            RoundSet::Nullable => "Nullable",
        };
        if added.is_empty() {
            format!("{name} after round {round}: no change, so the set is complete")
        } else if members.len() > LARGEST_SET {
            format!("{name} after round {round}: also {}", self.set(added))
        } else {
            format!("{name} after round {round}: {}", self.set(members))
        }
    }

    fn heading(&self, stage: Stage) -> String {
        let heading = match stage {
            Stage::RemoveNonGenerating => "Remove the symbols that derive no sentence",
            Stage::RemoveUnreachable => "Remove the symbols that the start symbol does not reach",
            Stage::RemoveEpsilon => "Remove ε-productions",
            Stage::RemoveUnits => "Remove unit productions",
            Stage::HoistUnits => "Substitute the unit productions that would copy long rules",
            Stage::NewStart => "Add a start symbol that occurs in no body",
            Stage::IsolateTerminals => "Give terminals in long bodies their own nonterminals",
            Stage::SplitBodies => "Split long bodies into pairs",
            Stage::MergeEqual => "Merge new symbols that have the same rule",
            Stage::OrderVariables => "Order the variables",
            Stage::SubstituteEarlier(head) => {
                return format!("Substitute earlier variables at the front of {}", self.name(head));
            }
            Stage::RemoveDirectRecursion(head) => {
                return format!("Remove the direct left recursion of {}", self.name(head));
            }
            Stage::SubstituteBack => "Substitute back, so that every body starts with a terminal",
            Stage::ExposeRecursion => "Remove ε where it hides a recursion",
            Stage::BreakCycles => "Break cycles",
            Stage::LeftCorner => "Read each left corner first, and then what remains",
            Stage::LeftFactor => "Factor out common prefixes",
        };
        with_own_letter(self.analysis, heading)
    }

    fn why_added(&self, reason: Reason, source: Option<String>) -> String {
        let from = source.as_ref().map_or(String::new(), |source| format!(" in {source}"));
        match reason {
            Reason::OmitsNullable => return format!("leaves out nullable symbols{from}"),
            Reason::ThroughUnit(symbol) => {
                return format!("an alternative of {}, reached by unit productions", self.name(symbol));
            }
            Reason::Substituted(symbol) => return format!("substitutes {}{from}", self.name(symbol)),
            Reason::KeepsEmptySentence => "keeps the empty sentence",
            Reason::NewStart => "the new start symbol",
            Reason::StandIn => "a nonterminal stands in for a terminal",
            Reason::Split => "a piece of a long body",
            Reason::Merged => "uses the merged symbol",
            Reason::BeginsRepetition => "begins without the recursion",
            Reason::Repetition => "repeats to the right instead",
            Reason::NonEmpty => "tells the empty case from the others",
            Reason::Cycle => "the symbols of a cycle have one language",
            Reason::LeftCorner => "continues from a left corner",
            Reason::CommonPrefix => "the prefix is written once",
            _ => "moved here",
        }
        .to_owned()
    }

    fn why_removed(&self, head: Nonterminal, reason: Reason) -> String {
        let why = match reason {
            Reason::NonGenerating(symbol) => return format!("{} derives no sentence", self.name(symbol)),
            Reason::Unreachable => return format!("{} is not reached", self.name(head)),
            Reason::NoRulesLeft(symbol) => return format!("{} has no rule left", self.name(symbol)),
            Reason::Substituted(symbol) => return format!("{} is substituted", self.name(symbol)),
            Reason::Duplicate => "a duplicate",
            Reason::SelfLoop => "adds nothing",
            Reason::Epsilon if empty_letter(self.analysis) == "λ" => "a λ-production",
            Reason::Epsilon => "an ε-production",
            Reason::Unit => "a unit production",
            Reason::StandIn => "has a terminal among other symbols",
            Reason::Split => "too long",
            Reason::Merged => "has a symbol that is merged with another",
            Reason::LeftRecursive => "part of a left-recursive rule",
            Reason::NonEmpty => "hides a recursion behind ε",
            Reason::Cycle => "part of a cycle",
            Reason::CommonPrefix => "shares its prefix",
            _ => "replaced",
        };
        with_own_letter(self.analysis, why)
    }
}
