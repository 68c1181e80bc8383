//! The book whose forms and steps a file gets: the caller's choice, else the file's pin, else the user's setting.

use std::sync::atomic::Ordering;

pub use grammar_theory::internal::Book;

use crate::Analysis;

pub const BOOK_NAMES: [&str; 3] = ["sipser", "linz", "hopcroft"];

pub fn book_called(name: &str) -> Option<Book> {
    BOOK_NAMES.iter().position(|&known| known == name).map(|index| Book::ALL[index])
}

pub fn book_of(analysis: &Analysis) -> Book {
    let preferred = Book::ALL[usize::from(analysis.preferred_book.load(Ordering::Relaxed))];
    analysis.chosen_book.or(analysis.task().book).unwrap_or(preferred)
}

pub fn by_the_book(mut analysis: Analysis, book: Option<Book>) -> Analysis {
    analysis.chosen_book = book;
    analysis
}

/// A setting can change while the text stays, so this takes an analysis that is shared already.
pub fn prefer_book(analysis: &Analysis, book: Book) {
    analysis.preferred_book.store(book as u8, Ordering::Relaxed);
}
