//! The one stack of an LR parser.

use super::dense::{Cell, DenseTable};
use super::{Allowance, GaveUp};
use crate::tables::automaton::StateId;

#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub(super) state: StateId,
    /// How many terminals had been read when it was pushed.
    pub(super) position: u32,
}

pub(super) struct Trunk {
    pub(super) frames: Vec<Frame>,
    /// Only empty bodies can make the stack deeper than the sentence is long.
    most_frames: usize,
}

pub(super) enum Step {
    /// The terminal is shifted, or the end is accepted.
    Taken,
    Error,
    Conflict,
}

impl Trunk {
    pub(super) fn new(length: usize) -> Self {
        let bottom = Frame { state: StateId::new(0), position: 0 };
        Self { frames: vec![bottom], most_frames: 100_000 + 4 * length }
    }

    /// Reduces for as long as the cell in `column` says so and nothing else, and then shifts.
    pub(super) fn advance(
        &mut self,
        table: &DenseTable,
        column: usize,
        position: usize,
        allowance: &Allowance,
    ) -> Result<Step, GaveUp> {
        let position = position as u32;
        let mut state = self.top();
        loop {
            match table.cell(state, column) {
                Cell::Reduce { head, length } => {
                    allowance.spend(1)?;
                    self.frames.truncate(self.frames.len() - usize::from(length));
                    state = table.goto(self.top(), head);
                    self.frames.push(Frame { state, position });
                    if self.frames.len() > self.most_frames {
                        return Err(GaveUp);
                    }
                }
                Cell::Shift(state) => {
                    self.frames.push(Frame { state, position: position + 1 });
                    return Ok(Step::Taken);
                }
                Cell::Accept => return Ok(Step::Taken),
                Cell::Error => return Ok(Step::Error),
                Cell::Conflict => return Ok(Step::Conflict),
            }
        }
    }

    fn top(&self) -> StateId {
        self.frames[self.frames.len() - 1].state
    }
}
