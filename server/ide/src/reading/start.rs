//! The start symbol of a file that does not name one.
//!
//! It is the first head, unless another clearly stands above that. Where several could be the top, the author is asked.
//!
//! ```text
//! bit  = "0" | "1" ;          reaches 1 of 3
//! bits = bit, { bit } ;
//! word = "#", bits ;          reaches all, and nothing uses it: the start
//! ```
//!
//! Cost: one search of the grammar if the first head reaches every rule, and else a bounded number.

use grammar_syntax::internal::{Choice, Question};
use grammar_syntax::{AsideKind, is_compact_name};
use grammar_theory::{Nonterminal, Symbol, Usefulness, nonterminals_in};

use super::OpenQuestion;
use crate::formats::Start;
use crate::wording::phrases::show;
use crate::{Analysis, plural};

/// Common names of start symbols. They are compared without case, punctuation, or a final number as in `S0`.
const USUAL_NAMES: &str = "s start startsymbol root goal axiom top toplevel main program prog programa programme \
    programm programma программа 程序 file sourcefile compilationunit translationunit module script document grammar";
/// The searches from other heads may look at this many symbols in all.
const MOST_STEPS: usize = 400_000;
/// A head with a usual name may leave so many rules out of reach, as an exercise in useless symbols does.
const MOST_LEFT_OUT: usize = 5;

/// A head, and the rules that it leads to.
#[derive(Clone)]
pub(crate) struct Reach {
    pub(crate) head: Nonterminal,
    /// For each nonterminal, whether the head reaches it.
    pub(crate) marks: Vec<bool>,
    /// How many heads it reaches.
    count: usize,
}

pub(crate) struct Inferred {
    pub(crate) start: Reach,
    /// Another head that could be the start.
    pub(crate) rival: Option<Reach>,
    is_first_head: bool,
    is_in_doubt: bool,
}

/// None if the file or its format names the start, or the first head reaches every rule.
pub(crate) fn infer(analysis: &Analysis) -> Option<Inferred> {
    let is_fixed = matches!(analysis.file_format().start(), Start::Named { .. } | Start::FirstRuleAlways);
    if analysis.has_declared_start() || is_fixed {
        return None;
    }
    let first = reach(analysis, analysis.grammar.start());
    if first.count == analysis.symbols.heads {
        return None;
    }
    let mut tops = tops(analysis, &first).into_iter();
    let top = tops.next()?;
    let (is_taken, is_in_doubt) = choose(analysis, &first, &top, tops.as_slice().first());
    Some(if is_taken {
        let rival = if top.marks[first.head] {
            let second = tops.next();
            let has_an_equal = is_an_equal(second.as_ref(), &top);
            in_the_same_cycle(analysis, &top).filter(|_| is_in_doubt && !has_an_equal).or(second)
        } else {
            None
        };
        Inferred { rival: Some(rival.unwrap_or(first)), start: top, is_first_head: false, is_in_doubt }
    } else {
        Inferred {
            rival: Some(top).filter(|top| is_in_doubt || top.count > first.count),
            start: first,
            is_first_head: true,
            is_in_doubt,
        }
    })
}

