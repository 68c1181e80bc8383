//! A regular expression, in the terms of EBNF.

use grammar_syntax::{MOST_COPIES, Times};
use regex_syntax::hir::{Class, ClassUnicode as Characters, Hir, HirKind};

use super::class::only;

pub(crate) enum Regular {
    OneOf(Characters),
    Row(Vec<Regular>),
    /// One of the branches, so many times.
    Construct(Times, Vec<Regular>),
}

impl Regular {
    /// Parses `written`, slashes included. `None` if it is not a regular expression, or has assertions such as `\b`.
    pub(crate) fn parse(written: &str) -> Option<Self> {
        let inside = &written[1..written.len() - 1];
        // A terminal is matched whole anyway.
        let inside = inside.strip_prefix('^').unwrap_or(inside);
        let inside = inside.strip_suffix('$').filter(|rest| !rest.ends_with('\\')).unwrap_or(inside);
        let hir = regex_syntax::ParserBuilder::new()
            .nest_limit(grammar_syntax::DEEPEST_NESTING as u32)
            .build()
            .parse(inside);
        Self::of(&hir.ok()?).filter(|regular| regular.size() <= MOST_COPIES)
    }

    fn of(hir: &Hir) -> Option<Self> {
        let all = |parts: &[Hir]| parts.iter().map(Self::of).collect::<Option<Vec<_>>>();
        Some(match hir.kind() {
            HirKind::Empty => Regular::Row(Vec::new()),
            HirKind::Literal(bytes) => Regular::Row(
                str::from_utf8(&bytes.0).ok()?.chars().map(|c| Regular::OneOf(only(c))).collect(),
            ),
            HirKind::Class(Class::Unicode(set)) => Regular::OneOf(set.clone()),
            HirKind::Class(Class::Bytes(set)) => Regular::OneOf(set.to_unicode_class()?),
            HirKind::Capture(group) => Self::of(&group.sub)?,
            HirKind::Concat(parts) => Regular::Row(all(parts)?),
            HirKind::Alternation(branches) => Regular::Construct(Times::ONCE, all(branches)?),
            HirKind::Repetition(repeated) => {
                Regular::Construct(Times::new(repeated.min, repeated.max), vec![Self::of(&repeated.sub)?])
            }
            HirKind::Look(_) => return None,
        })
    }

    /// The size of the expression once its counts are written out: `a{3}` has three copies of `a`.
    fn size(&self) -> u64 {
        let sum = |parts: &[Regular]| parts.iter().map(Self::size).fold(1, u64::saturating_add);
        match self {
            Regular::OneOf(_) => 1,
            Regular::Row(parts) => sum(parts),
            Regular::Construct(times, branches) => sum(branches).saturating_mul(times.copies().into()),
        }
    }

    /// Adds every set that it has.
    pub(crate) fn collect_sets(&self, sets: &mut Vec<Characters>) {
        match self {
            Regular::OneOf(set) => sets.push(set.clone()),
            Regular::Row(parts) | Regular::Construct(_, parts) => {
                for part in parts {
                    part.collect_sets(sets);
                }
            }
        }
    }
}
