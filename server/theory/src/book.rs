//! Whose definitions and order of steps a transformation follows.
//!
//! Sipser's Chomsky normal form has the start symbol in no body, so his method first adds a new one. Linz, and Hopcroft
//! and Ullman, let it stand there. They know no `S → ε`, so cfgls adds a start symbol for them only to keep that.

use crate::{Form, Grammar, Production};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Book {
    #[default]
    Sipser,
    /// ε, unit productions, and then useless symbols (2011, theorem 6.5).
    Linz,
    /// Useless symbols, ε, and then unit productions (1979, section 4.4).
    Hopcroft,
}

impl Book {
    pub const ALL: [Book; 3] = [Book::Sipser, Book::Linz, Book::Hopcroft];

    /// Like [`Form::first_breach`], by this book's definition.
    pub fn first_breach(self, form: Form, grammar: &Grammar) -> Option<Production> {
        if form == Form::Chomsky && self != Book::Sipser {
            crate::analysis::first_not_binary(grammar)
        } else {
            form.first_breach(grammar)
        }
    }
}
