//! For the small test beside each diagnostic and action. `UPDATE_EXPECT=1 cargo test` fills in what is expected.

use expect_test::Expect;

use crate::{Analysis, Cancel, Code, Scope, Severities, Severity, Span, apply};

/// One line for each diagnostic with this code: the text that it marks, and its message.
fn findings(code: Code, text: &str) -> String {
    let (analysis, cancel) = (Analysis::of_text(text).unwrap(), Cancel::default());
    let mut severities = Severities::only(&[]);
    severities.set(code, Some(Severity::Warning));
    let mut found = analysis.diagnostics(&severities, usize::MAX).0;
    found.extend(analysis.failed_examples(&severities, false, &cancel).unwrap());
    found.extend(analysis.conflicts(&severities, false, &cancel).unwrap());
    found.extend(crate::internal::task_diagnostics(&analysis, &severities, false, &cancel).unwrap());
    found.iter().map(|it| format!("«{}» {}\n", it.span.of(text), it.message)).collect()
}

#[track_caller]
pub(crate) fn reported(code: Code, text: &str, expected: Expect) {
    let found = findings(code, text);
    assert!(!found.is_empty(), "nothing is reported");
    expected.assert_eq(&found);
}

#[track_caller]
pub(crate) fn not_reported(code: Code, text: &str) {
    assert_eq!(findings(code, text), "");
}

/// The text after the action whose title starts with `title`. `$0` marks the cursor, and a second one the end of a selection.
fn after(title: &str, marked: &str) -> Option<String> {
    let (start, end) = (marked.find("$0").unwrap(), marked.rfind("$0").unwrap());
    let range = Span::new(start, if end > start { end - "$0".len() } else { end });
    let text = marked.replace("$0", "");
    let analysis = Analysis::of_text(&text).unwrap();
    let actions = analysis.actions(&Scope { range, ..Scope::default() }, &Severities::default());
    let action =
        actions.iter().find(|action| action.title.starts_with(title) && action.disabled.is_none())?;
    Some(apply(&text, &action.edits(&analysis, &Cancel::default()).unwrap()))
}

#[track_caller]
pub(crate) fn applied(title: &str, marked: &str, expected: Expect) {
    expected.assert_eq(&after(title, marked).expect("the action is not offered"));
}

#[track_caller]
pub(crate) fn not_offered(title: &str, marked: &str) {
    assert_eq!(after(title, marked), None);
}
