//! Noticing a conflict, so that the steps that remove it become quick fixes on it.

use grammar_theory::{Cancel, Method, Nonterminal};

use super::{Cursor, Offers};
use crate::declared::wanted_parser;
use crate::diagnostics::conflict::findings;
use crate::{Code, Span};

/// Records the conflict at the cursor, if any. It uses only conflicts that are cached or quick to find, so that listing
/// actions never waits for a large table.
pub(super) fn notice(cursor: &Cursor, offers: &mut Offers) {
    let found = findings(cursor.analysis, true, &Cancel::default()).unwrap_or_default();
    if let Some(finding) =
        found.iter().find(|finding| finding.code == Code::Conflict && finding.span.touches(cursor.range))
    {
        offers.notice(Code::Conflict, finding.span);
    }
}

impl Offers<'_> {
    /// The LL(1) conflict at the cursor, if it is in a rule of `head` and quick fixes are wanted.
    pub(super) fn top_down_conflict(&self, head: Nonterminal) -> Option<Span> {
        let (_, span) = self.noticed(Code::Conflict)?;
        let (method, _) = wanted_parser(self.analysis)?;
        let is_its_own = self.analysis.rules_of(head).any(|rule| rule.span.covers(span));
        if method == Method::Ll1 && is_its_own { Some(span) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_common_prefix_is_a_conflict_that_can_be_mended() {
        applied(
            "Left-factor `S`",
            "# cfgls: parser=ll1\nS -> $0a b | a c\n",
            expect![[r#"
            # cfgls: parser=ll1
            S -> a S'
            S' -> b | c
        "#]],
        );
        not_offered("Left-factor `S`", "# cfgls: parser=ll1\nS -> $0a b | c\n");
    }
}
