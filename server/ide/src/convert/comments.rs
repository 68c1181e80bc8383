//! A file's comments, and the text that it passes over, in the signs of another notation.

use grammar_syntax::{Comment, CommentKind, MarkKind, comment_text, is_newline, pins_in};
use grammar_theory::{Cancel, Parser};
use rustc_hash::FxHashSet;

use super::target::Target;
use crate::Analysis;
use crate::sentences::text::{quote_in_sentence, read_sentence};
use crate::sentences::unspaced::parse_text;

/// The comments in order. Titles and lists of symbols are included, since the target can hold them only as comments.
pub(super) fn all(analysis: &Analysis, text: &str) -> Vec<Comment> {
    let frame = analysis.document().frame();
    let mut comments: Vec<_> =
        frame.with_words.iter().map(|&span| Comment { span, kind: CommentKind::Plain }).collect();
    let actions = analysis.tree().marks.iter().filter(|mark| matches!(mark.kind, MarkKind::Action { .. }));
    let in_code: FxHashSet<_> = actions
        .flat_map(|action| analysis.tree().comments_in(action.span))
        .map(|comment| comment.span)
        .collect();
    let stays = |comment: &&Comment| {
        !frame.passes_over(comment.span.end)
            && !is_of_the_old_notation(comment, text)
            && !in_code.contains(&comment.span)
    };
    comments.extend(analysis.tree().comments.iter().filter(stays));
    comments.sort_by_key(|comment| comment.span);
    comments
}

/// Whether `comment` only makes sense in the old notation: a pin about how to read it, or a Yacc file's `%%`.
fn is_of_the_old_notation(comment: &Comment, text: &str) -> bool {
    let written = comment.span.of(text);
    let is_reading_pin = comment.kind == CommentKind::Pin
        && !pins_in(written)
            .iter()
            .any(|pin| pin.is_allow() || pin.is_about_the_task() || pin.key == "parser");
    is_reading_pin || written.trim_end() == "%%"
}

pub(super) fn lines(analysis: &Analysis, comment: &Comment, text: &str, target: Target) -> Vec<String> {
    let written = comment.span.of(text);
    if target == Target::Ebnf {
        return vec![in_brackets(analysis, comment, written)];
    }
    let sign = match target {
        Target::Yacc => "//",
        Target::Latex => "%",
        _ => "#",
    };
    let each_line = |content: &str| {
        content
            .replace("\r\n", "\n")
            .split(is_newline)
            .map(|line| format!("{sign}{}", line.trim_end()))
            .collect()
    };
    if analysis.document().frame().passes_over(comment.span.start) {
        return each_line(&format!(" {written}"));
    }
    let inside = |opener, closer| written.strip_prefix(opener)?.strip_suffix(closer);
    if inside("/*", "*/").is_some()
        && comment.kind == CommentKind::Plain
        && matches!(target, Target::Spaced | Target::Bnf | Target::Yacc)
    {
        return vec![written.to_owned()];
    }
    if let Some(content) = inside("/*", "*/").or(inside("(*", "*)")).or(inside("<!--", "-->")) {
        return each_line(content);
    }
    let content = ["#", "//", "%%", "%", "--", ";", "!"].iter().find_map(|sign| written.strip_prefix(sign));
    vec![match content {
        Some(example) if comment.kind == CommentKind::Example => {
            format!("{sign}{}", respelt(analysis, example, target))
        }
        Some(content) => format!("{sign}{content}"),
        None => format!("{sign} {written}"),
    }]
}

/// The comment as `/* … */`, the only kind that W3C EBNF has.
fn in_brackets(analysis: &Analysis, comment: &Comment, written: &str) -> String {
    if written.starts_with("/*") {
        return written.to_owned();
    }
    let content = if analysis.document().frame().passes_over(comment.span.start) {
        written
    } else {
        comment_text(written)
    };
    let content = if comment.kind == CommentKind::Example {
        respelt(analysis, content, Target::Ebnf)
    } else {
        content.to_owned()
    };
    format!("/* {} */", content.trim().replace("*/", "* /"))
}

/// An `accept:` or `reject:` line with spaces between its terminals, which every notation splits alike.
fn respelt(analysis: &Analysis, example: &str, target: Target) -> String {
    if analysis.file_format().grain().is_some() {
        return example.to_owned();
    }
    let Some((label, typed)) = example.split_once(':') else { return example.to_owned() };
    let sentence = match parse_text(analysis, typed, Parser::MOST_STEPS, &Cancel::default()) {
        Ok((sentence, _)) => sentence,
        Err(_) => read_sentence(analysis, typed),
    };
    if sentence.words.is_empty() {
        let is_known_anywhere = grammar_syntax::is_empty_spelling(typed.trim());
        return if is_known_anywhere { example.to_owned() } else { format!("{label}:") };
    }
    if target == Target::Gbnf {
        return format!("{label}: {}", sentence.words.concat());
    }
    let words: Vec<_> = sentence.words.iter().map(|word| quote_in_sentence(analysis, word)).collect();
    format!("{label}: {}", words.join(" "))
}
