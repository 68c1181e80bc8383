//! The ways to build a table.

use std::fmt;

/// Each LR method accepts every grammar that the one before it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    Ll1,
    Lr0,
    Slr,
    Lalr,
    Lr1,
}

impl Method {
    pub const ALL: [Method; 5] = [Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1];

    /// The name in a pin, on the command line and in JSON.
    pub fn id(self) -> &'static str {
        match self {
            Method::Ll1 => "ll1",
            Method::Lr0 => "lr0",
            Method::Slr => "slr",
            Method::Lalr => "lalr",
            Method::Lr1 => "lr1",
        }
    }

    pub fn from_id(id: &str) -> Option<Method> {
        Method::ALL.into_iter().find(|method| method.id() == id)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Method::Ll1 => "LL(1)",
            Method::Lr0 => "LR(0)",
            Method::Slr => "SLR(1)",
            Method::Lalr => "LALR(1)",
            Method::Lr1 => "LR(1)",
        })
    }
}
