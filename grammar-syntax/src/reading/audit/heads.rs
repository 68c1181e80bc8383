//! Heads and rules that are not like the others.

use rustc_hash::FxHashSet;

use crate::characters::{is_compact_name, is_weak_arrow};
use crate::formats::plain::Label;
use crate::reading::view::View;
use crate::reading::{Choice, Question};
use crate::{AsideKind, Lines, Name, Rule, Span, Word};

/// Each test returns another reading for a rule's head, if the head looks odd.
const TESTS: [fn(&View, &Rule) -> Option<Choice>; 5] = [
    of_several_symbols,
    small_letter_among_capitals,
    in_square_brackets,
    label_of_a_list,
    inside_the_rule_above,
];

/// A question for the first rule that each test finds.
pub(super) fn unlike_the_others(view: &View) -> Vec<Question> {
    let rules = || view.tree.rules.iter().filter(|rule| view.is_plain() && !view.is_declared(rule.head));
    let ask = |test: &fn(&View, &Rule) -> Option<Choice>| {
        let (rule, other) = rules().find_map(|rule| Some((rule, test(view, rule)?)))?;
        Some(Question::new(rule.head.span, view.as_read(rule.head), other).guarding(vec![rule.span]))
    };
    let mut questions: Vec<Question> = TESTS.iter().filter_map(ask).collect();
    questions.extend(rules().find_map(|rule| repeats_itself(view, rule)));
    questions.extend(view.tree.rules.iter().find_map(|rule| in_an_alphabet(view, rule)));
    questions
}

/// `AB → a` in a compact file that has `A` and `B`.
fn of_several_symbols(view: &View, rule: &Rule) -> Option<Choice> {
    /// The heads of a context-sensitive exercise are short. A longer head is a name.
    const MOST_SYMBOLS: usize = 4;
    let name = view.name(rule.head);
    let is_short =
        view.notation.compact && (2..=MOST_SYMBOLS).contains(&name.len()) && !is_compact_name(name);
    let is_symbol = |letter: &str| view.is_head(letter) || view.has(letter);
    let is_string = is_short && name.contains(char::is_uppercase) && name.matches(|_| true).all(is_symbol);
    is_string.then(|| Choice::by_hand("several symbols, which no context-free rule has on its left"))
}

/// `a → aA`, which never ends, where the other heads are capitals and `A` is one of them.
fn small_letter_among_capitals(view: &View, rule: &Rule) -> Option<Choice> {
    const FEWEST_HEADS: usize = 3;
    let name = view.name(rule.head);
    if !matches!(name.as_bytes(), [b'a'..=b'z']) || view.heads.len() < FEWEST_HEADS {
        return None;
    }
    let capital = name.to_uppercase();
    let is_alike = |head: &Word| head.name == rule.head.name || is_compact_name(view.name(*head));
    let needs_itself = |body: &[Word]| body.iter().any(|word| word.name == rule.head.name);
    let is_a_slip =
        view.is_head(&capital) && view.bodies_of(rule).all(needs_itself) && view.heads.iter().all(is_alike);
    is_a_slip.then(|| Choice::by_hand(format!("`{capital}`, like the other heads")))
}

/// `[S] → a [Rest]`: the square brackets seem to mark nonterminals, but in a body they are read as terminals.
fn in_square_brackets(view: &View, rule: &Rule) -> Option<Choice> {
    let name = view.name(rule.head);
    let is_bracketed =
        name.starts_with('[') && name.ends_with(']') && view.has("[") && !view.notation.is_listed("[");
    is_bracketed.then(|| Choice::by_hand("a name with the mark of a nonterminal, which is written `< >`"))
}

/// `sigma = a b c` among rules with the same arrow, where nothing uses `sigma`.
fn label_of_a_list(view: &View, rule: &Rule) -> Option<Choice> {
    let name = view.name(rule.head);
    let is_one_row = rule.alternatives().len() == 1 && view.bodies_of(rule).all(|body| body.len() > 1);
    if view.usage(rule.head).in_bodies > 0 || !is_one_row || !is_weak_arrow(rule.arrow.of(view.text)) {
        return None;
    }
    let is_label =
        Label::is_spelt_out(name) && matches!(Label::of(name), Label::Terminals | Label::Nonterminals);
    // A file that is written for a tool lists its symbols with directives.
    let is_list = is_label && view.tree.first_words_of(AsideKind::Start).next().is_none();
    let edits = || Lines::new(view.parsed, view.text).comment_out(rule.span);
    is_list.then(|| Choice::Retyped("the label of a list".to_owned(), edits()))
}

