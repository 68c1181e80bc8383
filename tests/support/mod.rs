pub(crate) mod cases;
pub(crate) mod client;
pub(crate) mod command;
pub(crate) mod ebnf;
pub(crate) mod invariants;
pub(crate) mod layouts;
pub(crate) mod oracle;
pub(crate) mod random;
