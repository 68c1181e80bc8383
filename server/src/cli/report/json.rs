//! `--format json`

use serde::Serialize;

use super::Findings;

#[derive(Serialize)]
struct Item<'a> {
    file: &'a str,
    code: &'a str,
    severity: &'a str,
    message: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    symbol: Option<&'a str>,
    line: usize,
    column: usize,
    end_line: usize,
    end_column: usize,
}

impl Findings<'_> {
    /// One object a line with commas between, to go inside the array of all files.
    pub(crate) fn to_json_items(&self) -> String {
        let items = self.diagnostics.iter().filter_map(|diagnostic| {
            let ((line, column), (end_line, end_column)) =
                (self.place(diagnostic.span.start), self.place(diagnostic.span.end));
            let (code, severity) = (diagnostic.code.name(), diagnostic.severity.name());
            let (message, symbol) = (&diagnostic.message, diagnostic.symbol.as_deref());
            serde_json::to_string(&Item {
                file: self.file,
                code,
                severity,
                message,
                symbol,
                line,
                column,
                end_line,
                end_column,
            })
            .ok()
        });
        items.collect::<Vec<_>>().join(",\n")
    }
}
