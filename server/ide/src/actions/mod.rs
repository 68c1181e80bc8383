//! Code actions, one a file. In a large grammar, listing them computes no edit.

mod add_rule;
mod allow;
mod break_cycle;
mod change_name;
mod choose_reading;
mod convert;
pub(crate) mod cursor;
mod declare_tokens;
mod direct_left_recursion;
mod drop_derived;
mod dry_run;
mod eliminate_epsilon;
mod eliminate_unit;
mod expand_construct;
mod extract;
pub(crate) mod factor_through;
pub(crate) mod fitting;
mod fix_all;
mod fold_list;
mod fold_option;
mod fold_plus;
mod inline;
mod isolate_terminal;
mod keep_tree;
mod left_factor_rule;
mod make_empty;
mod make_start;
mod make_terminal;
mod mend_all;
mod mend_conflict;
mod merge_alike;
mod misspelt_token;
mod new_start;
mod normalise;
mod pin_language;
mod remove_duplicate;
mod remove_production;
mod remove_symbol;
mod repair;
mod split_body;
mod substitute;
mod tidy_one_place;
mod tighten_repetition;
mod whole_grammar;

use grammar_syntax::Span;
use grammar_theory::{Cancel, Declined, Grammar, Options, Refactoring, Rewrite};

pub(crate) use self::cursor::Cursor;
use crate::edit::{WriteOptions, check_rewrite, rewrite_options, write_rewrite, write_weighted};
use crate::findings::allowances::Allowances;
use crate::refusal::require_whole;
use crate::sentences::probability::has_probabilities;
use crate::symbols::equal_constructs::rewritable;
use crate::weights::{complete_weights, weight_refusal};
use crate::{Analysis, Code, Edit, Refusal, Severities};

const QUICK_FIX: &str = "quickfix";
const REWRITE: &str = "refactor.rewrite";

type Plan = Box<dyn Fn(&Analysis, &Cancel) -> Result<Vec<Edit>, Refusal> + Send + Sync>;

pub struct Action {
    /// Unique in one listing, together with the kind.
    pub title: String,
    /// As in LSP, such as `quickfix` or `refactor.rewrite.cnf`.
    pub kind: String,
    /// The diagnostic that it answers.
    pub fixes: Option<(Code, Span)>,
    pub is_preferred: bool,
    /// Why it cannot be applied.
    pub disabled: Option<String>,
    plan: Plan,
    /// A key that is equal for actions that give the same edit. Dry runs are cached under it.
    pub(crate) identity: String,
    /// Another action in the list suits this file better, so the short menu leaves this one out.
    is_second_choice: bool,
    /// It may well find nothing, so a dry run that is stopped disables it.
    is_a_search: bool,
    /// Set if it only allows its diagnostic.
    allows: Option<allow::Reach>,
}

impl Action {
    fn new(kind: &str, title: String, plan: Plan) -> Self {
        Self {
            identity: title.clone(),
            title,
            kind: kind.to_owned(),
            fixes: None,
            is_preferred: false,
            disabled: None,
            plan,
            is_second_choice: false,
            is_a_search: false,
            allows: None,
        }
    }

    /// `analysis` must be the one that listed this action.
    pub fn edits(&self, analysis: &Analysis, cancel: &Cancel) -> Result<Vec<Edit>, Refusal> {
        match &self.disabled {
            Some(reason) => Err(Refusal::Impossible(reason.clone())),
            None => (self.plan)(analysis, cancel),
        }
    }

    pub(crate) fn preferred(&mut self) -> &mut Self {
        self.is_preferred = true;
        self
    }

    fn disable(&mut self, reason: Option<impl ToString>) -> &mut Self {
        self.disabled = self.disabled.take().or(reason.map(|reason| reason.to_string()));
        self
    }

    /// Enables the action again if it was disabled only for missing weights. Removing whole rules needs no weights.
    fn despite(&mut self, lack_of_weights: Option<Refusal>) -> &mut Self {
        if self.disabled == lack_of_weights.map(|refusal| refusal.to_string()) {
            self.disabled = None;
        }
        self
    }
}

/// Which actions to list.
#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub range: Span,
    /// The kinds to list, matched by dotted prefix. `None` lists all except the actions that change the reading.
    pub only: Option<Vec<String>>,
    /// The editor asked on its own, as for a light bulb, so actions that apply anywhere in the file are left out.
    pub is_automatic: bool,
}

