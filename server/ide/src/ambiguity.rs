//! Whether a grammar is ambiguous. A parser table may prove that it is not, or lead to a long sentence with two
//! trees. Trying the sentences in order of length finds a shortest one.

use grammar_theory::{Ambiguity, Cancel, Decision, Method, Terminal, Tree, decide_ambiguity, find_ambiguity};
use serde::Serialize;

use crate::declared::Declared;
use crate::reading::premises;
use crate::refusal::require_whole;
use crate::sentences::derivation::Derivation;
use crate::sentences::letters::{join_letters, lettered_grammar, reach};
use crate::sentences::text::show_sentence;
use crate::sentences::{DEFAULT_MAX_LENGTH, ParseTree, Verdict, regexes};
use crate::symbols::characters::{Grain, Lettered};
use crate::tables::fresh_table;
use crate::{Analysis, Refusal};

/// Serialises as the object of `cfgls ambiguity --format json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct AmbiguityAnswer {
    /// `ambiguous`, `unambiguous` or `unknown`.
    pub verdict: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sentence: Option<Vec<String>>,
    pub reason: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub trees: Vec<ParseTree>,
    /// The leftmost derivation of each tree, as its sentential forms.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub derivations: Vec<Vec<String>>,
}

impl From<AmbiguityAnswer> for Verdict {
    fn from(answer: AmbiguityAnswer) -> Self {
        let summary = if answer.verdict == "unknown" {
            answer.reason
        } else {
            format!("{}: {}", answer.verdict, answer.reason)
        };
        Verdict { is_finding: answer.sentence.is_some(), summary, trees: answer.trees }
    }
}

