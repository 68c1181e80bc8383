//! Reads one `head -> body` a line, and counts the useless productions with the `cfg` crate.

use cfg::Cfg;
use cfg::classify::useful::Usefulness;
use rustc_hash::FxHashMap;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::fs::read_to_string(std::env::args().nth(1).ok_or("usage: useless FILE")?)?;
    let (mut grammar, mut symbols) = (Cfg::new(), FxHashMap::default());
    for line in text.lines() {
        let words = line.split_ascii_whitespace().filter(|&word| word != "->");
        let rule: Vec<_> =
            words.map(|word| *symbols.entry(word).or_insert_with(|| grammar.next_sym(None))).collect();
        if !grammar.has_roots() {
            grammar.set_roots([rule[0]]);
        }
        grammar.rule(rule[0]).rhs(&rule[1..]);
    }
    let mut usefulness = Usefulness::new(&grammar);
    usefulness.reachable(grammar.roots());
    println!("{} useless productions", usefulness.useless_rules(&grammar).count());
    Ok(())
}
