//! A treebank's grammar as NLTK prints it. Only spaces part its names: `NP|<,-ADJP>^<S> -> , PRP$ '' [0.5]`.

use std::ops::Range;

use crate::characters::{skip_spaces, weight_suffix};

/// The longest name that is looked for, which keeps a long line linear.
const LONGEST_NAME: usize = 400;

/// Tags of the Penn Treebank that are syntax in other notations.
const TAGS_LIKE_SYNTAX: [&str; 2] = [":", "''"];

/// Whether some head is one of those tags, or a name such as `NP|<JJ-NN>` that NLTK makes when it binarises. No other
/// notation has a bar in a head.
pub(crate) fn is_treebank(sample: &str) -> bool {
    let has_such_a_head = |line: &str| {
        let (head, rest) = line.split_at(head_length(line).unwrap_or(0));
        let is_binarised = head.ends_with('>')
            && head.find("|<").is_some_and(|bar| bar > 0)
            && !head.starts_with(['#', '/', '<']);
        is_binarised || (TAGS_LIKE_SYNTAX.contains(&head) && rest.contains(['\'', '"']))
    };
    let may_have_one = ["|<", ": ->", "'' ->"].iter().any(|sign| sample.contains(sign));
    may_have_one && sample.split(['\n', '\r']).map(str::trim_start).any(has_such_a_head)
}

/// The length of the head that `line` starts with. `#` is a tag of the Penn Treebank, and `#x` a comment.
pub(super) fn head_length(line: &str) -> Option<usize> {
    let word = first_word(line);
    let is_comment = word.len() > 1 && word.starts_with('#');
    let is_head = !word.is_empty() && !is_comment && line[word.len()..].starts_with(" ->");
    is_head.then_some(word.len())
}

/// The name that comes next in a body, unless that is a terminal, a weight, a bar or a comment.
pub(super) fn next_name(text: &str, at: usize) -> Option<Range<usize>> {
    let start = skip_spaces(text, at);
    let word = first_word(&text[start..]);
    let is_name = match word {
        "" | "\\" => false,
        "''" => true,
        "#" => start == at + 1 && !text[..at].ends_with(']'),
        _ => !word.starts_with(['\'', '"', '#', '|']) && weight_suffix(word).is_none(),
    };
    let follows_a_space = start > at;
    (is_name && follows_a_space).then_some(start..start + word.len())
}

/// The text up to the first space, or nothing if that is longer than [`LONGEST_NAME`].
fn first_word(text: &str) -> &str {
    match text.bytes().take(LONGEST_NAME).position(|byte| byte.is_ascii_whitespace()) {
        Some(end) => &text[..end],
        None if text.len() < LONGEST_NAME => text,
        None => "",
    }
}
