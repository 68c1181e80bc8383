//! Grammars of a shape that nobody means: suspect the reading before the grammar.

use grammar_syntax::{Name, Rule};
use grammar_theory::Usefulness;
use rustc_hash::FxHashSet;

use crate::diagnostics::unreachable::better_start;
use crate::phrases::listed;
use crate::question::{Question, Remedy};
use crate::{Analysis, plural};

/// An exercise in useless symbols has fewer, and so does a grammar that is being written from the top.
const FEWEST_UNREACHED: usize = 6;
const FEWEST_UNRULED: usize = 3;
const FEWEST_HEADS: usize = 3;

/// The first rule is for `digit`, and `program` comes further down.
pub(crate) fn start_that_reaches_little(analysis: &Analysis) -> Option<Question> {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness_as_read());
    let reached = analysis.named().filter(|&symbol| usefulness.is_useful(symbol)).count();
    let reaches_over_a_third = reached * 3 > analysis.symbols.heads;
    // What a broken line would have reached is not known.
    if reached == 0 || reaches_over_a_third || analysis.is_broken() {
        return None;
    }
    let better = better_start(analysis)?;
    let reachable = analysis.named().filter(|&symbol| better.reaches[symbol]).count();
    if reachable < reached + FEWEST_UNREACHED || reachable * 2 <= analysis.symbols.heads {
        return None;
    }
    let (start, other) = (analysis.show(grammar.start()), analysis.show(better.symbol));
    let text = format!(
        "`{start}` is read as the start symbol since its rule comes first, but it reaches {reached} of {}, \
         and `{other}` reaches {reachable}",
        plural(analysis.symbols.heads, "nonterminal")
    );
    let readings = vec![
        (format!("Keep `{start}` as the start symbol"), Remedy::Start(grammar.start())),
        (format!("Make `{other}` the start symbol"), Remedy::Start(better.symbol)),
    ];
    Some(Question::new(analysis.span_of(grammar.start()), text, readings).disputing(vec![better.symbol]))
}

/// The language is empty only because the lexicon or the tokens are defined elsewhere.
pub(super) fn many_names_without_rules(analysis: &Analysis) -> Option<Question> {
    let grammar = &analysis.grammar;
    if analysis.usefulness_as_read().is_generating(grammar.start())
        || analysis.notation().is_pinned("unruled")
    {
        return None;
    }
    let unruled: Vec<_> = grammar.nonterminals().filter(|&symbol| analysis.is_undefined(symbol)).collect();
    let is_exercise =
        analysis.notation().compact_heads && unruled.iter().all(|&symbol| analysis.name(symbol).len() == 1);
    if unruled.len() < FEWEST_UNRULED
        || analysis.symbols.heads < FEWEST_HEADS
        || is_exercise
        || unruled.contains(&grammar.start())
    {
        return None;
    }
    if !Usefulness::assuming(grammar, &unruled, &[]).is_generating(grammar.start()) {
        return None;
    }
    let names = listed(unruled.iter().map(|&symbol| format!("`{}`", analysis.show(symbol))));
    let text =
        format!("{names} have no rules, which makes the language empty, but may be meant as terminals");
    let readings = vec![
        (
            "Read names without a rule as undefined nonterminals".to_owned(),
            Remedy::Pins("unruled=undefined".into()),
        ),
        ("Read names without a rule as terminals".to_owned(), Remedy::Pins("unruled=terminals".into())),
    ];
    Some(Question::new(analysis.span_of(unruled[0]), text, readings).disputing(unruled))
}

/// A grammar, a title such as `simplified:`, and the same heads again.
pub(super) fn second_draft(analysis: &Analysis) -> Option<Question> {
    const MOST_TITLES: usize = 20;
    let rules = &analysis.tree().rules;
    if analysis.notation().is_pinned("drafts") {
        return None;
    }
    let heads = |rules: &[Rule]| rules.iter().map(|rule| rule.head.name).collect::<FxHashSet<Name>>();
    let (first, last) = (rules.first()?, rules.last()?);
    let titles = analysis.document().frame().passed_over.iter();
    let mut between = titles
        .filter(|title| first.span.start < title.start && title.start < last.span.start)
        .take(MOST_TITLES);
    let title = between.find(|title| {
        let (above, below) = rules.split_at(rules.partition_point(|rule| rule.span.start < title.start));
        let (old, new) = (heads(above), heads(below));
        let repeated = old.intersection(&new).count();
        // Under a title such as `Lexicon:`, a head or two may get more rules.
        let starts_over = below.iter().take(2).any(|rule| rule.head.name == first.head.name);
        repeated * 2 >= old.len()
            && (starts_over || repeated * 2 > new.len())
            && new.contains(&first.head.name)
    })?;
    let text = "the rules below are read as more of the same grammar, but have the same heads and may be a second one";
    let readings = vec![
        ("Read both as one grammar".to_owned(), Remedy::Pins("drafts=merged".into())),
        ("Make comments of the second grammar".to_owned(), Remedy::CommentOutFrom(title.start)),
    ];
    let defined = analysis.grammar.nonterminals().take(analysis.symbols.heads).collect();
    Some(Question::new(*title, text.to_owned(), readings).disputing(defined))
}
