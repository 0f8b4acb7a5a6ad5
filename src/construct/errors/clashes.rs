//! The differences (D ∪ E) + E as a clash set, without listing them.
//!
//! Two errors differ last at coordinate i when they agree above it and only one has a 1 there. In numeric order the
//! partners of an error are therefore a run of the list, and each pair is met exactly once.

use super::{ErrorPattern, Support};
use crate::construct::foliation::{ClashSet, RuledOut};
use std::ops::Range;

/// One set of errors, with each error's syndrome over the coordinates settled so far.
struct Side<'a> {
    errors: &'a [Support],
    partial: Vec<u64>,
    /// For each coordinate, the errors with a 1 there.
    touching: Vec<Vec<u32>>,
}

impl<'a> Side<'a> {
    fn new(pattern: &'a ErrorPattern) -> Self {
        let mut touching = vec![Vec::new(); pattern.n()];
        for (at, Support(ones)) in pattern.errors().iter().enumerate() {
            ones.iter().for_each(|&index| touching[usize::from(index)].push(at as u32));
        }
        Self { errors: pattern.errors(), partial: vec![0; pattern.errors().len()], touching }
    }

    /// The errors that agree with `error` above its 1 at `index`, and have 0 there.
    fn partners(&self, Support(error): &Support, index: usize) -> Range<usize> {
        let above = error.partition_point(|&one| usize::from(one) > index);
        let before = |bound: &[u16]| self.errors.partition_point(|other| &other.0[..] < bound);
        before(&error[..above])..before(&error[..=above])
    }
}

/// The pairs of an error in D ∪ E and an error in E.
pub struct Clashes<'a> {
    /// E, then D ∪ E if that is larger.
    sides: Vec<Side<'a>>,
}

impl<'a> Clashes<'a> {
    /// For the errors to correct, and all errors to notice: D ∪ E.
    pub fn new(correct: &'a ErrorPattern, noticed: &'a ErrorPattern) -> Self {
        let wider = (noticed.errors().len() > correct.errors().len()).then_some(noticed);
        Self { sides: [correct].into_iter().chain(wider).map(Side::new).collect() }
    }

    /// The number of differences within each length 1, 2, …, 0 included, until more than `most` pairs were summed.
    pub fn counts(&self, mut most: usize) -> Vec<usize> {
        let (n, mut counts) = (self.sides[0].touching.len(), Vec::new());
        for index in 0..n {
            let pairs: usize = self.runs(index).map(|(.., partners)| partners.len()).sum();
            let Some(left) = most.checked_sub(pairs) else { break };
            let sums = self.runs(index).flat_map(|(side, at, other, partners)| {
                other.errors[partners].iter().map(move |partner| side.errors[at].plus(partner))
            });
            let distinct = ErrorPattern::of(sums.collect(), n).errors().len() - 1;
            counts.push(counts.last().unwrap_or(&1) + distinct);
            most = left;
        }
        counts
    }

    /// Each error with a 1 at `index`, and its partners on the other side.
    fn runs(&self, index: usize) -> impl Iterator<Item = (&Side<'a>, usize, &Side<'a>, Range<usize>)> {
        self.sides.iter().zip(self.sides.iter().rev()).flat_map(move |(side, other)| {
            let run = move |&at: &u32| (side, at as usize, other, other.partners(&side.errors[at as usize], index));
            side.touching[index].iter().map(run)
        })
    }
}

impl ClashSet for Clashes<'_> {
    fn rule_out(&mut self, values: &[u64], ruled_out: &mut RuledOut) {
        if let Some((&value, earlier)) = values.split_last() {
            for Side { partial, touching, .. } in &mut self.sides {
                touching[earlier.len()].iter().for_each(|&at| partial[at as usize] ^= value);
            }
        }
        for (side, at, other, partners) in self.runs(values.len()) {
            strike_sums(side.partial[at], &other.partial[partners], ruled_out);
        }
    }
}

#[inline(never)]
fn strike_sums(syndrome: u64, others: &[u64], ruled_out: &mut RuledOut) {
    others.iter().for_each(|other| ruled_out.strike(syndrome ^ other));
}
