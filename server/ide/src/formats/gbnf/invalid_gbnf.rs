//! `invalid-gbnf`: what llama.cpp refuses. A name without a rule and a repetition of nothing have codes of their own.

use grammar_syntax::{FormatNote, FormatNoteKind, GbnfFault, Pattern, Span};
use grammar_theory::{Nonterminal, Production};

use super::long_chain::{LONGEST_CHAIN, head_of_a_long_chain};
use super::{ROOT, is_gbnf_name};
use crate::findings::Message;
use crate::report::Report;
use crate::symbols::empty_round::empty_round;
use crate::wording::derivations::show_left_recursion;
use crate::wording::phrases::{clipped, show};
use crate::{Analysis, Severity};

pub(crate) enum Fault<'a> {
    Written(&'a FormatNote, GbnfFault),
    NoRoot,
    Name(Nonterminal),
    /// The index of a second rule for one head.
    SecondRule(usize),
    /// `<name>`, where `name` has a rule.
    Angled(Nonterminal),
    LeftRecursion(Production),
    /// The head of too long a chain of rules that each begin with the next.
    LongChain(Nonterminal),
}

impl Fault<'_> {
    /// Whether today's llama.cpp loads the file all the same.
    fn is_only_a_warning(&self) -> bool {
        matches!(self, Fault::Written(_, GbnfFault::EmptyClass | GbnfFault::TooNew | GbnfFault::IgnoredBound))
    }
}

pub(super) fn check(analysis: &Analysis, report: &mut Report) {
    for (span, fault) in faults(analysis) {
        let limit = if fault.is_only_a_warning() { Severity::Warning } else { Severity::Error };
        report.add_at_most(limit, span, || describe(analysis, span, &fault));
    }
}

pub(crate) fn faults(analysis: &Analysis) -> Vec<(Span, Fault<'_>)> {
    let (tree, mut faults) = (analysis.tree(), Vec::new());
    for note in &tree.notes {
        if let FormatNoteKind::NotGbnf(fault) = note.kind {
            faults.push((note.span, Fault::Written(note, fault)));
        }
    }
    if analysis.head_with_name(ROOT).is_none() && !analysis.has_declared_start() {
        faults.push((analysis.span_of(analysis.grammar.start()), Fault::NoRoot));
    }
    let misnamed = analysis.named().filter(|&symbol| !is_gbnf_name(analysis.name(symbol)));
    faults.extend(misnamed.map(|symbol| (analysis.span_of(symbol), Fault::Name(symbol))));
    for (index, rule) in tree
        .rules
        .iter()
        .enumerate()
        .filter(|(_, rule)| analysis.span_of(analysis.head_of(rule)) != rule.head.span)
    {
        faults.push((rule.head.span, Fault::SecondRule(index)));
    }
    for token in analysis.terminals().filter(|&terminal| analysis.pattern(terminal) == Some(Pattern::Opaque))
    {
        let head = analysis.head_with_name(analysis.name(token).trim_matches(['<', '>']));
        faults.extend(head.map(|head| (analysis.span_of(token), Fault::Angled(head))));
    }
    let recursive =
        analysis.left_recursion().productions().filter(|&production| analysis.is_alternative(production));
    faults.extend(
        recursive.map(|production| (analysis.production_span(production), Fault::LeftRecursion(production))),
    );
    faults
        .extend(head_of_a_long_chain(analysis).map(|head| (analysis.span_of(head), Fault::LongChain(head))));
    faults
}

/// Why llama.cpp refuses the file, under any code.
pub(crate) fn first_objection(analysis: &Analysis) -> Option<String> {
    let undefined = analysis.named().find(|&symbol| !analysis.grammar.is_defined(symbol));
    let endless =
        analysis.helpers().map(|(symbol, _)| symbol).find(|&symbol| empty_round(analysis, symbol).is_some());
    let refused = faults(analysis).into_iter().find(|(_, fault)| !fault.is_only_a_warning());
    refused
        .map(|(span, fault)| describe(analysis, span, &fault).text)
        .or(undefined.map(|symbol| format!("`{}` has no rule", show(analysis, symbol))))
        .or(endless.map(|symbol| format!("`{}` repeats something that can be empty", show(analysis, symbol))))
}

