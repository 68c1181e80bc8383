//! Write the file in another notation.

use super::{Cursor, Offers, REWRITE};
use crate::{Family, Target};

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let is_beside_a_fix = offers.scope.only.is_none() && !offers.found.is_empty();
    if !offers.scope.wants_global_actions() || is_beside_a_fix {
        return;
    }
    let analysis = cursor.analysis;
    // The name of such a file would no longer be true, or its code would be lost.
    if analysis.document().claim() == Some(Family::Gbnf)
        || analysis.notation().kind() == Family::Jflap
        || analysis.would_lose_code_by_conversion()
    {
        return;
    }
    for &target in Target::ALL.iter().filter(|target| target.name() != analysis.notation().family()) {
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
        // Clients that ask for refactorings have always been given these.
        let source = format!("source.convert.{}", target.name());
        let kind = if offers.scope.admits(&source) {
            source
        } else {
            format!("{REWRITE}.convert.{}", target.name())
        };
        let action = offers
            .add(&kind, format!("Convert to {notation}"), move |analysis, _| analysis.convert(target, false));
        action.disable(cursor.analysis.require_whole().err());
    }
}
