//! Interned spellings.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::Span;

/// Whether a word has quotes or angle brackets. `only`, `"only"` and `<only>` are three names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Spelling {
    Bare,
    Quoted,
    Angled,
}

impl Spelling {
    /// The spelling of `"+"` in Yacc, where it is a different token from `'+'`. `Angled` is free for this, since Yacc
    /// has no angled names.
    pub const YACC_STRING: Spelling = Spelling::Angled;
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Name(u32);

impl Name {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The table of interned names. It is stored flat, so that copying a document for a snapshot takes a few `memcpy`
/// calls.
#[derive(Clone, Debug, Default)]
pub struct Names {
    texts: String,
    entries: Vec<(Span, Spelling)>,
    table: HashTable<(Name, u32)>,
    /// Which spellings occur. Most files lack one, and a search for it then needs no hashing.
    has_spelling: [bool; 3],
}

/// The hash is stored with each entry, so that growing the table need not read any text.
fn hash(text: &str) -> u32 {
    FxBuildHasher.hash_one(text) as u32
}

fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

impl Names {
    /// The number of names, including those that edits have left unused.
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// The text of `name`, without quotes, escapes or angle brackets.
    pub fn text(&self, name: Name) -> &str {
        self.entries[name.index()].0.of(&self.texts)
    }

    pub fn spelling(&self, name: Name) -> Spelling {
        self.entries[name.index()].1
    }

    pub fn find(&self, text: &str, spelling: Spelling) -> Option<Name> {
        if self.has_spelling[spelling as usize] { self.find_hashed(text, spelling, hash(text)) } else { None }
    }

    fn find_hashed(&self, text: &str, spelling: Spelling, hash: u32) -> Option<Name> {
        let is_it = |&(name, _): &(Name, u32)| self.spelling(name) == spelling && self.text(name) == text;
        self.table.find(widen(hash), is_it).map(|&(name, _)| name)
    }

    pub(crate) fn intern(&mut self, text: &str, spelling: Spelling) -> Name {
        let hash = hash(text);
        self.find_hashed(text, spelling, hash).unwrap_or_else(|| {
            let name = Name(self.entries.len() as u32);
            self.entries.push((Span::new(self.texts.len(), self.texts.len() + text.len()), spelling));
            self.texts.push_str(text);
            self.has_spelling[spelling as usize] = true;
            self.table.insert_unique(widen(hash), (name, hash), |&(_, hash)| widen(hash));
            name
        })
    }

    /// Adds the names of `other`, and gives the number that each has here.
    pub(crate) fn absorb(&mut self, other: &Names) -> Vec<Name> {
        other.entries.iter().map(|&(span, spelling)| self.intern(span.of(&other.texts), spelling)).collect()
    }

    pub(crate) fn bytes(&self) -> usize {
        self.texts.len() + self.entries.len() * size_of::<(Span, Spelling, Name, u32)>()
    }
}
