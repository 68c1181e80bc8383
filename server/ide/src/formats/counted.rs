//! Counted lists of symbols, and then one production a line.

use super::FileFormat;

pub(super) struct Counted;

impl FileFormat for Counted {
    fn has_records(&self) -> bool {
        true
    }

    fn has_counted_lists(&self) -> bool {
        true
    }
}
