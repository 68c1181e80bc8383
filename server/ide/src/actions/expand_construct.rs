//! Write the construct at the cursor as a rule.

use super::{Cursor, Offers, REWRITE};
use crate::lowering::HelperKind;

pub(super) fn offer(cursor: &Cursor, offers: &mut Offers) {
    let analysis = cursor.analysis;
    let can_expand = |symbol: &_| {
        analysis.helper(*symbol).is_some_and(|helper| !matches!(helper.kind, HelperKind::LooseException(_)))
    };
    if let Some(innermost) = cursor.constructs.iter().copied().rfind(can_expand) {
        let (title, obstacle) =
            (format!("Write `{}` as a rule", analysis.show(innermost)), offers.obstacle());
        let kind = format!("{REWRITE}.expand-construct");
        let action = offers.add(&kind, title, move |analysis, cancel| analysis.expand_one(innermost, cancel));
        action.identity = format!("expand {innermost:?}");
        action.disable(obstacle);
    }
}
