//! What a wrong answer is told.

use grammar_theory::internal::{Differences, differences, most_to_blame};
use grammar_theory::{Cancel, Parser, Production, Terminal};

use super::{Matched, Standard};
use crate::reading::premises;
use crate::sentences::derivation::Derivation;
use crate::wording::phrases::show_production;
use crate::{Analysis, CompareAnswer};

const MOST_LENGTHS_SHOWN: usize = 6;
const MOST_STEPS_SHOWN: usize = 12;

#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Feedback {
    /// Up to five shortest sentences that the file lacks, and as many that it has too many.
    pub missing: Vec<Vec<String>>,
    pub extra: Vec<Vec<String>>,
    /// Both in one sentence.
    pub summary: String,
    /// The counts by length, the derivation of an extra sentence, and what is most to blame for it.
    pub details: Vec<String>,
    pub(crate) blamed: Option<Production>,
    pub(crate) derivation: Option<String>,
}

/// None unless `answer`, which is from [`judge`](super::judge), has a difference.
pub fn feedback(
    standard: Standard,
    file: &Analysis,
    answer: &CompareAnswer,
    max_length: usize,
    cancel: &Cancel,
) -> Option<Feedback> {
    let (witness, shown) = (answer.sentence.as_ref()?, answer.sentence_as_text.as_ref()?);
    let matched = Matched::new(standard, file);
    let numbered = |matched: &Matched| -> Option<Vec<Terminal>> {
        witness
            .iter()
            .map(|word| matched.names.iter().position(|name| name == word).map(Terminal::new))
            .collect()
    };
    let Some((witness, matched)) = matched.as_ref().and_then(numbered).zip(matched) else {
        let mut feedback = Feedback {
            summary: side_in_words(&[format!("`{shown}`")], answer.is_in_first, false),
            ..Feedback::default()
        };
        if answer.is_in_first { &mut feedback.missing } else { &mut feedback.extra }.push(witness.clone());
        return Some(feedback);
    };
    let mut found = differences(matched.reference(), &matched.grammar, max_length, cancel);
    let its_side = if answer.is_in_first { &mut found.missing } else { &mut found.extra };
    if its_side.is_empty() {
        its_side.push(witness);
    }
    let blamed = most_to_blame(matched.reference(), &matched.grammar, &found.extra, cancel);
    let blame = blamed.map(|production| {
        let line = file.line_number(file.production_span(production).start);
        format!("most to blame: `{}` on line {line}", show_production(file, production))
    });
    let derivation = derivation(&matched, &found, cancel);
    let details = [counts_in_words(&found), derivation.clone(), blame];
    let [missing, extra] =
        [&found.missing, &found.extra].map(|all| all.iter().map(|it| matched.words(it)).collect());
    Some(Feedback {
        missing,
        extra,
        summary: summary(&matched, &found, cancel),
        details: details.into_iter().flatten().collect(),
        blamed,
        derivation,
    })
}

fn summary(matched: &Matched, found: &Differences, cancel: &Cancel) -> String {
    let total = |side: usize| found.counts.iter().map(|counts| counts[side]).sum::<usize>();
    let sides =
        [&found.missing, &found.extra].into_iter().enumerate().filter(|(_, sentences)| !sentences.is_empty());
    let in_words = sides.map(|(side, sentences)| {
        let shown: Vec<_> = sentences.iter().map(|it| format!("`{}`", matched.show(it))).collect();
        side_in_words(&shown, side == 0, total(side) > shown.len())
    });
    let in_words = in_words.collect::<Vec<_>>().join(", and ");
    if premises::is_empty(matched.file) {
        return format!("it generates nothing, so {in_words}");
    }
    if found.counts.first().is_none_or(|&[missing, extra]| missing + extra != 1) || total(0) + total(1) != 1 {
        return in_words;
    }
    let only = format!("only {} is {}", matched.show(&[]), if total(0) == 1 { "missing" } else { "extra" });
    if is_right_but_for_the_empty_sentence(matched, total(0) == 1, cancel) {
        only
    } else {
        format!("{only} up to length {}", found.counts.len() - 1)
    }
}

fn is_right_but_for_the_empty_sentence(matched: &Matched, is_meant: bool, cancel: &Cancel) -> bool {
    let corrected = grammar_theory::internal::with_the_empty_sentence(&matched.grammar, is_meant);
    corrected.is_some_and(|it| {
        matched.reference().compare(&it, 0, true, cancel).is_ok_and(|result| result.proof.is_some())
    })
}

fn side_in_words(sentences: &[String], is_missing: bool, has_more: bool) -> String {
    let (more, verb) = (
        if has_more { " and more" } else { "" },
        if sentences.len() == 1 && !has_more { "is" } else { "are" },
    );
    format!("{}{more} {verb} {}", sentences.join(", "), if is_missing { "missing" } else { "extra" })
}

fn counts_in_words(found: &Differences) -> Option<String> {
    let differing =
        found.counts.iter().enumerate().filter(|&(_, &counts)| counts != [0, 0]).take(MOST_LENGTHS_SHOWN);
    let of_a_length = |(length, counts): (usize, &[usize; 2])| {
        let sides = counts.iter().zip(["missing", "extra"]).filter(|&(&count, _)| count > 0);
        format!(
            "length {length}: {}",
            sides.map(|(count, side)| format!("{count} {side}")).collect::<Vec<_>>().join(", ")
        )
    };
    Some(differing.map(of_a_length).collect::<Vec<_>>().join("; ")).filter(|text| !text.is_empty())
}

fn derivation(matched: &Matched, found: &Differences, cancel: &Cancel) -> Option<String> {
    let sentence = found.extra.first().filter(|_| matched.has_own_terminals)?;
    let tree = matched.file.parser().parse(sentence, Parser::MOST_STEPS, cancel).ok()?.ok()?.tree().ok()?;
    let mut forms = Derivation::new(matched.file, &tree, false).ok()?.texts();
    if forms.len() > MOST_STEPS_SHOWN {
        forms.splice(MOST_STEPS_SHOWN - 2..forms.len() - 1, ["…".to_owned()]);
    }
    Some(format!("`{}` is derived as `{}`", matched.show(sentence), forms.join(" ⇒ ")))
}