impl Scope {
    fn admits(&self, kind: &str) -> bool {
        let covers = |wanted: &String| {
            wanted.is_empty()
                || kind
                    .strip_prefix(wanted.as_str())
                    .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        self.only.as_ref().is_none_or(|only| only.iter().any(covers))
    }

    fn wants_global_actions(&self) -> bool {
        !self.is_automatic || self.only.is_some()
    }
}

/// The actions listed so far.
pub(crate) struct Offers<'a> {
    analysis: &'a Analysis,
    scope: &'a Scope,
    severities: &'a Severities,
    allowances: Allowances,
    actions: Vec<Action>,
    /// The diagnostics that the user sees at the cursor.
    found: Vec<(Code, Span)>,
}

impl Offers<'_> {
    fn add(
        &mut self,
        kind: &str,
        title: String,
        plan: impl Fn(&Analysis, &Cancel) -> Result<Vec<Edit>, Refusal> + Send + Sync + 'static,
    ) -> &mut Action {
        let known = self.actions.iter().position(|action| action.title == title && action.kind == kind);
        let index = known.unwrap_or_else(|| {
            self.actions.push(Action::new(kind, title, Box::new(plan)));
            self.actions.len() - 1
        });
        &mut self.actions[index]
    }

    /// Adds a refactoring, which keeps the language.
    fn refactoring(&mut self, kind: &str, title: String, mut refactoring: Refactoring) -> &mut Action {
        if let Refactoring::RemoveProductions(productions) = &mut refactoring {
            *productions =
                productions.iter().flat_map(|&production| self.analysis.copies_of(production)).collect();
        }
        let identity = format!("{refactoring:?}");
        let action = if has_probabilities(self.analysis) && refactoring.keeps_weights() {
            let obstacle = require_whole(self.analysis).err();
            self.add(kind, title, move |analysis, cancel| {
                refactor_with_weights(analysis, &refactoring, cancel)
            })
            .disable(obstacle)
        } else {
            self.rewriting(kind, title, move |grammar, options| {
                grammar_theory::refactor(grammar, &refactoring, options)
            })
        };
        action.identity = identity;
        action
    }

    fn rewriting(
        &mut self,
        kind: &str,
        title: String,
        rewrite: impl Fn(&Grammar, &Options) -> Result<Rewrite, Declined> + Send + Sync + 'static,
    ) -> &mut Action {
        let obstacle = self.obstacle().or_else(|| self.objection_of_the_code(&rewrite));
        let plan = move |analysis: &Analysis, cancel: &Cancel| {
            let options = rewrite_options(analysis, cancel.clone());
            let old = rewritable(analysis);
            let edits =
                write_rewrite(analysis, old, &rewrite(old, &options)?, WriteOptions::default(), cancel)?;
            analysis.file_format().check_single_step(analysis, &edits)?;
            Ok(edits)
        };
        self.add(kind, title, plan).disable(obstacle)
    }

    /// Adds `refactoring` as a quick fix if the user sees the diagnostic, and as a plain refactoring if that is turned
    /// off.
    fn fix(&mut self, code: Code, span: Span, title: String, refactoring: Refactoring) -> &mut Action {
        let is_seen = self.notice(code, span);
        let action = self.refactoring(if is_seen { QUICK_FIX } else { REWRITE }, title, refactoring);
        action.fixes = is_seen.then_some((code, span));
        action
    }

    /// Adds a quick fix that may change the language.
    pub(crate) fn mend(
        &mut self,
        diagnostic: (Code, Span),
        title: String,
        plan: impl Fn(&Analysis) -> Result<Vec<Edit>, Refusal> + Send + Sync + 'static,
    ) -> &mut Action {
        self.notice(diagnostic.0, diagnostic.1);
        let action = self.add(QUICK_FIX, title, move |analysis, _| plan(analysis));
        action.fixes.get_or_insert(diagnostic);
        action
    }

    fn is_reported(&self, code: Code, span: Span) -> bool {
        self.severities.of(code).is_some() && !self.allowances.allow(code, span)
    }

    pub(crate) fn notice(&mut self, code: Code, span: Span) -> bool {
        let is_seen = self.is_reported(code, span);
        if is_seen && self.found.iter().all(|&(other, _)| other != code) {
            self.found.push((code, span));
        }
        is_seen
    }

    /// The diagnostic with this code at the cursor, if quick fixes are wanted.
    pub(crate) fn noticed(&self, code: Code) -> Option<(Code, Span)> {
        self.found.iter().copied().find(|&(other, _)| other == code && self.scope.admits(QUICK_FIX))
    }

    /// Why the code in the file stands in the way of a rewrite. This is quick enough for a file of any size.
    fn objection_of_the_code(
        &self,
        rewrite: impl Fn(&Grammar, &Options) -> Result<Rewrite, Declined>,
    ) -> Option<Refusal> {
        /// The limit on checks for cancellation, of which there is about one for each production made.
        const MOST_POLLS: u32 = 30_000;
        if !self.analysis.file_format().has_code(self.analysis) {
            return None;
        }
        let options = rewrite_options(self.analysis, Cancel::after_polls(MOST_POLLS));
        check_rewrite(self.analysis, &rewrite(&self.analysis.grammar, &options).ok()?).err()
    }

    /// What keeps any rule of this file from a rewrite that knows nothing of weights.
    fn obstacle(&self) -> Option<Refusal> {
        match require_whole(self.analysis).and(complete_weights(self.analysis)) {
            Ok(None) => None,
            Ok(Some(_)) => Some(Refusal::Weighted),
            Err(refusal) => Some(refusal),
        }
    }
}

