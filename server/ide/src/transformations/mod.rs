//! The whole-grammar transformations by their public names.

pub(crate) mod book;
pub(crate) mod expansion;
pub(crate) mod mending;
mod requirement;
mod steps;
pub(crate) mod tidy;

use std::fmt;
use std::str::FromStr;

use grammar_theory::internal::{transform_by, transform_weighted_by};
use grammar_theory::{Cancel, Form, Grammar, Method, Options, Rewrite};

use self::book::{Book, book_of};
use self::expansion::expand_all;
use self::mending::mend;
pub use self::requirement::Requirement;
use crate::edit::{Constructs, Lexicon, WriteOptions, rewrite_options, write_rewrite, write_weighted};
use crate::reading::{gate, open_questions};
use crate::refusal::require_whole;
use crate::symbols::equal_constructs::{rewritable, with_equal_constructs_merged};
use crate::weights::{complete_weights, weight_refusal};
use crate::wording::phrases::{show, show_production, with_own_letter};
use crate::{Analysis, Edit, Refusal, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transformation(Aim);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Aim {
    Form(Form),
    NoOperators,
    Tidy,
    Unambiguous,
    Ll1,
}

impl Transformation {
    pub(crate) const TIDY: Self = Self(Aim::Tidy);
    pub(crate) const EXPAND: Self = Self(Aim::NoOperators);
    pub(crate) const DISAMBIGUATE: Self = Self(Aim::Unambiguous);
    pub(crate) const LL1: Self = Self(Aim::Ll1);

    /// Those that work on any grammar.
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Form::ALL.into_iter().map(Self::to).chain([Self::EXPAND, Self::TIDY])
    }

    /// [`Transformation::all`], and then those that search for a result, which a grammar may not have.
    pub fn all_with_searches() -> impl Iterator<Item = Self> + Clone {
        Self::all().chain([Self::DISAMBIGUATE, Self::LL1])
    }

    /// What it searches for, if it is a search.
    pub(crate) fn goal(self) -> Option<Requirement> {
        match self.0 {
            Aim::Unambiguous => Some(Requirement::Unambiguous),
            Aim::Ll1 => Some(Requirement::Parser(Method::Ll1)),
            Aim::Form(_) | Aim::NoOperators | Aim::Tidy => None,
        }
    }

    pub(crate) fn to(form: Form) -> Self {
        Self(Aim::Form(form))
    }

    pub(crate) fn form(self) -> Option<Form> {
        match self.0 {
            Aim::Form(form) => Some(form),
            Aim::NoOperators | Aim::Tidy | Aim::Unambiguous | Aim::Ll1 => None,
        }
    }

    /// The name, the title of the action, and what a grammar with the form is called.
    fn words(self) -> [&'static str; 3] {
        let form = match self.0 {
            Aim::Form(form) => form,
            Aim::NoOperators => {
                return ["expand-ebnf", "Write EBNF's operators as rules", "free of operators"];
            }
            Aim::Tidy => return ["tidy", "Tidy the grammar", "tidy"],
            Aim::Unambiguous => {
                return [
                    "disambiguate",
                    "Remove ambiguity, keeping one tree of each sentence",
                    "unambiguous",
                ];
            }
            Aim::Ll1 => return ["ll1", "Convert to LL(1), with other trees", "LL(1)"],
        };
        match form {
            Form::NoUseless => ["remove-useless", "Remove useless symbols", "free of useless symbols"],
            Form::NoEpsilon => ["remove-epsilon", "Remove ε-productions", "free of ε-productions"],
            Form::NoUnits => ["remove-units", "Remove unit productions", "free of unit productions"],
            Form::Simplified => ["simplify", "Simplify the grammar", "simplified"],
            Form::Chomsky => ["cnf", "Convert to Chomsky normal form", "in Chomsky normal form"],
            Form::Greibach => ["gnf", "Convert to Greibach normal form", "in Greibach normal form"],
            Form::NoLeftRecursion => {
                ["remove-left-recursion", "Remove left recursion", "free of left recursion"]
            }
            Form::LeftFactored => ["left-factor", "Left-factor the grammar", "left-factored"],
        }
    }

    pub fn name(self) -> &'static str {
        self.words()[0]
    }

    pub fn title(self) -> &'static str {
        self.words()[1]
    }

    pub(crate) fn removes_useless(self) -> bool {
        self == Self::TIDY
            || matches!(
                self.form(),
                Some(Form::NoUseless | Form::Simplified | Form::Chomsky | Form::Greibach)
            )
    }

    /// The name of the form, which completes "the grammar is …".
    pub fn result(self) -> &'static str {
        self.words()[2]
    }
}

impl fmt::Display for Transformation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Transformation {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        Self::all_with_searches()
            .find(|known| known.name() == name)
            .ok_or_else(|| format!("there is no transformation `{name}`"))
    }
}

#[derive(Clone, Debug, Default)]
pub struct TransformOptions {
    /// Give L − {ε}, as textbooks do.
    pub drop_empty: bool,
    pub with_steps: bool,
    /// Invent no character outside ASCII, for a file whose encoding may lack it.
    pub ascii_only: bool,
    pub cancel: Cancel,
}

