//! The route for any basis.
//!
//! Written in the basis, the B-order is the numeric order and the vectors of weight below d are a clash set
//! (Hummer and Smith, Corollary 5.3), so the greedy foliation gives g(y₁), …, g(yₙ).

use crate::algebra::counting::for_each_sum;
use crate::algebra::digits::{bit_length, ones};
use crate::algebra::{OrderedBasis, Word};
use crate::budget::Budget;
use crate::construct::foliation::{ClashSet, RuledOut, unit_values};

/// The places of the light vectors, grouped by their last basis vector, which is left out.
struct LightVectors(Vec<Vec<u64>>);

impl ClashSet for LightVectors {
    fn rule_out(&mut self, values: &[u64], ruled_out: &mut RuledOut) {
        let by_byte: Vec<Vec<u64>> = values.chunks(8).map(subset_sums).collect();
        for place in std::mem::take(&mut self.0[values.len()]) {
            let parts = by_byte.iter().zip(place.to_le_bytes()).map(|(sums, byte)| sums[usize::from(byte)]);
            ruled_out.strike(parts.fold(0, |sum, part| sum ^ part));
        }
    }
}

fn subset_sums(values: &[u64]) -> Vec<u64> {
    (0..1 << values.len()).map(|subset| ones(subset).fold(0, |sum, index| sum ^ values[index])).collect()
}

/// The places of e₁…eₙ in the B-order, for n < 64.
pub fn unit_places(basis: &OrderedBasis) -> Vec<u64> {
    (0..basis.n()).map(|index| basis.place_of(&Word::with_ones([index], basis.n())).to_u64()).collect()
}

/// g(e₁), …, g(eₙ), for n < 64. Time and memory go with the number of vectors of weight below d.
pub fn columns(basis: &OrderedBasis, d: usize, budget: Budget) -> Vec<u64> {
    let (n, units) = (basis.n(), unit_places(basis));
    let mut groups = vec![Vec::new(); n];
    for_each_sum(&units, d.saturating_sub(1), &mut |place, _| {
        if let Some(level) = bit_length(place).checked_sub(1) {
            groups[level].push(place ^ 1 << level);
        }
    });
    let level_values = unit_values(&mut LightVectors(groups), n, budget);
    units.iter().map(|&place| Word::from_u64(place, n).sum_of(&level_values)).collect()
}