fn refactor_with_weights(
    analysis: &Analysis,
    refactoring: &Refactoring,
    cancel: &Cancel,
) -> Result<Vec<Edit>, Refusal> {
    let weights = complete_weights(analysis)?.ok_or(Refusal::Weighted)?;
    let options = Options { cancel: cancel.clone(), ..Options::default() };
    let weighted =
        grammar_theory::refactor_weighted(&analysis.grammar, &weights.values, refactoring, &options);
    write_weighted(
        analysis,
        &weighted.map_err(|error| weight_refusal(analysis, error))?,
        WriteOptions::default(),
        cancel,
    )
}

/// The functions that offer actions, in menu order, except that quick fixes are moved to the front. The last four use
/// the diagnostics that the earlier ones recorded.
const PROVIDERS: &[fn(&Cursor, &mut Offers)] = &[
    choose_reading::offer,
    mend_conflict::notice,
    |cursor, offers| cursor.analysis.file_format().offer_fixes(cursor, offers),
    misspelt_token::offer,
    make_empty::offer,
    change_name::offer,
    make_terminal::offer,
    add_rule::offer,
    declare_tokens::offer,
    make_start::offer,
    repair::offer,
    pin_language::offer,
    keep_tree::offer,
    mend_all::offer,
    normalise::offer,
    remove_duplicate::offer,
    remove_symbol::offer,
    remove_production::offer,
    tighten_repetition::offer,
    break_cycle::offer,
    eliminate_epsilon::offer,
    eliminate_unit::offer,
    direct_left_recursion::offer,
    drop_derived::offer,
    merge_alike::offer,
    fold_plus::offer,
    fold_list::offer,
    fold_option::offer,
    expand_construct::offer,
    substitute::offer,
    inline::offer,
    extract::offer,
    left_factor_rule::offer,
    factor_through::offer,
    new_start::offer,
    isolate_terminal::offer,
    split_body::offer,
    whole_grammar::offer,
    convert::offer,
    allow::offer,
    fix_all::offer,
];

pub(crate) fn actions(analysis: &Analysis, scope: &Scope, severities: &Severities) -> Vec<Action> {
    let cursor = Cursor::new(analysis, scope.range);
    let allowances = Allowances::new(analysis);
    let mut offers =
        Offers { analysis, scope, severities, allowances, actions: Vec::new(), found: Vec::new() };
    for offer in PROVIDERS {
        offer(&cursor, &mut offers);
    }
    let is_in_dead_rule =
        offers.found.iter().any(|(code, _)| matches!(code, Code::NonGenerating | Code::Unreachable));
    if is_in_dead_rule && scope.only.is_none() {
        offers.actions.retain(mends_a_dead_rule);
    }
    offers.actions.retain(|action| scope.admits(&action.kind));
    for action in offers.actions.iter_mut().filter(|action| action.disabled.is_none()) {
        action.disabled = dry_run::objection(analysis, action);
    }
    if scope.admits(QUICK_FIX) {
        choose_reading::offer_what_is_awaited(&mut offers);
    }
    let mut actions = offers.actions;
    actions.sort_by_key(|action| (action.kind != QUICK_FIX, action.disabled.is_some()));
    actions
}

/// Whether `action` is worth offering on a useless rule: it removes dead text or corrects a mistake.
fn mends_a_dead_rule(action: &Action) -> bool {
    action.fixes.is_some_and(|(code, _)| {
        code.marks_dead_text()
            || matches!(
                code,
                Code::InvalidGbnf
                    | Code::NullableRepetition
                    | Code::UndefinedSymbol
                    | Code::AmbiguousNotation
                    | Code::DuplicateProduction
                    | Code::WrongLanguage
            )
    })
}
