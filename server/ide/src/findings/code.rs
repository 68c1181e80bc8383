//! The public names of diagnostics, and how severe each is.

use std::str::FromStr;

/// The most severe comes first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Information,
    Hint,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Information => "information",
            Severity::Hint => "hint",
        }
    }
}

impl FromStr for Severity {
    type Err = ();

    fn from_str(name: &str) -> Result<Self, ()> {
        let all = [Severity::Error, Severity::Warning, Severity::Information, Severity::Hint];
        all.into_iter().find(|severity| severity.name() == name).ok_or(())
    }
}

macro_rules! codes {
    ($($variant:ident $name:literal $default:expr,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Code { $($variant),* }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant),*];

            pub fn name(self) -> &'static str {
                match self { $(Code::$variant => $name),* }
            }

            pub(crate) fn default_severity(self) -> Option<Severity> {
                use Severity::*;
                match self { $(Code::$variant => $default),* }
            }
        }
    };
}

// Causes are listed before their effects, since this order decides what is shown when there are too many diagnostics.
codes! {
    NotAGrammar "not-a-grammar" Some(Error),
    TooLarge "too-large" Some(Error),
    UnsupportedNotation "unsupported-notation" Some(Error),
    SyntaxError "syntax-error" Some(Error),
    EmptyLanguage "empty-language" Some(Error),
    FailedExample "failed-example" Some(Error),
    AmbiguousNotation "ambiguous-notation" Some(Warning),
    UndefinedSymbol "undefined-symbol" Some(Warning),
    NonGenerating "non-generating" Some(Warning),
    Unreachable "unreachable" Some(Warning),
    Cycle "cycle" Some(Warning),
    UselessProduction "useless-production" Some(Warning),
    DuplicateProduction "duplicate-production" Some(Warning),
    Nullable "nullable" Some(Information),
    UnitProduction "unit-production" Some(Information),
    LeftRecursion "left-recursion" None,
    IgnoredText "ignored-text" Some(Hint),
    NltkDifference "nltk-difference" Some(Hint),
    InvalidGbnf "invalid-gbnf" Some(Error),
    NullableRepetition "nullable-repetition" Some(Warning),
    Conflict "conflict" Some(Warning),
    WeightSum "weight-sum" Some(Information),
    LostToPrecedence "lost-to-precedence" Some(Warning),
    WrongLanguage "wrong-language" Some(Warning),
    WrongForm "wrong-form" Some(Warning),
}

impl Code {
    /// Whether the text that it marks could go without changing the language.
    pub fn marks_dead_text(self) -> bool {
        matches!(self, Code::NonGenerating | Code::Unreachable | Code::UselessProduction)
    }

    /// Whether a misread rule could cause this diagnostic too.
    pub(crate) fn follows_from_the_reading(self) -> bool {
        self.marks_dead_text()
            || matches!(
                self,
                Code::UndefinedSymbol | Code::Cycle | Code::DuplicateProduction | Code::NullableRepetition
            )
    }
}

impl FromStr for Code {
    type Err = ();

    fn from_str(name: &str) -> Result<Self, ()> {
        Code::ALL.iter().copied().find(|code| code.name() == name).ok_or(())
    }
}

/// The severity of each code. `None` turns one off.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Severities([Option<Severity>; Code::ALL.len()]);

impl Default for Severities {
    fn default() -> Self {
        Self(std::array::from_fn(|index| Code::ALL[index].default_severity()))
    }
}

impl Severities {
    /// These codes at their usual levels, and the others off.
    pub fn only(codes: &[Code]) -> Self {
        let mut severities = Self([None; Code::ALL.len()]);
        for &code in codes {
            severities.set(code, code.default_severity());
        }
        severities
    }

    pub fn of(&self, code: Code) -> Option<Severity> {
        self.0[code as usize]
    }

    pub fn set(&mut self, code: Code, severity: Option<Severity>) {
        self.0[code as usize] = severity;
    }
}
