//! What the fixes that are parts of `tidy` have in common.

use grammar_theory::internal::{Change, Extent};

use super::{Offers, REWRITE};
use crate::TransformOptions;
use crate::refusal::require_whole;
use crate::transformations::tidy::{first_change, tidy_at};

/// `title` gets the first change, if there is any.
pub(super) fn offer(offers: &mut Offers, extent: Extent, title: impl Fn(Change) -> Option<String>) {
    let analysis = offers.analysis;
    if !offers.scope.admits(REWRITE) {
        return;
    }
    let Some(title) = first_change(analysis, extent).and_then(title) else { return };
    let action = offers.add(REWRITE, title, move |analysis, cancel| {
        let options = TransformOptions { cancel: cancel.clone(), ..TransformOptions::default() };
        Ok(tidy_at(analysis, extent, &options)?.0)
    });
    action.disable(require_whole(analysis).err());
}
