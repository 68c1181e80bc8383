//! `--format github`: workflow commands that GitHub Actions shows as annotations.

use grammar_ide::{Diagnostic, Severity};

use super::Findings;

fn escape(data: &str) -> String {
    data.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

impl Findings<'_> {
    pub(crate) fn to_annotations(&self) -> String {
        let file = escape(self.file).replace(':', "%3A").replace(',', "%2C");
        let annotation = |diagnostic: &Diagnostic| {
            let level = match diagnostic.severity {
                Severity::Error => "error",
                Severity::Warning => "warning",
                Severity::Information | Severity::Hint => "notice",
            };
            let ((line, column), (end_line, end_column)) =
                (self.place(diagnostic.span.start), self.place(diagnostic.span.end));
            // GitHub takes columns only within one line.
            let columns = if line == end_line {
                format!(",col={column},endColumn={end_column}")
            } else {
                String::new()
            };
            let (code, message) = (diagnostic.code.name(), escape(&diagnostic.message));
            format!("::{level} file={file},line={line},endLine={end_line}{columns},title={code}::{message}\n")
        };
        self.diagnostics.iter().map(annotation).collect()
    }
}
