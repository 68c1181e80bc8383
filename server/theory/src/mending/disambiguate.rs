//! Removing all ambiguity, where it is of the kinds that textbooks mend.
//!
//! No method does this for every grammar, and some languages have no unambiguous one. So each move is made wherever
//! it fits, and the result counts only if a parser table proves it unambiguous.

use super::{
    Mended, Mender, Move, Order, Unmended, dangling, dangling_pairs, expose, levels, lists, nested_lists,
};
use crate::draft::Outcome;
use crate::{Cancel, Declined, Grammar, Nonterminal, Options, Reason, Usefulness, decide_ambiguity, tidy};

/// Each ending can double the rules that end in a statement.
const MOST_ENDINGS: usize = 4;

pub fn disambiguate(grammar: &Grammar, order: Order, options: &Options) -> Result<Mended, Unmended> {
    let mut mender = Mender::new(grammar, options);
    let Err(fault) = require_unambiguous(grammar, &options.cancel) else {
        return Ok(mender.finish(grammar)?);
    };
    for head in useful_heads(grammar) {
        expose::expose_siblings(&mut mender, head)?;
        expose::expose_endings(&mut mender, head)?;
    }
    mend_operators_and_lists(&mut mender, order)?;
    mend_endings(&mut mender)?;
    if mender.moves.is_empty() {
        return Err(fault);
    }
    require_unambiguous(&mender.grammar, &options.cancel)?;
    Ok(mender.finish(grammar)?)
}

pub(super) fn require_unambiguous(grammar: &Grammar, cancel: &Cancel) -> Result<(), Unmended> {
    let decision = decide_ambiguity(grammar, cancel).map_err(|_| Declined::Cancelled)?;
    match decision.found {
        Some((sentence, _)) => Err(Unmended::Ambiguous(sentence)),
        None if decision.without_conflicts.is_some() || decision.has_only_harmless_conflicts => Ok(()),
        None => Err(Unmended::Unproved),
    }
}

fn useful_heads(grammar: &Grammar) -> Vec<Nonterminal> {
    let usefulness = Usefulness::new(grammar);
    grammar.nonterminals().filter(|&head| usefulness.is_useful(head)).collect()
}

pub(super) fn mend_operators_and_lists(mender: &mut Mender, order: Order) -> Outcome {
    for head in useful_heads(&mender.grammar) {
        // Setting a rule leaves out its duplicates and `A → A`.
        mender.draft.set(head, mender.draft.rule(head).to_vec(), Reason::Duplicate)?;
    }
    tidy::drop_derived(&mut mender.draft)?;
    mender.made(Move::DropDerived);
    for head in useful_heads(&mender.grammar) {
        mender.draft.check_limits()?;
        lists::flatten(mender, head)?;
        nested_lists::flatten(mender, head)?;
        expose::expose_operators(mender, head, order)?;
        levels::layer(mender, head, order)?;
    }
    Ok(())
}

fn mend_endings(mender: &mut Mender) -> Outcome {
    for _ in 0..MOST_ENDINGS {
        let mut heads = useful_heads(&mender.grammar).into_iter();
        let Some(pair) = heads.find_map(|head| dangling_pairs(&mender.grammar, head).into_iter().next())
        else {
            break;
        };
        dangling::match_nearest(mender, &pair)?;
    }
    Ok(())
}
