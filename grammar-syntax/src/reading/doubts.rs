//! Turning the doubts that the parsers record into questions.
//!
//! A [`Doubt`] or an [`Unclear`] is stored with its block, so an edit keeps it up to date in a file of any size. Its
//! text counts as unexplained, unless the rest of the file supports the reading that was taken.

use rustc_hash::FxHashMap;

use super::view::can_be_pinned;
use super::{Choice, Question, Spacing, Weights};
use crate::choice::operator_meaning;
use crate::parsed::Parsed;
use crate::{Doubt, Family, FormatNoteKind, ProblemKind, Span, Spelling, Unclear};

/// Further doubts are merged into one question. A file with so many is in another notation altogether.
const MOST_QUESTIONS: usize = 20;

/// One question for each doubt, at its first place.
pub(super) fn of_the_parser(parsed: &Parsed) -> Vec<Question> {
    let problems =
        parsed.tree.problems.iter().filter(|problem| !parsed.frame.passes_over(problem.span.start));
    let in_plain_rules = problems.filter_map(|problem| match problem.kind {
        ProblemKind::Doubt(doubt) => about_plain_rules(parsed, doubt, problem.span),
        _ => None,
    });
    let in_ebnf = parsed.tree.notes.iter().filter_map(|note| match note.kind {
        FormatNoteKind::Doubt(unclear) => about_ebnf(parsed, unclear, note.span),
        _ => None,
    });
    let mut questions: Vec<Question> = rules_behind_a_hash(parsed).into_iter().collect();
    let mut asked: FxHashMap<String, usize> = FxHashMap::default();
    for question in in_plain_rules.chain(in_ebnf) {
        let fresh = questions.len();
        let index = *asked.entry(question.in_words(&parsed.text)).or_insert(fresh.min(MOST_QUESTIONS));
        match questions.get_mut(index) {
            Some(earlier) => earlier.unexplained.extend(question.unexplained),
            None => questions.push(question),
        }
    }
    questions
}

/// Asks about rules that are all written as `#` comments. The survey reads them as rules, since the file has no others.
fn rules_behind_a_hash(parsed: &Parsed) -> Option<Question> {
    if parsed.notation.openings.arrow_after_hash.is_none() || parsed.notation.is_pinned("commented-rules") {
        return None;
    }
    let first = parsed.tree.rules.first()?.span;
    Some(Question::new(first, Choice::RulesBehindHash(true), Choice::RulesBehindHash(false)).mild())
}

fn about_plain_rules(parsed: &Parsed, doubt: Doubt, span: Span) -> Option<Question> {
    use Choice::*;
    let (notation, word) = (&parsed.notation, &*parsed.slice(span));
    let terminal = Choice::terminal(word);
    Some(match doubt {
        Doubt::LoneMark if notation.reads_as_empty(word) => {
            Question::new(span, Choice::empty(word), terminal)
        }
        Doubt::LoneMark => Question::over(span, lone_symbol(parsed, word)?, Choice::empty(word)),
        Doubt::Operator => Question::over(span, terminal, Format(Family::Ebnf)),
        Doubt::TrailingNumber => {
            Question::over(span, Weights(self::Weights::No), Weights(self::Weights::InBrackets))
        }
        Doubt::TouchingHash => Question::over(span, Comment("#"), terminal),
        Doubt::DoubleBar => Question::over(span, Choice::empty("||"), terminal),
        Doubt::LeadingBar => {
            let decorates = notation.leading_bar_decorates;
            let question =
                Question::new(span, LeadingBarDecorates(decorates), LeadingBarDecorates(!decorates));
            if decorates { question } else { question.guarding(vec![span]) }
        }
        Doubt::Commas => Question::over(span, CommasSeparate(false), CommasSeparate(true)),
        Doubt::WordInCompact => Question::over(span, Symbols(Spacing::Compact(Vec::new())), terminal),
        Doubt::MissingTerminator => {
            Question::new(span, Terminator(notation.terminator), Terminator(None)).since("this rule lacks it")
        }
        Doubt::InnerTerminator => Question::new(span, Terminator(notation.terminator), Terminator(None))
            .since("this body has it too"),
    })
}

/// What a word like `empty` is read as. None if it has a rule, which leaves no doubt.
fn lone_symbol(parsed: &Parsed, word: &str) -> Option<Choice> {
    let name = word.trim_matches(['<', '>']);
    let spellings = [Spelling::Bare, Spelling::Angled].map(|spelling| parsed.names.find(name, spelling));
    if parsed.tree.rules.iter().any(|rule| spellings.contains(&Some(rule.head.name))) {
        return None;
    }
    let is_nonterminal = name != word || parsed.notation.unruled(word) == crate::Unruled::Undefined;
    Some(if is_nonterminal { Choice::Nonterminal(word.to_owned()) } else { Choice::terminal(word) })
}

fn about_ebnf(parsed: &Parsed, unclear: Unclear, span: Span) -> Option<Question> {
    use Choice::*;
    let sign = &*parsed.slice(span);
    if parsed.notation.reads_as_empty(sign) {
        return None;
    }
    let terminal = if can_be_pinned(sign) { Choice::terminal(sign) } else { AsItIs("a terminal") };
    let operator = Operator(sign.to_owned());
    let (taken, other) = match unclear {
        Unclear::LineAsAlternative => (LinesContinue(false), LinesContinue(true)),
        Unclear::LineAsContinuation => (LinesContinue(true), LinesContinue(false)),
        Unclear::BarAsDecoration => (LeadingBarDecorates(true), LeadingBarDecorates(false)),
        Unclear::BarAfterEmpty => (LeadingBarDecorates(false), LeadingBarDecorates(true)),
        Unclear::LettersAsOption => (LettersAreClass(false), LettersAreClass(true)),
        Unclear::RangeAsClass => {
            (AsItIs("a class"), Choice::by_hand("an option, which is written `[ [0-9] ]`"))
        }
        Unclear::TwoBackslashes => {
            (AsItIs("one backslash"), Choice::by_hand(r"two, which are written `'\' '\'`"))
        }
        Unclear::CommentAsBody => (
            AsItIs("the arrow of an empty rule"),
            Choice::by_hand("that of a description, which is written `? … ?`"),
        ),
        Unclear::HeadAsRange => (AsItIs("a range where it is used"), Nonterminal(sign.to_owned())),
        Unclear::Call => (terminal, Choice::by_hand("a macro, which needs a rule for each use")),
        Unclear::BareBraces => (operator, Choice::by_hand("a group, which is written `( )`")),
        Unclear::ReadAsOperator => (operator, terminal),
        _ if operator_meaning(sign).is_some() => (terminal, operator),
        _ if sign == ";" => (terminal, Choice::by_hand("a comment, which is written `(* *)`")),
        _ if sign == "//" => (terminal, Choice::by_hand("a comment, which must not start with `|`")),
        _ if sign == "%prec" => {
            (terminal, Choice::by_hand("a precedence, which is read only in a Yacc file"))
        }
        _ if sign.starts_with(['.', '…']) => {
            (terminal, Choice::by_hand("a range, which needs one character at each end"))
        }
        _ => (terminal, Choice::by_hand("an operator that cfgls does not have")),
    };
    Some(match unclear {
        Unclear::LineAsAlternative | Unclear::BarAsDecoration => Question::new(span, taken, other),
        Unclear::TwoBackslashes | Unclear::CommentAsBody => Question::over(span, taken, other).mild(),
        _ => Question::over(span, taken, other),
    })
}