pub(crate) fn ambiguity(
    analysis: &Analysis,
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<Verdict, Refusal> {
    ambiguity_answer(analysis, max_length, cancel, progress).map(Verdict::from)
}

pub(crate) fn ambiguity_answer(
    analysis: &Analysis,
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<AmbiguityAnswer, Refusal> {
    require_whole(analysis)?;
    let answer = ambiguity_with_regexes(analysis, max_length, cancel, progress)?;
    if answer.sentence.is_some() {
        let reason = premises::qualified(answer.reason, premises::of_a_witness(analysis));
        return Ok(AmbiguityAnswer { reason, ..answer });
    }
    let Some(premise) = premises::of_the_language(analysis).or(premises::of_the_start(analysis)) else {
        return Ok(answer);
    };
    let found =
        if answer.verdict == "unknown" { &answer.reason } else { "no ambiguous sentence as it stands" };
    Ok(without_sentence("unknown", format!("{found}; but {premise}")))
}

/// Two trees over words are two trees. But regular expressions may match the same text, so without those, the text
/// decides.
fn ambiguity_with_regexes(
    analysis: &Analysis,
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<AmbiguityAnswer, Refusal> {
    let search_in = |grain| ambiguity_as_read(analysis, grain, max_length, cancel, progress);
    let as_words = search_in(analysis.file_format().grain())?;
    if as_words.sentence.is_some() || !regexes::occur_in(analysis) {
        return Ok(as_words);
    }
    let unknown = |reason: &str| {
        Ok(without_sentence("unknown", format!("no ambiguous sentence of words was found, but {reason}")))
    };
    if let Some(reason) = regexes::one_not_understood(analysis) {
        return unknown(&reason);
    }
    let as_text = search_in(Some(Grain::Text))?;
    match &as_text.trees[..] {
        // The trees part only inside one expression, as in `/a*a*/`.
        [one, other] if one == other => unknown("a regular expression can match one text in two ways"),
        // As text a token is its name, which says nothing of what it matches.
        [_, _] if analysis.terminals().any(|terminal| analysis.is_token(terminal)) => {
            unknown("a regular expression may match what a token does")
        }
        _ => Ok(as_text),
    }
}

fn ambiguity_as_read(
    analysis: &Analysis,
    grain: Option<Grain>,
    max_length: usize,
    cancel: &Cancel,
    progress: &dyn Fn(usize),
) -> Result<AmbiguityAnswer, Refusal> {
    let lettered = grain.map(|grain| lettered_grammar(analysis, grain)).transpose()?;
    let lettered = lettered.as_deref();
    let grammar = lettered.map_or(&analysis.grammar, |lettered| &lettered.grammar);
    let decision = decide_ambiguity(grammar, cancel)?;
    if let Some(reason) = proof(&decision) {
        let clause = if analysis.file_format().has_code(analysis) {
            ", once actions and declarations are left aside"
        } else {
            ""
        };
        return Ok(without_sentence("unambiguous", reason + clause));
    }
    let is_bounded = max_length < DEFAULT_MAX_LENGTH;
    let max_length = reach(&[grammar], grain, max_length);
    let from_table = decision.found.filter(|(sentence, _)| !is_bounded || sentence.len() <= max_length);
    let longest_needed =
        from_table.as_ref().map_or(max_length, |(sentence, _)| max_length.min(sentence.len()));
    let by_length = find_ambiguity(grammar, longest_needed, cancel, progress)?;
    let mut answer = match (&by_length.found, &from_table) {
        (Some(found), _) => two_trees(analysis, found, lettered, "is a shortest sentence with two trees"),
        (None, Some(found)) => two_trees(analysis, found, lettered, "has two trees"),
        (None, None) => return Ok(nothing_found(&by_length, max_length)),
    };
    if Declared::new(analysis).has_levels()
        && fresh_table(analysis, Method::Lalr, cancel, &|_| {}).is_ok_and(|table| table.holds())
    {
        answer.reason += ", though precedence leaves the parser no choice";
    }
    Ok(answer)
}

fn two_trees(
    analysis: &Analysis,
    (sentence, trees): &(Vec<Terminal>, [Tree; 2]),
    lettered: Option<&Lettered>,
    claim: &str,
) -> AmbiguityAnswer {
    let (words, shown) = match lettered {
        Some(lettered) => {
            (lettered.spell(sentence), join_letters(analysis, &lettered.spell(sentence), lettered.grain))
        }
        None => (
            sentence.iter().map(|&terminal| analysis.name(terminal).to_owned()).collect(),
            show_sentence(analysis, sentence),
        ),
    };
    let own = trees
        .each_ref()
        .map(|tree| lettered.map_or_else(|| (tree.clone(), Vec::new()), |it| it.fold(tree, &words)));
    let trees = own.iter().map(|(tree, texts)| ParseTree::new(analysis, tree, texts)).collect();
    let derivations = own.iter().map(|(tree, _)| Derivation::new(analysis, tree, false).map(|it| it.texts()));
    let derivations = derivations.collect::<Result<_, _>>().unwrap_or_default();
    AmbiguityAnswer {
        verdict: "ambiguous",
        sentence: Some(words),
        reason: format!("`{shown}` {claim}"),
        trees,
        derivations,
    }
}

fn proof(decision: &Decision) -> Option<String> {
    match decision.without_conflicts {
        Some(method) => Some(format!("its {method} table has no conflict")),
        None if decision.has_only_harmless_conflicts => {
            Some(format!("no conflict of its {} table can lead to two trees", Method::Lalr))
        }
        None => None,
    }
}

fn nothing_found(search: &Ambiguity, max_length: usize) -> AmbiguityAnswer {
    if search.is_exhaustive {
        return without_sentence(
            "unambiguous",
            "the language is finite, and each sentence has one tree".to_owned(),
        );
    }
    let searched =
        format!("no ambiguous sentence up to length {}", search.unambiguous_below.saturating_sub(1));
    let is_cut_short = search.unambiguous_below <= max_length;
    without_sentence(
        "unknown",
        if is_cut_short { searched + "; longer sentences are too many to search" } else { searched },
    )
}

fn without_sentence(verdict: &'static str, reason: String) -> AmbiguityAnswer {
    AmbiguityAnswer { verdict, sentence: None, reason, trees: Vec::new(), derivations: Vec::new() }
}
