//! The columns of H for odd d ≥ 3 in any triangular basis: Theorem 3.6, made fast.

mod bitmap;
mod layers;
mod phase;

use crate::budget::Budget;
use layers::Layers;
pub(crate) use layers::memory;
use phase::Phase;

/// The most check bits that the sieve can hold.
pub const MAX_REDUNDANCY: usize = 32;

/// A run ends before it would pass either figure.
#[derive(Clone, Copy, Debug)]
pub struct Stop {
    /// The most columns.
    pub length: usize,
    /// The most check bits.
    pub redundancy: usize,
}

/// The columns of a run, as far as it came.
#[derive(Clone, Debug, Default)]
pub struct Grown {
    /// g(e₁), g(e₂), ….
    pub columns: Vec<u64>,
    /// True if it ended early, before a table that would not have fitted.
    pub out_of_memory: bool,
}

/// `offset` maps the columns so far to the sum in formula (14): 0 for a lexicode.
pub(super) fn columns(offset: &dyn Fn(&[u64]) -> u64, d: usize, stop: Stop, budget: Budget) -> Grown {
    let (mut layers, mut columns, mut latest) = (Layers::new(d), Vec::new(), Vec::new());
    for redundancy in 1..=stop.redundancy.min(MAX_REDUNDANCY) {
        let top = 1 << (redundancy - 1);
        let fits = |length| memory(d, length, redundancy) <= budget.memory() as f64;
        let first = top | offset(&columns) as u32;
        columns.push(first.into());
        if columns.len() == stop.length {
            break;
        }
        if !fits(columns.len()) {
            return Grown { columns, out_of_memory: true };
        }
        drop(std::hint::black_box(Vec::<u8>::with_capacity(memory(d, columns.len(), redundancy) as usize / 2)));
        layers.begin_phase(&std::mem::take(&mut latest), top);
        let (mut phase, mut column) = (Phase::new(top), first);
        loop {
            layers.add_column(column, &latest);
            phase.add_column(column);
            latest.push(column);
            budget.report(columns.len(), phase.share_done());
            let Some(next) = phase.next_column(&layers, offset(&columns) as u32) else { break };
            column = next;
            columns.push(column.into());
            if columns.len() == stop.length || !fits(columns.len()) {
                return Grown { out_of_memory: columns.len() < stop.length, columns };
            }
        }
    }
    Grown { columns, out_of_memory: false }
}
