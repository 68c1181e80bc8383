//! A choice, and whether the other one may be right too.

pub(super) struct Decision<T> {
    pub(super) value: T,
    pub(super) is_in_doubt: bool,
}

impl<T> Decision<T> {
    pub(super) fn sure(value: T) -> Self {
        Self { value, is_in_doubt: false }
    }
}
