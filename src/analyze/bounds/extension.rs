//! The bounds that add one check bit and l message bits to an existing code: (8), (9) and (10).
//!
//! Each lets [n, k] grow to [n + l + 1, k + l] when a count Σ C(l, i)·cᵢ(n) is small enough beside 2ⁿ⁻ᵏ. The count is a
//! polynomial in l, and its coefficients are polynomials in n, so both are stepped by additions alone.

use super::{Curve, bits_above, bits_to_hold, varshamov};
use crate::algebra::counting::{binomials, volumes};
use num_bigint::{BigInt, BigUint};

/// The polynomial Σ C(x, i)·cᵢ, at some x, as its forward differences.
struct Differences(Vec<BigInt>);

impl Differences {
    fn value(&self) -> BigInt {
        self.0.first().cloned().unwrap_or_default()
    }

    /// Moves on to x + 1. No more than `steps_left` moves may follow, so higher differences no longer matter.
    fn advance(&mut self, steps_left: usize) {
        for order in 1..self.0.len() {
            let (lower, higher) = self.0.split_at_mut(order);
            lower[order - 1] += &higher[0];
        }
        self.0.truncate(steps_left + 1);
    }
}

/// Improves a curve by every chain of steps. `coefficients` is called for each n from d on, and `needed` turns a count
/// into the fewest check bits that allow it.
fn best_chains(
    mut curve: Curve,
    d: usize,
    coefficients: &mut dyn FnMut(usize) -> Vec<BigInt>,
    needed: fn(&BigUint) -> usize,
    count_only_rises: bool,
) -> Curve {
    let last = curve.len() - 1;
    for n in d..last {
        let mut count = Differences(coefficients(n));
        // No step from here can beat a code that has only one check bit more.
        let reach = (n + 1..=last).rfind(|&length| curve[length] + n + 1 < curve[n] + length).unwrap_or(n);
        for length in n + 1..=reach {
            let needed = count.value().to_biguint().map_or(0, |count| needed(&count));
            // A chain that reaches [n, k] reaches every smaller k too, and a smaller k may allow a longer step.
            let k = curve[n].min(n.saturating_sub(needed));
            if k >= 1 {
                curve[length] = curve[length].max(k + length - n - 1);
            } else if count_only_rises {
                break;
            }
            count.advance(reach - length);
        }
    }
    curve
}

/// The cᵢ(n) of (8): V(n, d − 2 − i) for odd i, and 0 for even i.
fn odd_volumes(n: usize, d: usize) -> Vec<BigInt> {
    let term = |(index, volume): (usize, BigUint)| if index % 2 == 1 { volume.into() } else { BigInt::ZERO };
    d.checked_sub(2).map_or(Vec::new(), |radius| volumes(n, radius).into_iter().rev().enumerate().map(term).collect())
}

/// (8), with < for the printed ≤: the best of all chains from the repetition code.
pub fn extension(d: usize, last: usize) -> Curve {
    let d = d.max(1);
    let repetition = (0..=last).map(|n| usize::from(n >= d)).collect();
    best_chains(repetition, d, &mut |n| odd_volumes(n, d), bits_above, true)
}

/// (10), for d = 5: l·V(n, 2) − 3·C(l, 2) + C(l, 3) ≤ 2ⁿ⁻ᵏ⁻¹.
pub fn distance_five(d: usize, last: usize) -> Option<Curve> {
    let coefficients = &mut |n: usize| [0, 1 + n as i64 * (n as i64 + 1) / 2, -3, 1].map(BigInt::from).to_vec();
    let needed = |count: &BigUint| if count.bits() == 0 { 0 } else { 1 + bits_to_hold(count) };
    (d == 5).then(|| best_chains(varshamov(d, last), d, coefficients, needed, true))
}

/// (9) as printed, for d ≥ 3. It promises an [11, 7, 4] code, and there is none.
pub fn overcount(d: usize, last: usize) -> Option<Curve> {
    let radius = d.checked_sub(3)? + 1;
    let mut twice_counted = twice_counted(radius, last.saturating_sub(d));
    // Both sides are doubled, to clear the ½.
    let coefficients = &mut |n: usize| {
        let mut terms: Vec<BigInt> = odd_volumes(n, d).into_iter().map(|volume| volume << 1u8).collect();
        for (pairs, polynomial) in twice_counted.iter_mut().enumerate() {
            terms[2 * pairs + 2] = -polynomial.value();
            polynomial.advance(last - n);
        }
        terms
    };
    Some(best_chains(varshamov(d, last), d, coefficients, |doubled| bits_to_hold(doubled).saturating_sub(1), false))
}

/// For t = 2, 4, …, the double sum of (9) as a polynomial in n, standing at n = d. `radius` is its d′.
///
/// With w = i + j the sum is Σ A(w)·V(n − d′, min(d′ − w, w − t)) over w from t to d′, where A(w) is the coefficient of
/// xʷ in (1 + x)^(d′−t)·(1 + 2x)ᵗ − (1 + x)^d′.
fn twice_counted(radius: usize, longest_step: usize) -> Vec<Differences> {
    if longest_step == 0 {
        return Vec::new();
    }
    let plain: Vec<BigInt> = binomials(radius, radius).into_iter().map(BigInt::from).collect();
    let (mut product, mut polynomials) = (plain.clone(), Vec::new());
    for t in 1..=radius.min(longest_step) {
        // Multiplying by (1 + 2x)/(1 + x) adds x times the quotient by 1 + x.
        let mut quotient = BigInt::ZERO;
        for coefficient in &mut product {
            let next = &*coefficient - &quotient;
            *coefficient += std::mem::replace(&mut quotient, next);
        }
        if t % 2 == 0 {
            let mut differences = vec![BigInt::ZERO; (radius - t) / 2 + 1];
            (t..=radius).for_each(|w| differences[(radius - w).min(w - t)] += &product[w] - &plain[w]);
            for order in (1..differences.len()).rev() {
                let higher = differences[order].clone();
                differences[order - 1] += higher;
            }
            let mut polynomial = Differences(differences);
            (0..2).for_each(|_| polynomial.advance(longest_step + 2));
            polynomials.push(polynomial);
        }
    }
    polynomials
}
