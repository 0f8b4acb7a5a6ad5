//! The scan of candidates that Varshamov's and Jenkins' constructions share, and their search through combinations.

use super::{Growth, Stopped};
use crate::algebra::{Field, Packed};

/// One term of a linear combination.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term {
    /// Which column or row.
    pub index: usize,
    /// Its non-zero coefficient.
    pub factor: u8,
}

/// A method's test of a candidate.
pub trait Test {
    /// The combination that rules the candidate out, if there is one. Each combination tried adds 1 to `checks`.
    fn objection(&self, candidate: Packed, checks: &mut u64) -> Option<Vec<Term>>;
    /// Takes a candidate that passed, and returns the column of H that it makes.
    fn accept(&mut self, candidate: Packed) -> Packed;
    /// Notes a new check coordinate.
    fn add_check(&mut self, column: Packed);
    /// The bytes held.
    fn bytes(&self) -> usize;
}

/// The next vector whose leading digit is 1. Its other multiples would pass or fail with it, and are larger.
#[inline(always)]
pub fn next_candidate(field: &Field, candidate: Packed) -> Packed {
    let next = field.successor(candidate);
    let length = field.length(next);
    if field.shift_down(next, length - 1) == 1 { next } else { field.place(1, length) }
}

/// Takes the least candidate that passes, again and again, and a check coordinate whenever none is left.
///
/// A candidate that failed fails for ever, so the scan never turns back.
pub(super) fn grow(growth: &mut Growth, test: &mut impl Test, mut candidate: Packed) -> Result<(), Stopped> {
    const CHECKS_BETWEEN_REPORTS: u64 = 1 << 16;
    let (field, mut reported) = (growth.field, 0);
    while growth.has_room(0, 1) {
        // With fewer than d − 1 check digits every candidate is too light.
        if field.length(candidate) > growth.redundancy || growth.redundancy + 1 < growth.d {
            if !growth.has_room(1, 0) {
                break;
            }
            candidate = growth.add_check(None)?;
            test.add_check(candidate);
        } else {
            growth.work.candidates += 1;
            if test.objection(candidate, &mut growth.work.checks).is_none() {
                growth.add(test.accept(candidate), None)?;
            } else {
                candidate = next_candidate(field, candidate);
            }
        }
        growth.hold(test.bytes());
        if growth.work.checks - reported > CHECKS_BETWEEN_REPORTS {
            reported = growth.work.checks;
            growth.account()?;
        }
    }
    Ok(())
}

/// Vectors with their non-zero multiples, ready to be combined.
pub(super) struct Combinations<'a> {
    field: &'a Field,
    pub multiples: Vec<Packed>,
}

impl<'a> Combinations<'a> {
    pub fn new(field: &'a Field) -> Self {
        Self { field, multiples: Vec::new() }
    }

    pub fn push(&mut self, vector: Packed) {
        self.multiples.extend(self.field.multiples(vector));
    }

    /// The term at a position of `multiples`.
    pub fn term(&self, position: usize) -> Term {
        let each = usize::from(self.field.q() - 1);
        Term { index: position / each, factor: (position % each) as u8 + 1 }
    }

    /// The first combination of exactly `count` vectors whose sum with `start` is `wanted`.
    pub fn find(
        &self,
        count: usize,
        start: Packed,
        checks: &mut u64,
        wanted: &impl Fn(Packed) -> bool,
    ) -> Option<Vec<Term>> {
        self.find_below(self.multiples.len(), count, start, checks, wanted)
    }

    fn find_below(
        &self,
        end: usize,
        count: usize,
        start: Packed,
        checks: &mut u64,
        wanted: &impl Fn(Packed) -> bool,
    ) -> Option<Vec<Term>> {
        let (field, multiples, each) = (self.field, &self.multiples[..end], usize::from(self.field.q() - 1));
        if count == 0 {
            *checks += 1;
            return wanted(start).then(Vec::new);
        }
        if count == 1 {
            let found = multiples.iter().rposition(|&multiple| wanted(field.add(start, multiple)));
            *checks += (end - found.unwrap_or(0)) as u64;
            return Some(vec![self.term(found?)]);
        }
        ((count - 1) * each..end).rev().find_map(|position| {
            let sum = field.add(start, multiples[position]);
            let mut terms = self.find_below(position / each * each, count - 1, sum, checks, wanted)?;
            terms.push(self.term(position));
            Some(terms)
        })
    }
}
