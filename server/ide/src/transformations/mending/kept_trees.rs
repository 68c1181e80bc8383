//! "Keep this tree": for each of two trees of a sentence, the decision that leaves it and takes the other away.

use grammar_theory::Cancel;

use super::choices::choices;
use crate::edit::reread::after_edits;
use crate::{AmbiguityAnswer, Analysis, Edit, ParseTree};

const MOST_TRIED: usize = 24;
const MOST_TREES: usize = 50;

#[non_exhaustive]
pub struct KeptTree {
    /// Its place among the answer's trees.
    pub tree: usize,
    pub title: String,
    pub edits: Vec<Edit>,
}

/// Each decision is made, and the sentence parsed again. A tree is known by the stretches that it groups.
pub fn kept_trees(analysis: &Analysis, answer: &AmbiguityAnswer, cancel: &Cancel) -> Vec<KeptTree> {
    let (Some(words), [one, other]) = (&answer.sentence, &answer.trees[..]) else { return Vec::new() };
    let (sentence, groupings) = (words.join(" "), [one, other].map(ParseTree::groups));
    let is_in_the_sentence = |body: &Vec<grammar_theory::Symbol>| {
        body.iter()
            .filter_map(|it| it.terminal())
            .all(|it| words.iter().any(|word| word == analysis.name(it)))
    };
    let heads = analysis.named().filter(|&head| one.has_node(analysis.name(head)));
    let candidates = heads.flat_map(|head| choices(analysis, head, true));
    let mut kept: Vec<KeptTree> = Vec::new();
    for choice in candidates.filter(|choice| choice.about.iter().any(is_in_the_sentence)).take(MOST_TRIED) {
        let Ok(edits) = choice.edits(analysis, cancel) else { continue };
        let Ok(after) = after_edits(analysis, &edits) else { continue };
        let Ok(parsed) = after.parse(&sentence, cancel) else { continue };
        let left: Vec<_> = parsed.trees().take(MOST_TREES).flatten().map(|tree| tree.groups()).collect();
        let tree = match groupings.each_ref().map(|grouping| left.contains(grouping)) {
            [true, false] => 0,
            [false, true] => 1,
            _ => continue,
        };
        if kept.iter().all(|known| known.tree != tree) {
            kept.push(KeptTree { tree, title: choice.title, edits });
        }
        if kept.len() == 2 {
            break;
        }
    }
    kept
}
