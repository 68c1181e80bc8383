//! Make a comment such as `# L = { a^n b^n : n >= 0 }` the pin `language`.

use grammar_syntax::{CommentKind, Span, comment_text};

use super::{Cursor, Offers, REWRITE};
use crate::Edit;
use crate::marking::Language;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let mut comments = analysis.tree().comments.iter();
    let Some(comment) = comments.find(|it| it.kind == CommentKind::Plain && it.span.touches(cursor.range))
    else {
        return;
    };
    let written = analysis.document().slice(comment.span);
    let text = comment_text(&written).trim_end();
    let Some(set) = text.find('{').zip(text.rfind('}')).and_then(|(start, end)| text.get(start..=end)) else {
        return;
    };
    if analysis.task().language.is_some()
        || set.contains(['\n', '\r'])
        || !set.contains([':', '|', '^'])
        || Language::parse(set).is_err()
    {
        return;
    }
    // A comment that says more than the set stays, and the pin gets a line of its own.
    let is_only_the_set = text == set && written.starts_with('#');
    let start = comment.span.start + written.find('{').unwrap_or_default() as u32;
    let pin = format!("language {set}");
    offers.add(REWRITE, "Check the grammar against this language".to_owned(), move |analysis, _| {
        let text = String::from(analysis.document().text());
        let in_place = Edit { span: Span::at(start), text: "cfgls: language ".to_owned() };
        Ok(vec![if is_only_the_set { in_place } else { analysis.document().lines(&text).set_pin(&pin) }])
    });
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn the_words_around_the_set_stay() {
        applied(
            "Check the grammar",
            "# $0L = { a^n : n > 0 }\nS → aS | a\n",
            expect![[r#"
            # cfgls: language { a^n : n > 0 }
            # L = { a^n : n > 0 }
            S → aS | a
        "#]],
        );
        not_offered("Check the grammar", "# $0{ the rest }^2 { to do\nS → aS | a\n");
    }
}
