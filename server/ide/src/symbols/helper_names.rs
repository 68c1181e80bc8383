//! The text of a construct, and the name that it gets as a rule.

use grammar_syntax::{Span, Times};
use grammar_theory::{Nonterminal, Symbol};
use rustc_hash::FxHashSet;

use super::lowering::{Helper, HelperKind};
use super::new_names::identifier;
use super::words::words_in_rules;
use crate::Analysis;
use crate::one_line::one_line;

/// The construct as it is written. A remainder has the count that is left.
pub(crate) fn construct_text(analysis: &Analysis, helper: Helper) -> String {
    if helper.kind != HelperKind::Remainder {
        return one_line(analysis.document(), helper.span);
    }
    let operand = one_line(analysis.document(), helper.operand);
    if operand_is_one_symbol(analysis, helper) {
        operand + &helper.times.postfix()
    } else {
        format!("( {operand} ){}", helper.times.postfix())
    }
}

/// True of `item*`, and false of `( a b )*`.
pub(crate) fn operand_is_one_symbol(analysis: &Analysis, helper: Helper) -> bool {
    let mut words = words_in_rules(analysis, Span::at(helper.operand.start));
    words.any(|(word, _)| word.span == helper.operand && analysis.symbols.of(word.name).is_some())
}

/// An unused name for each of `helpers`: `item_list` for `item*`, or `call_group` for a group in the rule for
/// `call`. Those that would have the same name are numbered in turn.
pub(crate) fn invent_names(
    analysis: &Analysis,
    helpers: impl Iterator<Item = (Nonterminal, Helper)>,
) -> Vec<String> {
    let symbols = analysis.named().map(Symbol::from).chain(analysis.terminals().map(Symbol::from));
    let mut taken: FxHashSet<String> = symbols.map(|symbol| analysis.name(symbol).to_owned()).collect();
    let mut counters = rustc_hash::FxHashMap::default();
    let joint = joint_of_names(analysis);
    let mut name_of = |(symbol, helper): (Nonterminal, Helper)| {
        let stem = stem_for(analysis, symbol, helper);
        let wish = format!("{stem}{joint}{}", noun_for(helper, &stem));
        let wish = if joint == '-' { wish.replace('_', "-") } else { wish };
        let number = counters.entry(wish.clone()).or_insert(0);
        loop {
            *number += 1;
            let name = if *number == 1 { wish.clone() } else { format!("{wish}{joint}{number}") };
            if taken.insert(name.clone()) {
                return name;
            }
        }
    };
    helpers.map(&mut name_of).collect()
}

/// What joins the words of a new name: `-` in GBNF and in a file whose heads have it, and else `_`.
pub(crate) fn joint_of_names(analysis: &Analysis) -> char {
    let has = |sign: char| analysis.named().any(|head| analysis.name(head).contains(sign));
    let needs_hyphens = analysis.file_format().joins_words_with_hyphens();
    if needs_hyphens || (analysis.notation().operators().is_some() && has('-') && !has('_')) {
        '-'
    } else {
        '_'
    }
}

/// The one nonterminal or token that the construct has, or else the head of its rule.
fn stem_for(analysis: &Analysis, symbol: Nonterminal, helper: Helper) -> String {
    let only = analysis
        .grammar
        .productions_of(symbol)
        .first()
        .and_then(|&production| analysis.placed_symbols(production).next());
    let is_named = |&(only, span): &(Symbol, Span)| {
        span == helper.operand
            && !analysis.is_helper(only)
            && only.terminal().is_none_or(|terminal| analysis.is_token(terminal))
    };
    let stem = analysis.name(only.filter(is_named).map_or(helper.owner.into(), |(only, _)| only));
    identifier(stem)
}

fn noun_for(helper: Helper, stem: &str) -> &'static str {
    match helper.times {
        _ if helper.is_exception() => "except",
        Times::ONCE if helper.kind == HelperKind::Construct => "group",
        Times::OPTION if helper.kind == HelperKind::Construct => "opt",
        _ if stem.to_lowercase().ends_with("list") => "items",
        _ => "list",
    }
}
