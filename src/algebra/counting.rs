//! Binomial coefficients and the volumes of Hamming balls.

use num_bigint::BigUint;

/// C(n, 0), …, C(n, last).
pub fn binomials(n: usize, last: usize) -> Vec<BigUint> {
    let mut row = vec![BigUint::from(1u8)];
    for index in 1..=last {
        row.push(&row[index - 1] * (n + 1).saturating_sub(index) / index);
    }
    row
}

/// V(n, 0), …, V(n, last): how many binary words of length n have at most each weight.
pub fn volumes(n: usize, last: usize) -> Vec<BigUint> {
    let mut row = binomials(n, last);
    for index in 1..row.len() {
        row[index] = &row[index] + &row[index - 1];
    }
    row
}

/// V(n, radius).
pub fn volume(n: usize, radius: usize) -> BigUint {
    binomials(n, radius.min(n)).iter().sum()
}

/// The volume of a ball over q letters, in floating point: for judging cost, never for a result.
pub fn rough_volume(q: u8, n: usize, radius: usize) -> f64 {
    let (mut sphere, mut ball) = (1.0, 1.0);
    for weight in 1..=radius.min(n) {
        sphere *= (n + 1 - weight) as f64 * f64::from(q - 1) / weight as f64;
        ball += sphere;
    }
    ball
}

/// qⁿ in floating point, likewise.
pub fn rough_power(q: u8, n: usize) -> f64 {
    (0..n.min(1100)).fold(1.0, |power, _| power * f64::from(q))
}

/// qⁿ.
pub fn power(q: u8, n: usize) -> BigUint {
    BigUint::from(q).pow(n as u32)
}

/// The least whole number that is at least `dividend / divisor`.
pub fn quotient_up(dividend: &BigUint, divisor: &BigUint) -> BigUint {
    (dividend + divisor - 1u8) / divisor
}

/// Visits every sum of at most `most` of the items, the empty sum first, with the set that it came from.
pub fn for_each_sum(items: &[u64], most: usize, visit: &mut impl FnMut(u64, u64)) {
    fn extend(items: &[u64], most: usize, sum: u64, chosen: u64, visit: &mut impl FnMut(u64, u64)) {
        visit(sum, chosen);
        for index in (0..items.len()).take_while(|_| most > 0) {
            extend(&items[..index], most - 1, sum ^ items[index], chosen | 1 << index, visit);
        }
    }
    extend(items, most, 0, 0, visit);
}
