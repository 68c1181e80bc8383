//! A regular expression, in the terms of EBNF.

use grammar_syntax::{MOST_COPIES, Times};
use regex_syntax::hir::{Class, ClassUnicode as Characters, Hir, HirKind};

use super::class::{only, shorthand};

pub(crate) enum Regular {
    OneOf(Characters),
    Row(Vec<Regular>),
    /// One of the branches, so many times.
    Construct(Times, Vec<Regular>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    Start,
    End,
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
            .parse(&in_the_library_syntax(inside));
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

    fn can_be_empty(&self) -> bool {
        match self {
            Regular::OneOf(_) => false,
            Regular::Row(parts) => parts.iter().all(Self::can_be_empty),
            Regular::Construct(times, branches) => {
                times.least == 0 || branches.iter().any(Self::can_be_empty)
            }
        }
    }

    /// Whether a match can have a character for which `test` holds at its `edge`.
    pub(super) fn can_have_at(&self, edge: Edge, test: fn(&Characters) -> bool) -> bool {
        match self {
            Regular::OneOf(set) => test(set),
            Regular::Construct(_, branches) => branches.iter().any(|branch| branch.can_have_at(edge, test)),
            Regular::Row(parts) => {
                let mut from_the_edge: Vec<&Regular> = parts.iter().collect();
                if edge == Edge::End {
                    from_the_edge.reverse();
                }
                let empty_ones = from_the_edge.iter().take_while(|part| part.can_be_empty()).count();
                from_the_edge.iter().take(empty_ones + 1).any(|part| part.can_have_at(edge, test))
            }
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

/// The library gives `\d`, `\w` and `\s` all of Unicode, and has operators inside a class: `[`, `&&`, `~~` and `--`. Here
/// all of those mean what they do in a class outside a regular expression.
fn in_the_library_syntax(expression: &str) -> String {
    let (mut written, mut rest) = (String::new(), expression);
    // Where the members of the open class start in `written`.
    let mut class_start = None;
    while let Some(character) = rest.chars().next() {
        let mut length = character.len_utf8();
        let next = rest[length..].chars().next();
        match (character, class_start) {
            ('\\', _) => {
                length += next.map_or(0, char::len_utf8);
                match next.and_then(shorthand) {
                    Some(class) if next.is_some_and(char::is_uppercase) => {
                        written += &format!("[^{}", &class[1..])
                    }
                    Some(class) => written += class,
                    None => written += &rest[..length],
                }
            }
            ('[', None) => {
                length += usize::from(next == Some('^'));
                written += &rest[..length];
                class_start = Some(written.len());
            }
            // `[:alpha:]`
            ('[', Some(_)) if next == Some(':') && rest.contains(":]") => {
                length = rest.find(":]").map_or(length, |end| end + 2);
                written += &rest[..length];
            }
            (']', Some(start)) if written.len() > start => {
                written.push(']');
                class_start = None;
            }
            ('[' | '&' | '~', Some(_)) => written.extend(['\\', character]),
            ('-', Some(start))
                if written.len() == start || written.ends_with('-') && !written.ends_with("\\-") =>
            {
                written += "\\-"
            }
            _ => written.push(character),
        }
        rest = &rest[length..];
    }
    written
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::symbols::characters::{ClassSyntax, parse_class};

    #[test]
    fn a_class_means_the_same_inside_as_outside() {
        for class in [r"[\d]", r"[\W]", r"[^\s,]", "[a&&b]", "[+--]", "[a[]"] {
            let Some(Regular::OneOf(set)) = Regular::parse(&format!("/{class}/")) else { panic!("{class}") };
            assert_eq!(set, parse_class(class, ClassSyntax::W3c), "{class}");
        }
    }
}
