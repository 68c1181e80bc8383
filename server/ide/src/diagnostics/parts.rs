//! All the diagnostics of a file that has too many to hold at once.

use std::ops::Range;

use super::{fill, run_checks};
use crate::report::Report;
use crate::{Analysis, Diagnostic, Severities};

/// Each part runs all checks again, so the parts of a huge file grow instead of their number.
const MOST_PARTS: usize = 32;

/// Ranges of offsets that cover the file in order. About `size` diagnostics start in each.
pub fn parts_for_diagnostics(analysis: &Analysis, severities: &Severities, size: usize) -> Vec<Range<u32>> {
    let mut report = Report::new(analysis, usize::MAX);
    report.starts = Some(Vec::new());
    fill(&mut report, severities, |_| false);
    let mut starts = report.starts.unwrap_or_default();
    starts.sort_unstable();

    let step = size.max(starts.len().div_ceil(MOST_PARTS)).max(1);
    let mut bounds = vec![0];
    bounds.extend(starts.into_iter().step_by(step).skip(1));
    bounds.push(u32::MAX);
    bounds.dedup();
    bounds.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// Those of [`Analysis::diagnostics`] that start in `part`.
pub fn diagnostics_in(analysis: &Analysis, severities: &Severities, part: Range<u32>) -> Vec<Diagnostic> {
    let mut report = Report::new(analysis, usize::MAX);
    report.part = Some(part);
    run_checks(report, severities, |_| false).0
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parts_together_have_every_diagnostic_in_its_order() {
        let analysis =
            Analysis::of_text(&"S -> a | a | S | A | U\nA -> ε | C\nC -> c C\nD -> d\n".repeat(9)).unwrap();
        let severities = Severities::default();
        let in_order = |mut diagnostics: Vec<Diagnostic>| {
            diagnostics.sort_by_key(|diagnostic| diagnostic.span.start);
            diagnostics
        };
        let parts = parts_for_diagnostics(&analysis, &severities, 7);
        assert!(parts.len() > 10);
        let found = parts.into_iter().flat_map(|part| in_order(diagnostics_in(&analysis, &severities, part)));
        assert_eq!(found.collect::<Vec<_>>(), in_order(analysis.diagnostics(&severities, usize::MAX).0));
    }
}
