//! Released names, as thin wrappers around what has replaced them.

use crate::reading::{gate, open_questions};
use crate::{Analysis, Transformation};

impl Analysis {
    /// Why the result of `transformation` should not replace the file. [`Analysis::transform`] refuses it too.
    pub fn doubt_about_start(&self, transformation: Transformation) -> Option<String> {
        let open = open_questions(self).iter().find(|open| open.is_about_the_start())?;
        transformation.removes_useless().then(|| gate::with_help(self, open))
    }
}
