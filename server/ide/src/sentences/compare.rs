//! Comparing the languages of two files.

use grammar_theory::{Cancel, Equivalence, Proof, Side, equivalence};

use super::letters::reach;
use super::pair::Pair;
use super::{DEFAULT_MAX_LENGTH, Verdict, regexes};
use crate::reading::premises;
use crate::symbols::characters::Grain;
use crate::transformations::require_whole;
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

fn without_sentence(verdict: &'static str, reason: String) -> CompareAnswer {
    CompareAnswer { verdict, sentence: None, sentence_as_text: None, is_in_first: false, reason }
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
    let Some((side, sentence)) = &result.search.difference else {
        let is_exact = approximation(first).or(approximation(second)).is_none();
        return Ok(match result.proof {
            Some(_) if is_exact && premises::is_empty(first) => {
                without_sentence("equal", "no difference: both languages are empty".to_owned())
            }
            Some(proof) if is_exact => {
                without_sentence("equal", format!("no difference: {}", in_words(proof)))
            }
            Some(_) => {
                without_sentence("unknown", "no difference, but an exception is only read roughly".to_owned())
            }
            None => without_sentence("unknown", what_was_tried(&result, max_length)),
        });
    };
    let [(has, owner), (lacks, _)] = if *side == Side::First { files } else { [files[1], files[0]] };
    let shown = pair.show(owner, sentence);
    let clause = if sentence.len() <= result.search.equal_below {
        "a shortest difference".to_owned()
    } else {
        format!("a shorter one may exist; {}", listed_so_far(&result))
    };
    let reason = format!("`{shown}` is in {has} but not in {lacks} ({clause})");
    Ok(CompareAnswer {
        verdict: "different",
        sentence: Some(pair.words(sentence)),
        sentence_as_text: Some(shown),
        is_in_first: *side == Side::First,
        reason,
    })
}

fn in_words(proof: Proof) -> &'static str {
    match proof {
        Proof::Finite => "both languages are finite, and were compared whole",
        Proof::Ll1 => {
            "the languages are equal, since both grammars are LL(1) and their parsers accept the same"
        }
        _ => "the languages are equal, since the grammars are the same up to names once simplified",
    }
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
    reason += &format!(
        "; longer sentences are too many to list, and {} from both sides showed none either",
        plural(result.search.samples, "random one")
    );
    if result.probes > 0 {
        reason += &format!(
            "; nor did {} through the productions of both show any",
            plural(result.probes, "sentence")
        );
    }
    reason
}
