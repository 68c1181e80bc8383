//! Each move under a heading, with the rules as it leaves them.

use grammar_theory::internal::{Mended, Move};
use grammar_theory::{Grammar, Nonterminal, Symbol};

use super::names;
use super::ranking::Ranking;
use crate::edit::Lexicon;
use crate::symbols::equal_constructs::rewritable;
use crate::wording::phrases::empty_sign;
use crate::{Analysis, TransformOptions};

pub(super) fn describe(
    analysis: &Analysis,
    mended: &Mended,
    ranking: &Ranking,
    options: &TransformOptions,
) -> Vec<String> {
    let wishes = names::wishes(analysis, mended);
    let is_construct = |symbol| analysis.is_helper(symbol);
    let lexicon =
        Lexicon::with_wishes(analysis, &mended.rewrite, options.ascii_only, &is_construct, Some(&wishes));
    let (mut lines, mut before) = (Vec::new(), rewritable(analysis));
    for (index, (made, after)) in mended.moves.iter().enumerate() {
        lines.push(format!("{}. {}", index + 1, heading(made, ranking, &lexicon)));
        for head in after.nonterminals() {
            let (old, new) = (rule_of(before, head), rule_of(after, head));
            for (sign, own, other) in [('-', &old, &new), ('+', &new, &old)] {
                for body in own.iter().filter(|body| !other.contains(body)) {
                    let body =
                        if body.is_empty() { empty_sign(analysis).to_owned() } else { lexicon.body(body) };
                    lines.push(format!("   {sign} {} → {body}", lexicon.written(head)));
                }
            }
        }
        before = after;
    }
    lines
}

fn rule_of(grammar: &Grammar, head: Nonterminal) -> Vec<&[Symbol]> {
    if head.index() < grammar.nonterminal_count() { grammar.bodies_of(head).collect() } else { Vec::new() }
}

fn heading(made: &Move, ranking: &Ranking, lexicon: &Lexicon) -> String {
    let name = |symbol: &Nonterminal| lexicon.written(*symbol);
    match made {
        Move::DropDerived => "Drop what other productions derive".to_owned(),
        Move::Expose(head) => format!("Bring the competing alternatives of {} into its own rule", name(head)),
        Move::FlattenList(head) => format!("Make {} a flat list", name(head)),
        Move::Levels(head, bodies) => {
            format!(
                "Give each level of {} its own symbol, weakest first: {}",
                name(head),
                ranking.in_words(*head, bodies)
            )
        }
        Move::Nearest(pair) => {
            format!(
                "Give {} to the nearest {}",
                lexicon.written(pair.ending[0]),
                lexicon.written(pair.short[0])
            )
        }
        Move::RemoveLeftRecursion => "Remove left recursion".to_owned(),
        Move::Substitute(symbol) => format!("Substitute {}, which hides a common prefix", name(symbol)),
        Move::Absorb(symbol, next) => {
            format!("Move {} into the rule of {}", lexicon.written(*next), name(symbol))
        }
        _ => "Factor out common prefixes".to_owned(),
    }
}
