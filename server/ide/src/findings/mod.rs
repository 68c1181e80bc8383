//! What a diagnostic is made of: its code, severity and words, and the report that collects them. The checks are in `diagnostics/`.

pub(crate) mod allowances;
pub(crate) mod code;
pub(crate) mod message;

pub use self::code::{Code, Severities, Severity};
pub use self::message::{Diagnostic, Related};
pub(crate) use self::message::{Finding, Message};