fn describe(analysis: &Analysis, span: Span, fault: &Fault) -> Message {
    let found = clipped(analysis.document().slice(span));
    match *fault {
        Fault::Written(_, fault) => {
            let (text, help) = words_for(fault, &found);
            Message::new(text).help(help)
        }
        Fault::NoRoot => Message::new("llama.cpp starts at `root`, which has no rule")
            .help(format!("add `root ::= {found}`")),
        Fault::Name(symbol) => Message::about(symbol, format!("llama.cpp refuses the name `{found}`"))
            .help("a name has only ASCII letters, digits and `-`"),
        Fault::SecondRule(index) => {
            let head = analysis.head_of(&analysis.tree().rules[index]);
            Message::about(head, format!("`{found}` has a rule already, and llama.cpp keeps only the last"))
                .related(analysis.span_of(head), "the first rule".into())
                .help("write all its alternatives in one rule")
        }
        Fault::Angled(head) => Message::new(format!("llama.cpp reads `{found}` as a token of the model"))
            .help(format!("write `{}` for the nonterminal", show(analysis, head))),
        Fault::LongChain(head) => {
            let text = format!(
                "llama.cpp refuses a chain of over {LONGEST_CHAIN} rules that each begin with the next, as from `{found}`"
            );
            Message::about(head, text).help("inline some of them")
        }
        Fault::LeftRecursion(production) => {
            let text =
                format!("llama.cpp refuses left recursion: {}", show_left_recursion(analysis, production));
            Message::about(analysis.grammar.head(production), text)
                .help("run `cfgls transform remove-left-recursion`")
        }
    }
}

fn words_for(fault: GbnfFault, found: &str) -> (String, &'static str) {
    let refuses = |what: &str| format!("llama.cpp refuses {what}");
    match fault {
        GbnfFault::Arrow => (refuses(&format!("the arrow `{found}`")), "write `::=`"),
        GbnfFault::Comment => (refuses("this kind of comment"), "start it with `#`"),
        GbnfFault::Quotes => {
            (refuses(&format!("the literal `{found}`")), "write it in straight double quotes")
        }
        GbnfFault::EmptyClass => (
            format!("llama.cpp takes `{found}` for nothing at all"),
            "write `.` for any character, or `\"\"` for none",
        ),
        GbnfFault::TooNew => (
            format!("older versions of llama.cpp refuse `{found}`"),
            "they have no escape for `-`, and no count from 2000 on",
        ),
        GbnfFault::IgnoredBound => (
            format!("llama.cpp ignores the upper bound of `{found}`, and its older versions refuse it"),
            "a bound is at most 2000",
        ),
        GbnfFault::Escape | GbnfFault::UnknownEscape => (
            refuses(&format!("an escape in `{found}`")),
            r#"it has \n \r \t \\ \" \[ \] \x41 \u0041 and \U00000041"#,
        ),
        GbnfFault::Space => (refuses("this kind of space"), "write spaces or tabs"),
        GbnfFault::Count => (
            refuses(&format!("the count `{found}`")),
            "a count starts with a number, and is at most 2000, also when multiplied by those in its operand",
        ),
        GbnfFault::LeadingBar => {
            (refuses("a line that starts with a bar outside brackets"), "end the line above with the bar")
        }
        GbnfFault::WrappedLine => (
            "for llama.cpp the rule ends on the line above".to_owned(),
            "join the lines, or put the body in parentheses",
        ),
        GbnfFault::OpenEnd => (
            format!("after this `{found}`, llama.cpp reads the next rule as more of this one"),
            "write `\"\"` for an empty alternative",
        ),
        GbnfFault::NothingRepeated => {
            (refuses(&format!("`{found}` after an empty literal or class")), "remove both")
        }
        _ => (
            format!("GBNF has no `{found}` here"),
            "a rule is a name, `::=`, and literals, classes, names and groups",
        ),
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::Code;
    use crate::testing::{not_reported, reported};

    #[test]
    fn the_start_must_be_root() {
        reported(
            Code::InvalidGbnf,
            "# cfgls: format=gbnf\ntop ::= \"a\"\n",
            expect![[r#"
            «top» llama.cpp starts at `root`, which has no rule
        "#]],
        );
        not_reported(Code::InvalidGbnf, "# cfgls: format=gbnf\nroot ::= \"a\"\n");
    }

    #[test]
    fn what_only_older_versions_refuse_says_so() {
        let text = "# cfgls: format=gbnf\nroot ::= \"a\\-b\" [\\-] \"c\"{2000} \"d\"{1,5000} [^] [^\\uD800-\\uDFFF]\n";
        reported(
            Code::InvalidGbnf,
            text,
            expect![[r#"
            «"a\-b"» older versions of llama.cpp refuse `"a\-b"`
            «\-» older versions of llama.cpp refuse `\-`
            «{2000}» older versions of llama.cpp refuse `{2000}`
            «{1,5000}» llama.cpp ignores the upper bound of `{1,5000}`, and its older versions refuse it
            «[^]» llama.cpp takes `[^]` for nothing at all
        "#]],
        );
    }
}
