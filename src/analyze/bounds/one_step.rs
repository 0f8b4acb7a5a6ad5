//! The bounds that lengthen an existing code by a fixed step. Each starts from the codes with k ≥ 1 that the classic
//! bound gives, and is applied again and again.

use super::{Curve, bits_above, bits_to_hold, varshamov, volumes_by_length};

/// A rule: an [n, k, d] code with at least `needed(n)` check bits gives an [n + length, k + dimension, d] code.
struct Step<'a> {
    length: usize,
    dimension: usize,
    needed: Box<dyn Fn(usize) -> usize + 'a>,
}

fn repeat(d: usize, last: usize, steps: &[Step]) -> Curve {
    let mut curve = varshamov(d, last);
    for n in 1..last {
        for step in steps.iter().filter(|step| n + step.length <= last) {
            // A subcode has the same distance and more check bits.
            let k = curve[n].min(n.saturating_sub((step.needed)(n)));
            if k >= 1 {
                curve[n + step.length] = curve[n + step.length].max(k + step.dimension);
            }
        }
        curve[n + 1] = curve[n + 1].max(curve[n]);
    }
    curve
}

/// (11), for d ≥ 3, with < for the printed ≤: [n, k] gives [n + 2, k + 1] if V(n, d − 3) < 2ⁿ⁻ᵏ.
pub fn elia(d: usize, last: usize) -> Option<Curve> {
    let volumes = volumes_by_length(Some(d.checked_sub(3)?), last);
    Some(repeat(d, last, &[Step { length: 2, dimension: 1, needed: Box::new(|n| bits_above(&volumes[n])) }]))
}

/// (12), for d ≥ 3: [n, k] gives [n + 3, k + 2] if V(n, d − 3) ≤ 2ⁿ⁻ᵏ⁻¹.
pub fn elia_two_step(d: usize, last: usize) -> Option<Curve> {
    let volumes = volumes_by_length(Some(d.checked_sub(3)?), last);
    Some(repeat(d, last, &[Step { length: 3, dimension: 2, needed: Box::new(|n| 1 + bits_to_hold(&volumes[n])) }]))
}

/// (13) as printed, for d ≥ 3: [n, k] gives [n + d − α, k + 2] if V(n − 1, α) ≤ 2ⁿ⁻ᵏ⁻¹. It promises a [9, 3, 5] code,
/// and there is none.
pub fn covering_radius(d: usize, last: usize) -> Option<Curve> {
    let step = |alpha: usize| {
        let needed: Vec<usize> =
            volumes_by_length(Some(alpha), last).iter().map(|volume| 1 + bits_to_hold(volume)).collect();
        Step { length: d - alpha, dimension: 2, needed: Box::new(move |n| needed[n - 1]) }
    };
    (d >= 3).then(|| repeat(d, last, &(0..d).map(step).collect::<Vec<_>>()))
}
