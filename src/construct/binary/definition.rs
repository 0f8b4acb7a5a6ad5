//! The definitions, as the paper states them. Every fast route is tested against these.

use crate::algebra::Triangular;

/// The g-values of the vectors of any order, place by place (section 2).
pub fn g_values(order: &[u32], d: usize) -> Vec<u32> {
    let mut values: Vec<u32> = Vec::new();
    for &vector in order {
        let mut taken = vec![false; values.len() + 1];
        for (&earlier, &value) in order.iter().zip(&values) {
            if ((vector ^ earlier).count_ones() as usize) < d {
                taken[value as usize] = true;
            }
        }
        values.push(taken.iter().take_while(|&&taken| taken).count() as u32);
    }
    values
}

/// The algorithm for a g-parity-check matrix (Theorem 3.6): the next column is β + ε₁h₁ + … + εᵢhᵢ for the least β
/// that makes it no sum of fewer than d − 1 columns.
pub fn parity_check_columns(basis: &Triangular, d: usize, n: usize) -> Vec<u64> {
    let mut columns = Vec::new();
    // For each syndrome so far, the fewest columns that sum to it.
    let mut fewest = vec![0u8];
    while columns.len() < n {
        let offset = basis.offset(&columns) as usize;
        let allowed = |column: &usize| fewest.get(*column).is_none_or(|&count| usize::from(count) + 1 >= d);
        let column = (0..).map(|beta| beta ^ offset).find(allowed).expect("a new top bit is always allowed");
        fewest.resize(fewest.len().max((column + 1).next_power_of_two()), u8::MAX);
        for syndrome in 0..fewest.len() {
            fewest[syndrome] = fewest[syndrome].min(fewest[syndrome ^ column].saturating_add(1));
        }
        columns.push(column as u64);
    }
    columns
}
