//! The whole-grammar transformations by their public names.

use std::fmt;
use std::str::FromStr;

use grammar_theory::{Cancel, Form, Grammar, Options, Rewrite, transform_weighted};

use crate::edit::{Constructs, Lexicon, Manner, write_rewrite, write_weighted};
use crate::reading::{gate, open_questions};
use crate::{Analysis, Edit, Refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transformation(Aim);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Aim {
    Form(Form),
    NoOperators,
}

impl Transformation {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        Form::ALL.into_iter().map(Self::to).chain([Self(Aim::NoOperators)])
    }

    pub(crate) fn to(form: Form) -> Self {
        Self(Aim::Form(form))
    }

    /// None for the one that changes only how the grammar is written.
    pub(crate) fn form(self) -> Option<Form> {
        match self.0 {
            Aim::Form(form) => Some(form),
            Aim::NoOperators => None,
        }
    }

    /// The name, the title of the action, and what a grammar with the form is called.
    fn words(self) -> [&'static str; 3] {
        let Some(form) = self.form() else {
            return ["expand-ebnf", "Write EBNF's operators as rules", "free of operators"];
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
        matches!(self.form(), Some(Form::NoUseless | Form::Simplified | Form::Chomsky | Form::Greibach))
    }

    /// Completes "the grammar is …".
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
        Self::all()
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

impl Analysis {
    pub fn transform(
        &self,
        transformation: Transformation,
        options: &TransformOptions,
    ) -> Result<Transformed, Refusal> {
        self.require_whole()?;
        let TransformOptions { drop_empty, with_steps, ascii_only, cancel } = options.clone();
        if transformation.removes_useless() {
            gate::admit_removing_useless(self, open_questions(self))?;
        }
        let Some(form) = transformation.form() else {
            if drop_empty {
                return Err(Refusal::Impossible(
                    "it keeps the empty sentence; `remove-epsilon` can drop that".to_owned(),
                ));
            }
            return Ok(Transformed { edits: self.expand_all(ascii_only, &cancel)?, steps: Vec::new() });
        };
        let mut theory_options = Options { drop_empty, ..self.rewrite_options(cancel) };
        theory_options.record_steps |= with_steps;
        if let Ok(Some(weights)) = self.complete_weights() {
            let weighted = transform_weighted(&self.grammar, &weights.values, form, &theory_options)
                .map_err(|error| self.weight_refusal(error))?;
            let edits =
                write_weighted(self, &weighted, Manner { ascii_only, ..Manner::default() }, &options.cancel)?;
            return Ok(self.with_steps(edits, &self.grammar, &weighted.rewrite, options));
        }
        let is_normal_form = matches!(form, Form::Chomsky | Form::Greibach);
        // A common prefix can be a construct, and a normal form needs one rule for each.
        let shares_constructs = (is_normal_form || form == Form::LeftFactored) && self.has_constructs();
        let merged = shares_constructs.then(|| self.with_twins_merged());
        let old = merged.as_ref().unwrap_or(self.rewritable());
        let rewrite = grammar_theory::transform(old, form, &theory_options)?;

        let constructs = if is_normal_form { Constructs::None } else { Constructs::WherePossible };
        let edits = write_rewrite(
            self,
            old,
            &rewrite,
            Manner { ascii_only, constructs, form: Some(form) },
            &options.cancel,
        )?;
        Ok(self.with_steps(edits, old, &rewrite, options))
    }

    fn with_steps(
        &self,
        edits: Vec<Edit>,
        old: &Grammar,
        rewrite: &Rewrite,
        options: &TransformOptions,
    ) -> Transformed {
        if !options.with_steps || rewrite.steps.is_empty() {
            return Transformed { edits, steps: Vec::new() };
        }
        let lexicon =
            Lexicon::for_rewrite(self, rewrite, options.ascii_only, &|symbol| self.is_helper(symbol));
        Transformed { edits, steps: crate::features::steps::describe(self, old, &rewrite.steps, &lexicon) }
    }

    /// Why the grammar lacks the form that `transformation` gives, if it does.
    pub fn lack_of_form(&self, transformation: Transformation) -> Option<String> {
        let result = self.with_own_letter(transformation.result());
        let is_normal_form = matches!(transformation.form(), Some(Form::Chomsky | Form::Greibach) | None);
        if is_normal_form && let Some((construct, helper)) = self.helpers().next() {
            return Some(format!(
                "not {result}: `{}` on line {}",
                self.show(construct),
                self.line_number(helper.span.start)
            ));
        }
        let breach = transformation.form()?.first_breach(&self.grammar)?;
        Some(format!(
            "not {result}: `{}` on line {}",
            self.show_production(breach),
            self.line_number(self.production_span(breach).start)
        ))
    }

    pub(crate) fn require_whole(&self) -> Result<(), Refusal> {
        if self.is_broken() { Err(Refusal::SyntaxError) } else { Ok(()) }
    }
}
