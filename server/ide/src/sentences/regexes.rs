//! What a verdict must know of a file's regular expressions. As words they all differ, though their languages may not.

use grammar_syntax::Pattern;
use grammar_theory::Terminal;
use rustc_hash::FxHashSet;

use crate::Analysis;
use crate::symbols::characters::Regular;
use crate::wording::phrases::show;

fn regexes(analysis: &Analysis) -> impl Iterator<Item = Terminal> {
    analysis.terminals().filter(|&terminal| analysis.pattern(terminal) == Some(Pattern::Regex))
}

pub(crate) fn occur_in(analysis: &Analysis) -> bool {
    regexes(analysis).next().is_some()
}

/// Whether `/a+/` and `"/a+/"` both occur, which would be one word.
pub(super) fn are_also_literals(files: [&Analysis; 2]) -> bool {
    let names: FxHashSet<&str> =
        files.into_iter().flat_map(|file| regexes(file).map(move |regex| file.name(regex))).collect();
    let is_one =
        |file: &Analysis, terminal| file.pattern(terminal).is_none() && names.contains(file.name(terminal));
    files.into_iter().any(|file| file.terminals().any(|terminal| is_one(file, terminal)))
}

/// A message about the first expression whose language is not known, such as one with `\b`.
pub(crate) fn one_not_understood(analysis: &Analysis) -> Option<String> {
    let regex = regexes(analysis).find(|&regex| Regular::parse(analysis.name(regex)).is_none())?;
    Some(format!("what `{}` matches is not known", show(analysis, regex)))
}
