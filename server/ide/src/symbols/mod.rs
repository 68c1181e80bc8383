//! From the names in a file to numbered symbols and productions, and the names for new ones.

pub(crate) mod characters;
pub(crate) mod empty_round;
pub(crate) mod equal_constructs;
pub(crate) mod helper_names;
pub(crate) mod legal_names;
pub(crate) mod lowering;
pub(crate) mod near_names;
pub(crate) mod new_names;
pub(crate) mod reach;
pub(crate) mod repetition;
pub(crate) mod words;
