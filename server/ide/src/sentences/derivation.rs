//! A parse tree as a leftmost derivation.

use grammar_theory::{Symbol, Tree};

use crate::wording::phrases::{empty_sign, show};
use crate::{Analysis, Refusal};

/// The most symbols that all the steps of a derivation may hold together.
const LONGEST_DERIVATION: usize = 5_000_000;

/// The sentential forms.
pub(crate) fn leftmost(analysis: &Analysis, tree: &Tree) -> Result<Vec<String>, Refusal> {
    let children = children(tree);
    let (mut done, mut pending): (Vec<Symbol>, _) = (Vec::new(), vec![0]);
    let (mut forms, mut total) = (vec![show(analysis, tree[0].symbol).into_owned()], 0);
    while let Some(index) = pending.pop() {
        if tree[index].symbol.terminal().is_some() {
            done.push(tree[index].symbol);
            continue;
        }
        pending.extend(children[index].iter().rev());
        let form = done.iter().copied().chain(pending.iter().rev().map(|&index| tree[index].symbol));
        let shown: Vec<_> = form.map(|symbol| show(analysis, symbol)).collect();
        total += shown.len();
        if total > LONGEST_DERIVATION {
            return Err(Refusal::TooLarge(format!(
                "the derivation has more than {LONGEST_DERIVATION} symbols"
            )));
        }
        forms.push(if shown.is_empty() {
            empty_sign(analysis).to_owned()
        } else {
            analysis.notation().join(shown.iter().map(|s| &**s))
        });
    }
    Ok(forms)
}

/// The indices of the children of each node.
fn children(tree: &Tree) -> Vec<Vec<usize>> {
    let mut children = vec![Vec::new(); tree.len()];
    let mut ancestors: Vec<usize> = Vec::new();
    for (index, node) in tree.iter().enumerate() {
        ancestors.truncate(node.depth);
        if let Some(&parent) = ancestors.last() {
            children[parent].push(index);
        }
        ancestors.push(index);
    }
    children
}
