//! The loop transversal (section 1): one word from each coset, with t ∗ u the member in the coset of t + u.

use super::{Support, Syndromes};
use crate::algebra::digits::{bit_length, ones};

/// The errors of E within some length, and the least word of each coset that they miss.
pub struct Transversal<'a> {
    syndromes: &'a Syndromes,
    length: usize,
    /// The coordinates whose syndromes are 1, 2, 4, …. The least word of a coset has its ones among these.
    checks: Vec<u16>,
}

impl<'a> Transversal<'a> {
    /// The transversal of the code shortened to `length`.
    pub fn new(syndromes: &'a Syndromes, length: usize) -> Self {
        let mut checks = Vec::new();
        for (index, &column) in syndromes.code().columns()[..length].iter().enumerate() {
            if bit_length(column) > checks.len() {
                checks.push(index as u16);
            }
        }
        Self { syndromes, length, checks }
    }

    /// The number of members.
    pub fn size(&self) -> u64 {
        1 << self.checks.len()
    }

    /// The member with a syndrome below [`size`](Self::size).
    pub fn member(&self, syndrome: u64) -> Support {
        let least =
            || Support(ones(syndrome).map(|bit| self.checks[bit]).collect::<Vec<_>>().into_iter().rev().collect());
        self.syndromes.error_with(syndrome).filter(|error| error.length() <= self.length).cloned().unwrap_or_else(least)
    }

    /// xε: the error that a received word is presumed to have.
    pub fn error_of(&self, word: &Support) -> Support {
        self.member(word.sum_of(self.syndromes.code().columns()))
    }

    /// x = xδ + xε, a codeword plus an error: (1.2).
    pub fn decode(&self, word: &Support) -> [Support; 2] {
        let error = self.error_of(word);
        [word.plus(&error), error]
    }

    /// t ∗ u = (t + u)ε: (1.3).
    pub fn star(&self, left: &Support, right: &Support) -> Support {
        self.error_of(&left.plus(right))
    }

    /// Σtᵢ − Πtᵢ, a codeword by local duality: (1.6). Over the unit vectors these are all of the code: (1.5).
    pub fn codeword(&self, members: &[Support]) -> Support {
        let sum = members.iter().fold(Support::default(), |sum, member| sum.plus(member));
        sum.plus(&members.iter().fold(Support::default(), |product, member| self.star(&product, member)))
    }
}
