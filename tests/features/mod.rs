//! Small before-and-after texts. `$0` marks the cursor, and a second one the end of a selection.

mod actions;
mod audit;
mod completion;
mod ebnf_actions;
mod ebnf_reading;
mod editing;
mod layers;
mod layouts;
mod menu;
mod notation;
mod start;
mod yacc;

use grammar_ide::{Analysis, Span};

fn marked(text: &str) -> (String, Analysis, Span) {
    let (start, end) = (text.find("$0").unwrap(), text.rfind("$0").unwrap());
    let plain = text.replace("$0", "");
    let analysis = Analysis::of_text(&plain).unwrap();
    (plain, analysis, Span::new(start, if end > start { end - 2 } else { end }))
}
