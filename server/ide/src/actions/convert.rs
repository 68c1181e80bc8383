//! Write the file in another notation.

use super::{Cursor, Offers, REWRITE};
use crate::convert::{convert, would_lose_code_by_conversion};
use crate::refusal::require_whole;
use crate::{Target, formats};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let is_beside_a_fix = offers.scope.only.is_none() && !offers.found.is_empty();
    if !offers.scope.wants_global_actions() || is_beside_a_fix {
        return;
    }
    let analysis = cursor.analysis;
    // Offer no conversion if the file's extension would then be wrong, or if its code would be lost.
    if analysis.document().claim().is_some_and(|claim| formats::of(claim).is_known_by_its_file_name())
        || analysis.file_format().is_markup()
        || would_lose_code_by_conversion(analysis)
    {
        return;
    }
    for &target in Target::ALL.iter().filter(|target| !target.is_that_of(analysis)) {
        let is_listed = match target {
            Target::Gbnf | Target::Jflap => false,
            Target::Ebnf | Target::Latex => offers
                .scope
                .only
                .as_ref()
                .is_some_and(|only| only.iter().any(|kind| kind.starts_with("source"))),
            _ => true,
        };
        if !is_listed {
            continue;
        }
        let notation = target.title();
        // A client that asks only for refactorings gets the conversions too, under a `refactor` kind.
        let source = format!("source.convert.{}", target.name());
        let kind = if offers.scope.admits(&source) {
            source
        } else {
            format!("{REWRITE}.convert.{}", target.name())
        };
        let action = offers.add(&kind, format!("Convert to {notation}"), move |analysis, _| {
            convert(analysis, target, false)
        });
        action.disable(require_whole(cursor.analysis).err());
    }
}

#[cfg(test)]
mod tests {
    use expect_test::expect;

    use crate::testing::{applied, not_offered};

    #[test]
    fn a_file_is_not_converted_to_its_own_notation() {
        applied(
            "Convert to BNF",
            "$0S -> a S | b\n",
            expect![[r#"
            <S> ::= "a" <S> | "b"
        "#]],
        );
        not_offered("Convert to BNF", "$0<S> ::= \"a\" <S> | \"b\"\n");
    }
}
