//! The answer of `cfgls parse`, for people.

use std::io;

use anstream::{AutoStream, ColorChoice};
use grammar_ide::internal::{Derivation, cyk_table};
use grammar_ide::{Analysis, Cancel, Parsed, Probability, Refusal};

use super::{Answer, Parse};
use crate::cli::report::note;

pub(super) fn answer(options: &Parse, analysis: &Analysis, sentence: &str) -> Answer {
    let cancel = Cancel::default();
    if options.probability {
        return probability(options, analysis, sentence);
    }
    // The best tree needs no forest of all the others, which a treebank's grammar makes huge.
    if options.tree
        && !(options.derivation || options.cyk)
        && let Ok(Probability { best_tree: Some(tree), .. }) = analysis.probability(sentence, &cancel)
    {
        return Ok((true, tree.to_string()));
    }
    let mut parts = Vec::new();
    if options.cyk {
        parts.push(cyk_table(analysis, sentence, &cancel)?.to_text() + "\n");
    }
    let parsed = analysis.parse(sentence, &cancel)?;
    if options.count {
        return Ok((parsed.is_accepted(), parsed.count()?));
    }
    if !parsed.is_accepted() || !(options.tree || options.trees.is_some() || options.derivation) {
        parts.push(verdict(options, &parsed)?);
    } else if options.derivation {
        for derivation in parsed.derivations(options.rightmost).take(options.most_trees()) {
            parts.push(marked(&derivation?) + "\n");
        }
    } else {
        if options.tree && options.has_one_sentence() && parsed.count().is_ok_and(|count| count != "1") {
            note(&format!("{}: `--trees N` prints more than one", parsed.summary(&cancel)?));
        }
        for tree in parsed.weighed_trees().take(options.most_trees()) {
            let (tree, probability) = tree?;
            note_probability(options, probability.as_deref());
            parts.push(tree.to_string());
        }
    }
    Ok((parsed.is_accepted(), parts.join("\n")))
}

/// Where the output has no place for it.
pub(super) fn note_probability(options: &Parse, probability: Option<&str>) {
    if let Some(probability) = probability.filter(|_| options.has_one_sentence()) {
        note(&format!("a tree has the probability {probability}"));
    }
}

/// One line for each sentence, unless that is a whole file.
pub(super) fn verdict(options: &Parse, parsed: &Parsed) -> Result<String, Refusal> {
    let (cancel, summary) = (Cancel::default(), parsed.summary(&Cancel::default())?);
    let Some(rejection) = options.has_one_sentence().then(|| parsed.rejection_in_full(&cancel)).flatten()
    else {
        return Ok(summary);
    };
    let rule = rejection.rule.map_or(String::new(), |rule| format!(", in the rule of `{rule}`"));
    let place =
        format!("at line {}, column {}{rule}\n{}", rejection.line, rejection.column, rejection.excerpt);
    if options.text.is_some() {
        return Ok(format!("{summary}\n{place}"));
    }
    note(&place);
    Ok(summary)
}

/// In a terminal, the symbol that each step replaces is underlined.
fn marked(derivation: &Derivation) -> String {
    let is_plain = AutoStream::choice(&io::stdout()) == ColorChoice::Never;
    let form = |[before, replaced, after]: &[String; 3]| {
        if is_plain {
            format!("{before}{replaced}{after}")
        } else {
            format!("{before}\x1b[4m{replaced}\x1b[24m{after}")
        }
    };
    derivation.parts().map(form).collect::<Vec<_>>().join("\n⇒ ")
}

fn probability(options: &Parse, analysis: &Analysis, sentence: &str) -> Answer {
    let cancel = Cancel::default();
    let found = analysis.probability(sentence, &cancel)?;
    if options.has_one_sentence() && !found.is_zero {
        note("the probability of all the sentence's trees, and that of its best tree");
    } else if options.has_one_sentence()
        && let Ok(summary) = analysis.parse(sentence, &cancel).and_then(|parsed| parsed.summary(&cancel))
    {
        note(&summary);
    }
    Ok((!found.is_zero, format!("{} {}", found.total, found.of_best_tree)))
}