/// `<slot> := <num>`, indented right under a rule that has a surer arrow.
fn inside_the_rule_above(view: &View, rule: &Rule) -> Option<Choice> {
    if !is_weak_arrow(rule.arrow.of(view.text)) || is_weak_arrow(view.notation.arrow) {
        return None;
    }
    let above = view.tree.rules[..view.tree.rules.partition_point(|it| it.span < rule.span)].last()?;
    let lines = Lines::new(view.parsed, view.text);
    let is_further_in =
        lines.indentation(rule.span.start)?.len() > lines.indentation(above.span.start)?.len();
    let is_inside = is_further_in && !lines.has_blank_line(above.span.gap_to(rule.span));
    is_inside.then(|| {
        Choice::by_hand("more of the rule above, which needs a bar or a `\\` at the end of its line")
    })
}

/// `Or -> And | Or | And`, which as alternatives has a self-loop and a duplicate.
fn repeats_itself(view: &View, rule: &Rule) -> Option<Question> {
    let notation = view.notation;
    if rule.alternatives().len() != 3
        || notation.quoted
        || notation.compact_heads
        || notation.is_pinned("bars")
    {
        return None;
    }
    let is_head = |word: &Word| word.name == rule.head.name;
    let repeats = match view.bodies_of(rule).collect::<Vec<_>>()[..] {
        [[operand], [head], [again]] | [[head], [operand], [again]] if is_head(head) => {
            operand.name == again.name
        }
        _ => false,
    };
    let other = Choice::by_hand("a terminal, which needs quotes");
    repeats.then(|| {
        Question::over(rule.span, Choice::BarsAreTerminals(false), other)
            .since("the rule repeats itself")
            .mild()
    })
}

/// The `s` in `letter -> … | q | r | s | t`, where `s` has a rule and the letters around it have none.
fn in_an_alphabet(view: &View, rule: &Rule) -> Option<Question> {
    const FEWEST_LETTERS: usize = 8;
    let letter = |body: &[Word]| match body {
        [only] if only.span.len() == 1 => Some((*only, view.text.as_bytes()[only.span.start as usize])),
        _ => None,
    };
    let letters: Vec<(Word, u8)> = view.bodies_of(rule).filter_map(letter).collect();
    let is_head = |&&(word, _): &&(Word, u8)| view.usage(word).is_head && !view.is_declared(word);
    let mut runs = letters.chunk_by(|left, right| left.1 + 1 == right.1);
    let &(head, _) = runs.find_map(|run| {
        let are_most_terminals = run.iter().filter(is_head).count() * 4 <= run.len();
        run.iter().find(is_head).filter(|_| run.len() >= FEWEST_LETTERS && are_most_terminals)
    })?;
    let other = Choice::by_hand("a terminal, which needs quotes");
    Some(
        Question::over(head.span, Choice::AsItIs("a nonterminal"), other)
            .since("it is one letter of an alphabet"),
    )
}

/// Finds a second grammar in the file: a title such as `simplified:`, and then the same heads again.
pub(super) fn second_grammar(view: &View) -> Option<Question> {
    /// How many titles are tried. Each costs a pass over the rules.
    const MOST_TITLES: usize = 20;
    let rules = &view.tree.rules;
    let (first, last) = (rules.first()?, rules.last()?);
    let heads = |rules: &[Rule]| rules.iter().map(|rule| rule.head.name).collect::<FxHashSet<Name>>();
    let starts_over = |title: &&Span| {
        let (above, below) = rules.split_at(rules.partition_point(|rule| rule.span.start < title.start));
        let (old, new) = (heads(above), heads(below));
        let repeated = old.intersection(&new).count();
        // Under a title such as `Lexicon:`, a head or two may get more rules.
        let has_the_same_top = below.iter().take(2).any(|rule| rule.head.name == first.head.name);
        repeated * 2 >= old.len()
            && (has_the_same_top || repeated * 2 > new.len())
            && new.contains(&first.head.name)
    };
    let titles = view
        .parsed
        .frame
        .passed_over
        .iter()
        .filter(|_| view.is_plain() && !view.notation.is_pinned("drafts"));
    let between = titles.filter(|title| first.span.start < title.start && title.start < last.span.start);
    let title = *between.take(MOST_TITLES).find(starts_over)?;
    let edits = Lines::new(view.parsed, view.text).comment_out_from(title.start);
    let question = Question::new(
        title,
        Choice::OneGrammar,
        Choice::Retyped("a second grammar, set aside in comments".to_owned(), edits),
    );
    Some(question.since("it has the same heads").guarding(vec![first.span.to(last.span)]))
}