/// Whether `top` is the start in place of the `first` head, and whether to ask. `second` is the next best top.
fn choose(analysis: &Analysis, first: &Reach, top: &Reach, second: Option<&Reach>) -> (bool, bool) {
    let heads = analysis.symbols.heads;
    let is_above = top.marks[first.head];
    let reaches_little = first.count * 3 <= heads && top.count >= first.count * 2;
    // The format's tool starts there, whatever the author meant.
    if analysis.file_format().start() == Start::FirstRuleByDefault {
        return (false, false);
    }
    let is_exercise = analysis.named().take(heads).all(|head| is_compact_name(analysis.name(head)));
    if has_usual_name(analysis, first.head) {
        return (false, reaches_little && top.count > first.count + MOST_LEFT_OUT && !is_exercise);
    }
    if has_usual_name(analysis, top.head) && top.count >= first.count {
        let reaches_most = top.count * 2 > heads && top.count >= first.count * 2;
        return (true, !is_above && !reaches_most);
    }
    let is_far_above =
        top.count >= first.count * 3 || first.count == 1 && !is_recursive(analysis, first.head);
    if is_exercise {
        // A textbook starts at its first rule. But an exercise has useless symbols, and from `top` there are none.
        return (
            false,
            is_above && top.count == heads && top.count >= first.count * 3 && all_generate(analysis),
        );
    }
    if !is_above {
        return (false, reaches_little || first.count * 4 <= heads);
    }
    if is_far_above && top.count * 2 > heads {
        return (true, is_an_equal(second, top) || in_the_same_cycle(analysis, top).is_some());
    }
    // One unused rule above the start was probably just forgotten. Ask only if such rules are a third of all or more.
    let above = top.count - first.count;
    (false, reaches_little || (above > 1 && above * 3 >= top.count))
}

fn is_an_equal(second: Option<&Reach>, top: &Reach) -> bool {
    second.is_some_and(|second| second.count * 2 > top.count)
}

/// The heads that no other one stands above, with the likeliest start first.
fn tops(analysis: &Analysis, first: &Reach) -> Vec<Reach> {
    let grammar = &analysis.grammar;
    let unruled: Vec<Nonterminal> = analysis.without_rule().collect();
    let could_end = Usefulness::assuming(grammar, &unruled, &[]);
    let heads = analysis.named().take(analysis.symbols.heads);
    let mut candidates: Vec<_> =
        heads.filter(|&head| !first.marks[head] && could_end.is_generating(head)).collect();
    // A file that begins with a part of the grammar is written from the bottom up.
    if is_used(analysis, first.head) {
        candidates.reverse();
    }
    candidates.sort_by_cached_key(|&head| (!has_usual_name(analysis, head), is_used(analysis, head)));

    let mut tops: Vec<Reach> = Vec::new();
    let mut searches = (MOST_STEPS / grammar.size().max(1)).max(2);
    for head in candidates {
        if searches > 0 && tops.iter().all(|top| !top.marks[head]) {
            let new = reach(analysis, head);
            tops.retain(|top| !new.marks[top.head] || has_usual_name(analysis, top.head));
            tops.push(new);
            searches -= 1;
        }
    }
    let most = tops.iter().map(|top| top.count).max().unwrap_or(0);
    let is_meant = |top: &Reach| has_usual_name(analysis, top.head) && top.count * 2 > most;
    tops.sort_by_key(|top| (!is_meant(top), std::cmp::Reverse(top.count)));
    tops
}

/// The rules that `head` leads to. Names in broken lines count, so that a half-typed rule does not change the start.
fn reach(analysis: &Analysis, head: Nonterminal) -> Reach {
    let mut marks = vec![false; analysis.grammar.nonterminal_count()];
    let half_typed = half_typed_uses(analysis);
    let mut todo = vec![head];
    marks[head] = true;
    while let Some(symbol) = todo.pop() {
        let written = analysis.grammar.bodies_of(symbol).flat_map(nonterminals_in);
        let broken = half_typed[half_typed.partition_point(|&(user, _)| user < symbol)..].iter();
        let broken = broken.take_while(|&&(user, _)| user == symbol).map(|&(_, used)| used);
        for used in written.chain(analysis.operands_of(symbol)).chain(broken) {
            if !std::mem::replace(&mut marks[used], true) {
                todo.push(used);
            }
        }
    }
    let count = marks[..analysis.symbols.heads].iter().filter(|&&is_reached| is_reached).count();
    Reach { head, marks, count }
}

/// In order: the head of each broken rule or alternative, with each nonterminal that it mentions.
fn half_typed_uses(analysis: &Analysis) -> Vec<(Nonterminal, Nonterminal)> {
    let symbol_of =
        |word: &grammar_syntax::Word| analysis.symbols.of(word.name).and_then(Symbol::nonterminal);
    let mut uses = Vec::new();
    for line in &analysis.tree().asides {
        let head = match line.kind {
            AsideKind::BrokenRule => line.words.first().and_then(symbol_of),
            _ => analysis.tree().rules[analysis.tree().rules_at(line.span)]
                .first()
                .map(|it| analysis.head_of(it)),
        };
        uses.extend(line.words.iter().filter_map(symbol_of).filter_map(|used| Some((head?, used))));
    }
    uses.sort_unstable();
    uses
}

