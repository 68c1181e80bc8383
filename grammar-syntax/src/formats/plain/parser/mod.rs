//! Blocks of tokens to rules, in a known notation.

mod alternatives;
mod builder;
mod classifier;
mod statements;
mod symbols;

use self::builder::Builder;
use self::classifier::Classifier;
use crate::formats::plain::lexer::{Blocks, Lexer, Lexing};
use crate::{Names, Notation, Tree};

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused)]
    grammar,
    "/formats/plain/parser/grammar.rs"
);

pub(crate) fn parse(text: &str, blocks: &Blocks, notation: &Notation, names: &mut Names) -> Tree {
    /// Enough to spread the cost of starting the parser, and few enough to stay in the cache.
    const TOKENS_IN_A_BATCH: usize = 1024;
    let mut tree = Tree::default();
    tree.rules.reserve(blocks.count());
    tree.alternatives.reserve(blocks.count());
    tree.words.reserve(blocks.tokens.len() / 2);
    let mut classifier = Classifier::new(text, notation);
    let mut relexed = Vec::new();
    for (span, mut tokens) in blocks.iter() {
        if notation.lexing != Lexing::default() {
            relexed.clear();
            let up_to_end = &text[..span.end as usize];
            let mut lexer = Lexer::new(up_to_end, span.start as usize, &notation.openings, notation.lexing);
            while lexer.block(&mut relexed).is_some() {}
            tokens = &relexed;
        }
        tree.blocks.push(span.start);
        classifier.add_block(tokens, &mut tree);
        if classifier.list.len() >= TOKENS_IN_A_BATCH {
            parse_batch(text, &mut classifier, &mut tree, names);
        }
    }
    parse_batch(text, &mut classifier, &mut tree, names);
    tree.problems.sort_by_key(|problem| problem.span);
    tree
}

fn parse_batch(text: &str, classifier: &mut Classifier, tree: &mut Tree, names: &mut Names) {
    if classifier.list.is_empty() {
        return;
    }
    let tokens =
        (0..).zip(&classifier.list).map(|(index, token)| Ok((index, (token.part, index), index + 1)));
    let outcome =
        grammar::BlockParser::new().parse(&mut Builder::new(text, &classifier.list, tree, names), tokens);
    debug_assert!(outcome.is_ok(), "every statement has an end to recover at");
    classifier.list.clear();
}
