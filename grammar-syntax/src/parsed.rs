//! A text with its parse in one reading. Every format yields this.

use std::any::Any;
use std::borrow::Cow;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use crate::{Family, Frame, Names, Notation, Rope, Span, Tree};

#[derive(Clone, Debug)]
pub(crate) struct Parsed {
    pub(crate) text: Rope,
    pub(crate) tree: Tree,
    pub(crate) names: Names,
    pub(crate) notation: Notation,
    pub(crate) frame: Frame,
    /// The format that the file's name suggests.
    pub(crate) claim: Option<Family>,
    /// What the format keeps for its next reread. Only that format knows the type.
    pub(crate) state: Arc<dyn State>,
}

pub(crate) trait State: Any + Debug + Send + Sync + RefUnwindSafe {}

impl<T: Any + Debug + Send + Sync + RefUnwindSafe> State for T {}

impl Parsed {
    pub(crate) fn new(
        text: Rope,
        tree: Tree,
        names: Names,
        notation: Notation,
        claim: Option<Family>,
    ) -> Self {
        Self { text, tree, names, notation, frame: Frame::default(), claim, state: Arc::new(()) }
    }

    /// The state that was kept, or `None` if it has another type because another format read the text.
    pub(crate) fn state<T: State>(&self) -> Option<&T> {
        (&*self.state as &dyn Any).downcast_ref()
    }

    pub(crate) fn keep_state(&mut self, state: impl State) {
        self.state = Arc::new(state);
    }

    pub(crate) fn slice(&self, span: Span) -> Cow<'_, str> {
        self.text.byte_slice(span.range()).into()
    }
}
