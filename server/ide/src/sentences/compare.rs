//! Comparing the languages of two files.

use grammar_theory::{Cancel, Equivalence, Proof, Side, Terminal, equivalence};

use super::letters::reach;
use super::pair::Pair;
use super::{DEFAULT_MAX_LENGTH, Verdict, regexes};
use crate::reading::premises;
use crate::refusal::require_whole;
use crate::symbols::characters::Grain;
use crate::wording::approximation::approximation;
use crate::wording::phrases::plural;
use crate::{Analysis, Refusal};

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CompareAnswer {
    /// `equal`, `different` or `unknown`. The first comes only with a proof.
    pub verdict: &'static str,
    /// The terminals of a sentence that only one of the two has.
    pub sentence: Option<Vec<String>>,
    /// The same as one line.
    pub sentence_as_text: Option<String>,
    /// Whether the first file is the one that has it.
    pub is_in_first: bool,
    pub reason: String,
    /// The name of the method that has proved them equal.
    pub proof: Option<&'static str>,
    /// The length up to which all sentences were listed, and agree.
    pub equal_up_to: Option<usize>,
}

/// Looks for a sentence that only one of two files has. Each file comes with its name for messages. Terminals match by
/// name, so the notations may differ. `progress` gets each length as it is begun.
pub fn compare(
    files: [(&str, &Analysis); 2],
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Verdict, Refusal> {
    let answer = compare_deeply(files, max_length, cancel, progress)?;
    Ok(Verdict { is_finding: answer.sentence.is_some(), summary: answer.reason, trees: Vec::new() })
}

/// Like [`compare`], with the answer in fields. With a `max_length` below the default, it asks only about sentences up
/// to that length.
pub fn compare_deeply(
    files: [(&str, &Analysis); 2],
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<CompareAnswer, Refusal> {
    let [(_, first), (_, second)] = files;
    require_whole(first).and(require_whole(second))?;
    let mut answer = compare_with_regexes(files, max_length, cancel, progress)?;
    let lacks_rules = |analysis: &Analysis| !premises::awaited_symbols(analysis).is_empty();
    for (index, (name, analysis)) in files.into_iter().enumerate() {
        let has_the_sentence = answer.sentence.is_some() && answer.is_in_first == (index == 0);
        let is_already_called_empty = answer.verdict == "equal" && !lacks_rules(analysis);
        let premise = if has_the_sentence || is_already_called_empty {
            premises::of_a_witness(analysis)
        } else {
            premises::of_the_language(analysis)
        };
        answer.reason = premises::qualified(answer.reason, premise.map(|it| format!("in {name}, {it}")));
        if let Some(premise) = premises::of_the_start(analysis) {
            answer.reason = premises::qualified(answer.reason, Some(format!("in {name}, {premise}")));
            if answer.verdict == "equal" {
                answer.verdict = "unknown";
            }
        }
    }
    // If both languages are empty only because rules are missing, "equal" would mislead.
    if answer.verdict == "equal" && premises::is_empty(first) && (lacks_rules(first) || lacks_rules(second)) {
        answer.verdict = "unknown";
    }
    answer.proof = answer.proof.filter(|_| answer.verdict == "equal");
    Ok(answer)
}

/// Grammars that are equal with each regular expression as one word are equal. Any other verdict on them must come
/// from what the expressions match.
fn compare_with_regexes(
    files: [(&str, &Analysis); 2],
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<CompareAnswer, Refusal> {
    let [(_, first), (_, second)] = files;
    let own_grain = [Grain::Text, Grain::Words]
        .into_iter()
        .find(|&grain| [first, second].iter().any(|analysis| analysis.file_format().grain() == Some(grain)));
    let compare_in = |grain| compare_as_read(files, grain, max_length, cancel, progress);
    if !regexes::occur_in(first) && !regexes::occur_in(second) {
        return compare_in(own_grain);
    }
    if own_grain == Some(Grain::Words) && !regexes::are_also_literals([first, second]) {
        let as_words = compare_in(own_grain)?;
        if as_words.verdict == "equal" {
            return Ok(as_words);
        }
    }
    if let Some(reason) = regexes::one_not_understood(first).or(regexes::one_not_understood(second)) {
        return Ok(without_sentence("unknown", format!("no difference is known, since {reason}")));
    }
    let as_text = compare_in(Some(Grain::Text))?;
    if as_text.verdict == "equal" && own_grain == Some(Grain::Words) {
        let reason = "no difference as text, but the regular expressions may cut it into other words";
        return Ok(without_sentence("unknown", reason.to_owned()));
    }
    Ok(as_text)
}

pub(crate) fn without_sentence(verdict: &'static str, reason: String) -> CompareAnswer {
    CompareAnswer {
        verdict,
        sentence: None,
        sentence_as_text: None,
        is_in_first: false,
        reason,
        proof: None,
        equal_up_to: None,
    }
}

fn compare_as_read(
    files: [(&str, &Analysis); 2],
    grain: Option<Grain>,
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<CompareAnswer, Refusal> {
    let [(_, first), (_, second)] = files;
    let pair = Pair::new(first, second, grain)?;
    let is_bounded = max_length < DEFAULT_MAX_LENGTH;
    let max_length = reach(&pair.grammars(), pair.grain(), max_length);
    let result = equivalence(pair.grammars(), max_length, is_bounded, cancel, progress)?;
    let spell =
        |side: usize, sentence: &[Terminal]| (pair.words(sentence), pair.show(files[side].1, sentence));
    let mut answer = answer_of(&result, files.map(|(name, _)| name), max_length, spell);
    if answer.verdict == "equal" && approximation(first).or(approximation(second)).is_some() {
        return Ok(without_sentence(
            "unknown",
            "no difference, but an exception is only read roughly".to_owned(),
        ));
    }
    if answer.verdict == "equal" && premises::is_empty(first) {
        answer.reason = "no difference: both languages are empty".to_owned();
    }
    Ok(answer)
}

/// `spell` gets the index of the side that has a sentence, and gives its words and its text.
pub(crate) fn answer_of(
    result: &Equivalence,
    names: [&str; 2],
    max_length: usize,
    spell: impl Fn(usize, &[Terminal]) -> (Vec<String>, String),
) -> CompareAnswer {
    let Some((side, sentence)) = &result.search.difference else {
        let Some((name, method)) = result.proof.map(in_words) else {
            let equal_up_to = result.search.equal_below.checked_sub(1);
            return CompareAnswer {
                equal_up_to,
                ..without_sentence("unknown", what_was_tried(result, max_length))
            };
        };
        return CompareAnswer {
            proof: Some(name),
            ..without_sentence("equal", format!("no difference: {method}"))
        };
    };
    let (has, lacks) = (names[*side as usize], names[1 - *side as usize]);
    let (words, shown) = spell(*side as usize, sentence);
    let clause = if sentence.len() <= result.search.equal_below {
        "a shortest difference".to_owned()
    } else {
        format!("a shorter one may exist; {}", listed_so_far(result))
    };
    let reason = format!("`{shown}` is in {has} but not in {lacks} ({clause})");
    CompareAnswer {
        sentence: Some(words),
        sentence_as_text: Some(shown),
        is_in_first: *side == Side::First,
        ..without_sentence("different", reason)
    }
}

/// The method's name, and what a student is told.
fn in_words(proof: Proof) -> (&'static str, String) {
    let (name, reason) = match proof {
        Proof::Finite => return ("finite", "both languages are finite, and were compared whole".to_owned()),
        Proof::Ll1 => ("ll1", "both grammars are LL(1) and their parsers accept the same"),
        Proof::Rewrite => ("rewrite", "one grammar is a standard transformation of the other"),
        Proof::Regular => ("regular", "both are regular and have the same finite automaton"),
        Proof::Bounded => {
            ("bounded", "both are a few words in a fixed order, each repeated, and the counts are the same")
        }
        Proof::Counting => ("counting", "both have just the words with the same balance of letters"),
        Proof::Induction => ("induction", "each derives all that the other does, by induction on the length"),
        _ => ("same-shape", "the grammars are the same up to names once simplified"),
    };
    (name, format!("the languages are equal, since {reason}"))
}

fn listed_so_far(result: &Equivalence) -> String {
    match result.search.equal_below.checked_sub(1) {
        Some(length) => format!("no difference up to length {length}"),
        None => "no length could be listed in full".to_owned(),
    }
}

fn what_was_tried(result: &Equivalence, max_length: usize) -> String {
    let mut reason = listed_so_far(result);
    if result.search.equal_below > max_length {
        return reason;
    }
    reason += "; longer sentences are too many to list";
    if result.search.samples > 0 {
        reason += &format!(
            ", and {} from both sides showed none either",
            plural(result.search.samples, "random one")
        );
    }
    if result.probes > 0 {
        reason += &format!(
            "; nor did {} through the productions of both show any",
            plural(result.probes, "sentence")
        );
    }
    reason
}