/// Another head that uses `top`, and that `top` leads back to.
fn in_the_same_cycle(analysis: &Analysis, top: &Reach) -> Option<Reach> {
    let head = users(analysis, top.head).find(|&user| user != top.head && top.marks[user])?;
    Some(Reach { head, ..top.clone() })
}

fn users(analysis: &Analysis, head: Nonterminal) -> impl Iterator<Item = Nonterminal> {
    analysis.grammar.uses_of(head).iter().map(|&production| analysis.owner(analysis.grammar.head(production)))
}

fn is_used(analysis: &Analysis, head: Nonterminal) -> bool {
    users(analysis, head).any(|user| user != head)
}

fn is_recursive(analysis: &Analysis, head: Nonterminal) -> bool {
    users(analysis, head).any(|user| user == head)
}

fn all_generate(analysis: &Analysis) -> bool {
    let usefulness = Usefulness::assuming(&analysis.grammar, &[], &[]);
    analysis.named().all(|symbol| usefulness.is_generating(symbol))
}

fn has_usual_name(analysis: &Analysis, head: Nonterminal) -> bool {
    let letters: String = analysis.name(head).chars().filter(|c| c.is_alphabetic()).collect();
    let letters = letters.to_lowercase();
    USUAL_NAMES.split_whitespace().any(|usual| usual == letters)
}

/// The head to suggest as the start, for one that is out of reach.
pub(crate) fn rival_that_reaches(analysis: &Analysis, symbol: Nonterminal) -> Option<Nonterminal> {
    let rival = analysis.inferred_start.as_ref()?.rival.as_ref()?;
    rival.marks[symbol].then_some(rival.head)
}

pub(crate) fn is_not_the_first_head(analysis: &Analysis) -> bool {
    analysis.inferred_start.as_ref().is_some_and(|inferred| !inferred.is_first_head)
}

pub(crate) fn is_in_doubt(analysis: &Analysis) -> bool {
    analysis.inferred_start.as_ref().is_some_and(|inferred| inferred.is_in_doubt)
}

pub(super) fn question(analysis: &Analysis) -> Option<Question> {
    let Inferred { start, rival, .. } = analysis.inferred_start.as_ref().filter(|it| it.is_in_doubt)?;
    let rival = rival.as_ref()?;
    let [name, other] = [start, rival].map(|reach| show(analysis, reach.head).into_owned());
    let all = plural(analysis.symbols.heads, "nonterminal");
    let reason = if start.marks[rival.head] && rival.marks[start.head] {
        "each of the two leads to the other".to_owned()
    } else {
        format!("`{name}` reaches {} of {all}, and `{other}` reaches {}", start.count, rival.count)
    };
    Some(
        Question::new(analysis.span_of(start.head), Choice::Start(name), Choice::Start(other)).since(&reason),
    )
}

/// Whether the first head would reach its rival in the other reading of some question.
pub(super) fn is_explained_by(analysis: &Analysis, questions: &[OpenQuestion]) -> bool {
    let Some(Inferred { rival: Some(rival), .. }) = &analysis.inferred_start else { return false };
    !is_not_the_first_head(analysis) && questions.iter().any(|open| open.needs.contains(&rival.head))
}

/// The start symbol, unless `name` is that of its rival.
pub(crate) fn candidate_called(analysis: &Analysis, name: &str) -> Nonterminal {
    let rival = analysis.inferred_start.as_ref().and_then(|inferred| inferred.rival.as_ref());
    rival
        .map(|rival| rival.head)
        .filter(|&head| show(analysis, head) == name)
        .unwrap_or(analysis.grammar.start())
}
