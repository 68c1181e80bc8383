//! What each terminal of a file stands for.

use grammar_syntax::Pattern;
use grammar_theory::{Halt, Terminal};

use super::class::only;
use super::lettered::{Grain, Lettered, Meaning};
use super::regex::Regular;
use crate::Analysis;

/// Grammars that are to be compared must share their alphabet, and so are made together.
pub(crate) fn letter_together<const N: usize>(
    analyses: [&Analysis; N],
    grain: Grain,
) -> Result<[Lettered; N], Halt> {
    let meanings = analyses
        .map(|analysis| analysis.terminals().map(|terminal| meaning(analysis, terminal, grain)).collect());
    Lettered::new(analyses.map(|analysis| &analysis.grammar), &meanings, grain)
}

fn meaning(analysis: &Analysis, terminal: Terminal, grain: Grain) -> Meaning {
    let name = analysis.name(terminal);
    if let Some(set) = analysis.class(terminal) {
        return Meaning::Characters(Regular::OneOf(set));
    }
    if grain == Grain::Words && name.chars().nth(1).is_some() {
        return Meaning::Word(name.to_owned());
    }
    let regex = if analysis.pattern(terminal) == Some(Pattern::Regex) { Regular::parse(name) } else { None };
    Meaning::Characters(
        regex.unwrap_or_else(|| Regular::Row(name.chars().map(|c| Regular::OneOf(only(c))).collect())),
    )
}
