//! The least that any reader must do: split a file into words and intern them.

use rustc_hash::FxHashMap;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::fs::read_to_string(std::env::args().nth(1).ok_or("usage: intern FILE")?)?;
    let mut numbers = FxHashMap::default();
    let mut words: Vec<usize> = Vec::new();
    for word in text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_ascii_whitespace) {
        let next = numbers.len();
        words.push(*numbers.entry(word).or_insert(next));
    }
    println!("{} words, {} distinct", words.len(), numbers.len());
    Ok(())
}