#[derive(Clone, Debug)]
pub struct Transformed {
    /// None if the grammar has the form already.
    pub edits: Vec<Edit>,
    /// Lines of text. Those that are not indented are headings.
    pub steps: Vec<String>,
}

pub(crate) fn transform(
    analysis: &Analysis,
    transformation: Transformation,
    options: &TransformOptions,
) -> Result<Transformed, Refusal> {
    require_whole(analysis)?;
    let TransformOptions { drop_empty, with_steps, ascii_only, cancel } = options.clone();
    if transformation.removes_useless() {
        gate::admit_removing_useless(analysis, open_questions(analysis))?;
    }
    let Some(form) = transformation.form() else {
        if drop_empty {
            return Err(Refusal::Impossible(
                "it keeps the empty sentence; `remove-epsilon` can drop that".to_owned(),
            ));
        }
        if let Some(goal) = transformation.goal() {
            return Ok(mend(analysis, goal, None, options)?.0);
        }
        if transformation == Transformation::TIDY {
            return tidy::tidy(analysis, options);
        }
        return Ok(Transformed { edits: expand_all(analysis, ascii_only, &cancel)?, steps: Vec::new() });
    };
    let mut theory_options = Options { drop_empty, ..rewrite_options(analysis, cancel) };
    theory_options.record_steps |= with_steps;
    if let Ok(Some(weights)) = complete_weights(analysis) {
        let weighted = transform_weighted_by(
            book_of(analysis),
            &analysis.grammar,
            &weights.values,
            form,
            &theory_options,
        )
        .map_err(|error| weight_refusal(analysis, error))?;
        let edits = write_weighted(
            analysis,
            &weighted,
            WriteOptions { ascii_only, ..WriteOptions::default() },
            &options.cancel,
        )?;
        return Ok(with_its_steps(analysis, edits, &analysis.grammar, &weighted.rewrite, options));
    }
    let is_normal_form = matches!(form, Form::Chomsky | Form::Greibach);
    // A common prefix can be a construct, and a normal form needs one rule for each.
    let shares_constructs = (is_normal_form || form == Form::LeftFactored) && analysis.has_constructs();
    let merged = shares_constructs.then(|| with_equal_constructs_merged(analysis));
    let old = merged.as_ref().unwrap_or(rewritable(analysis));
    let rewrite = transform_by(book_of(analysis), old, form, &theory_options)?;

    let constructs = if is_normal_form { Constructs::None } else { Constructs::WherePossible };
    let edits = write_rewrite(
        analysis,
        old,
        &rewrite,
        WriteOptions { ascii_only, constructs, form: Some(form), ..WriteOptions::default() },
        &options.cancel,
    )?;
    Ok(with_its_steps(analysis, edits, old, &rewrite, options))
}

fn with_its_steps(
    analysis: &Analysis,
    edits: Vec<Edit>,
    old: &Grammar,
    rewrite: &Rewrite,
    options: &TransformOptions,
) -> Transformed {
    if !options.with_steps || rewrite.steps.is_empty() {
        return Transformed { edits, steps: Vec::new() };
    }
    let lexicon =
        Lexicon::for_rewrite(analysis, rewrite, options.ascii_only, &|symbol| analysis.is_helper(symbol));
    Transformed {
        edits,
        steps: crate::transformations::steps::describe(analysis, old, &rewrite.steps, &lexicon),
    }
}

pub(crate) fn lack_of_form(analysis: &Analysis, transformation: Transformation) -> Option<String> {
    if let Some(goal) = transformation.goal() {
        return goal.check(analysis, &Cancel::default()).1;
    }
    let result = with_own_letter(analysis, transformation.result());
    if transformation == Transformation::TIDY {
        return tidy::first_clutter(analysis).map(|clutter| format!("not {result}: {clutter}"));
    }
    let (span, shown) = breach_of_form(analysis, transformation)?;
    let suits_other_books = transformation.form() == Some(Form::Chomsky)
        && !analysis.has_constructs()
        && Book::Linz.first_breach(Form::Chomsky, &analysis.grammar).is_none();
    let why = if suits_other_books {
        " has the start symbol in its body, which only the books `linz` and `hopcroft` allow"
    } else if transformation.removes_useless() && is_useless_at(analysis, span) {
        " is useless"
    } else {
        ""
    };
    Some(format!("not {result}: `{shown}` on line {}{why}", analysis.line_number(span.start)))
}

fn is_useless_at(analysis: &Analysis, span: Span) -> bool {
    let (grammar, usefulness) = (&analysis.grammar, analysis.usefulness_as_read());
    grammar.productions().any(|it| !usefulness.keeps(grammar, it) && analysis.production_span(it) == span)
}

/// The first construct or production that breaks the form, and its text.
pub(crate) fn breach_of_form(analysis: &Analysis, transformation: Transformation) -> Option<(Span, String)> {
    let has_no_constructs = transformation == Transformation::EXPAND
        || matches!(transformation.form(), Some(Form::Chomsky | Form::Greibach));
    if has_no_constructs && let Some((construct, helper)) = analysis.helpers().next() {
        return Some((helper.span, show(analysis, construct).into_owned()));
    }
    let breach = book_of(analysis).first_breach(transformation.form()?, &analysis.grammar)?;
    Some((analysis.production_span(breach), show_production(analysis, breach)))
}
