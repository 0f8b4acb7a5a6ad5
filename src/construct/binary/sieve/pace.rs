//! The share of a run that is done, for its progress bar.
//!
//! Each check bit about doubles the work. Where the run ends at a length, the last check bit is not known beforehand,
//! but the syndromes in use grow like the length to the power d − 2. Each phase takes its part of what is left by the
//! newest estimate, so the share never falls.

use super::Stop;

/// The stretch of the bar that one phase covers.
#[derive(Default)]
pub struct Pace {
    start: f64,
    folded: f64,
    end: f64,
}

impl Pace {
    /// The stretch after this one, for the phase that opens at `here`.
    pub fn next(&self, d: usize, here: Stop, stop: Stop) -> Self {
        let by_redundancy = 2f64.powi((stop.redundancy - here.redundancy + 1) as i32);
        // The half is a margin, for a run that goes one phase further than it seemed to.
        let by_length = (stop.length as f64 / here.length as f64).powi(d as i32 - 2) + 0.5;
        let phases_worth = (by_redundancy.min(by_length) - 1.0).max(1.0);
        let (start, span) = (self.end, (1.0 - self.end) / phases_worth);
        let fold_share = if d <= 5 { 0.05 } else { 0.6 };
        Self { start, folded: start + fold_share * span, end: start + span }
    }

    pub fn folding(&self, share: f64) -> f64 {
        self.start + share * (self.folded - self.start)
    }

    pub fn searching(&self, share: f64) -> f64 {
        (self.folded + share * (self.end - self.folded)).min(self.end)
    }
}
