//! Guenda, Gulliver and Sheikholeslam, *Greedy codes over Z₄* (2012).
//!
//! Algorithm A: in each level Vᵢ ∖ Vᵢ₋₁ of the B-order, select the first a such that a + c and 2a + c have the property
//! for every codeword c so far, and let the code grow by its multiples. The code is linear, and every non-zero
//! codeword has the property (Theorem 2).
//!
//! ```
//! use greedy_codes::algebra::z4::{Z4Basis, Z4Word};
//! use greedy_codes::{Budget, construct::z4::Selection};
//!
//! // Any closure is a property. This one finds the octacode.
//! let selection = Selection::new(|word: Z4Word| word.lee_weight() >= 6);
//! let lexicode = selection.algorithm_a(&Z4Basis::canonical(8), Budget::default());
//! assert_eq!(lexicode.code.code_type(), [4, 0]);
//! assert!(lexicode.code.gray_escape().is_some());
//! ```

mod property;

pub use property::{Named, Property};

use crate::algebra::z4::{Z4Basis, Z4Word};
use crate::budget::Budget;
use crate::code::Z4Code;
use std::ops::ControlFlow;

/// What step 2 of Algorithm A asks of a candidate.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Selection<P> {
    /// The property P.
    pub property: P,
    /// Whether 2a + c is let off when it is the zero vector. The paper tests it.
    pub zero_exempt: bool,
    /// Whether a must also be orthogonal to itself and to every codeword. Not in the paper.
    pub orthogonal: bool,
}

/// Why a candidate a is rejected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Objection {
    /// `multiple · a + codeword` lacks the property.
    Lacks {
        /// 1 or 2.
        multiple: u8,
        /// A word of the code so far.
        codeword: Z4Word,
    },
    /// a·a is not 0.
    NotSelfOrthogonal,
    /// a·c is not 0 for this codeword c.
    NotOrthogonalTo(Z4Word),
}

/// The result of Algorithm A.
#[derive(Clone, Debug)]
pub struct Lexicode {
    /// The vectors selected, each with its place in the B-order.
    pub generators: Vec<(u32, Z4Word)>,
    /// The code that they generate.
    pub code: Z4Code,
}

impl<P: Property> Selection<P> {
    /// The paper's test.
    pub fn new(property: P) -> Self {
        Self { property, zero_exempt: false, orthogonal: false }
    }

    /// Whether one of the sums a + c and 2a + c is in order.
    #[inline(always)]
    pub fn passes(&self, sum: Z4Word) -> bool {
        self.property.holds(sum) || self.zero_exempt && sum == Z4Word::ZERO
    }

    /// Step 2 for one candidate, given the code so far.
    #[inline(never)]
    pub fn objection(&self, candidate: Z4Word, code: &Z4Code) -> Option<Objection> {
        let doubled = candidate.times(2);
        let lacking =
            code.try_each(|codeword| match [candidate, doubled].map(|multiple| self.passes(multiple + codeword)) {
                [true, true] => ControlFlow::Continue(()),
                [first, _] => ControlFlow::Break(Objection::Lacks { multiple: 1 + u8::from(first), codeword }),
            });
        if lacking.is_some() || !self.orthogonal {
            return lacking;
        }
        if candidate.dot(candidate) != 0 {
            return Some(Objection::NotSelfOrthogonal);
        }
        code.rows().into_iter().find(|&row| candidate.dot(row) != 0).map(Objection::NotOrthogonalTo)
    }

    /// Runs Algorithm A, for n ≤ 15. It takes at most about 4ⁿ tests.
    ///
    /// All of a coset of the code so far pass or fail together, so only the first of each is tried: the one whose
    /// place has no bit that an earlier generator could clear.
    pub fn algorithm_a(&self, basis: &Z4Basis, budget: Budget) -> Lexicode {
        const LOW_BITS: usize = 12;
        let n = basis.n();
        let low_vectors: Vec<Z4Word> = (0..1 << LOW_BITS.min(2 * n)).map(|place| basis.vector_at(place)).collect();
        let mut found = Lexicode { generators: Vec::new(), code: Z4Code::spanned_by(&[], n) };
        let (mut free_bits, mut high) = (0u32, (0, Z4Word::ZERO));
        for level in 0..n {
            // A candidate 3bᵢ + v passes only if its negative did, earlier in the level.
            let places =
                [1, 2].into_iter().flat_map(|digit| subsets(free_bits).map(move |rest| digit << (2 * level) | rest));
            let mut candidates = places.map(|place| {
                if place >> LOW_BITS != high.0 {
                    high = (place >> LOW_BITS, basis.vector_at(place >> LOW_BITS << LOW_BITS));
                    budget.report(level, f64::from(place) / (1u64 << (2 * n)) as f64);
                }
                (place, high.1 + low_vectors[place as usize % (1 << LOW_BITS)])
            });
            let chosen = candidates.find(|&(_, candidate)| self.objection(candidate, &found.code).is_none());
            free_bits |= chosen.map_or(3, |(place, _)| place >> (2 * level + 1)) << (2 * level);
            found.generators.extend(chosen);
            found.code = found.code_before(u32::MAX);
        }
        found
    }
}

impl Lexicode {
    /// The code that the generators before a place generate.
    pub fn code_before(&self, place: u32) -> Z4Code {
        let earlier = self.generators.iter().filter(|&&(at, _)| at < place);
        Z4Code::spanned_by(&earlier.map(|&(_, generator)| generator).collect::<Vec<_>>(), self.code.n())
    }
}

/// The numbers made of bits of `mask`, rising.
fn subsets(mask: u32) -> impl Iterator<Item = u32> {
    std::iter::successors(Some(0), move |&bits: &u32| (bits != mask).then(|| bits.wrapping_sub(mask) & mask))
}
