//! The metric of section 3 over Z_q, and the greedy code under it. A word is the number that it spells in base q.
//!
//! The norm is 0 on zero, 1 on the rest of E, 2 on the rest of (D ∪ E) + E, and 3 elsewhere.

use super::{ErrorSet, Errors};
use crate::algebra::digits;
use crate::budget::Budget;
use crate::code::{Alphabet, ListedCode};

/// The norm of every word of Z_qⁿ.
#[derive(Clone, Debug)]
pub struct Metric {
    q: u8,
    n: usize,
    norms: Vec<u8>,
    correct: Vec<u32>,
    noticed: Vec<u32>,
}

/// The bits that a digit takes when spread out, so that the sum of two does not spill.
const CELL: usize = 5;

impl Metric {
    /// For n ≤ 12. It takes qⁿ bytes and |D ∪ E|·|E| additions.
    pub fn new(q: u8, errors: &Errors) -> Self {
        let n = errors.n;
        let space = u32::from(q).pow(n as u32);
        let mut metric = Self { q, n, norms: vec![3; space as usize], correct: Vec::new(), noticed: Vec::new() };
        metric.correct = metric.list(&[&errors.correct]);
        metric.noticed = metric.list(&errors.detect.iter().chain([&errors.correct]).collect::<Vec<_>>());
        let correct = metric.spread_all(&metric.correct);
        for noticed in metric.spread_all(&metric.noticed) {
            for &error in &correct {
                let sum = metric.sum(noticed, error);
                metric.norms[sum as usize] = 2;
            }
        }
        metric.correct.iter().for_each(|&error| metric.norms[error as usize] = u8::from(error != 0));
        metric
    }

    /// ‖x‖.
    pub fn norm(&self, word: u32) -> u8 {
        self.norms[word as usize]
    }

    /// The neighbourhood Nᵢ of zero: the words of norm at most i, rising.
    pub fn neighbourhood(&self, radius: u8) -> Vec<u32> {
        (0..self.norms.len() as u32).filter(|&word| self.norm(word) <= radius).collect()
    }

    /// D ∪ E, rising.
    pub fn noticed(&self) -> &[u32] {
        &self.noticed
    }

    /// x + y.
    pub fn plus(&self, left: u32, right: u32) -> u32 {
        self.sum(self.spread(left), self.spread(right))
    }

    /// x − y.
    pub fn minus(&self, left: u32, right: u32) -> u32 {
        let negated: Vec<u8> = self.digits(right).iter().map(|digit| (self.q - digit) % self.q).collect();
        self.plus(left, digits::to_number(&negated, self.q) as u32)
    }

    /// A word of norm at most 2 as a member of D ∪ E plus a member of E.
    pub fn split(&self, word: u32) -> Option<[u32; 2]> {
        let mut splits = self.correct.iter().map(|&error| [self.minus(word, error), error]);
        splits.find(|[rest, _]| self.noticed.binary_search(rest).is_ok())
    }

    /// Takes each word, in numeric order, that is at distance 3 from all those taken.
    /// After `most_additions` it gives up, with the length that it completed.
    pub fn greedy_code(&self, most_additions: u64, budget: Budget) -> Result<ListedCode, usize> {
        let near = self.spread_all(&self.neighbourhood(2));
        let (mut blocked, mut words) = (vec![false; self.norms.len()], Vec::new());
        for word in 0..self.norms.len() as u32 {
            if blocked[word as usize] {
                continue;
            }
            let (spread, length) = (self.spread(word), word.max(1).ilog(self.q.into()) as usize);
            words.push(word);
            if words.len() as u64 * near.len() as u64 > most_additions {
                return Err(length);
            }
            near.iter().for_each(|&difference| blocked[self.sum(spread, difference) as usize] = true);
            budget.report(length, f64::from(word) / self.norms.len() as f64);
        }
        Ok(ListedCode { alphabet: Alphabet::modulo(self.q), n: self.n, words })
    }

    /// The members of some sets, with 0 and all negatives, rising.
    fn list(&self, sets: &[&ErrorSet]) -> Vec<u32> {
        let mut member = vec![false; self.norms.len()];
        member[0] = true;
        for set in sets {
            let extent: fn(u64) -> u32 = match set {
                ErrorSet::Weight(_) => u64::count_ones,
                ErrorSet::Burst(_) => {
                    |support| 64u32.saturating_sub(support.leading_zeros() + support.trailing_zeros())
                }
                ErrorSet::List(words) => {
                    let numbers = words.iter().map(|word| digits::to_number(word, self.q) as u32);
                    numbers.flat_map(|word| [word, self.minus(0, word)]).for_each(|word| member[word as usize] = true);
                    continue;
                }
            };
            let (mut supports, q) = (vec![0u32], usize::from(self.q));
            for word in 1..member.len() {
                supports.push(supports[word / q] << 1 | u32::from(word % q != 0));
                member[word] |= extent(supports[word].into()) as usize <= set.heaviest(self.n);
            }
        }
        (0..member.len() as u32).filter(|&word| member[word as usize]).collect()
    }

    fn digits(&self, word: u32) -> Vec<u8> {
        digits::of_number(word.into(), self.q, self.n)
    }

    /// The leading digit goes lowest, ready for Horner's rule.
    fn spread(&self, word: u32) -> u64 {
        let q = u32::from(self.q);
        (0..self.n).fold((0, word), |(spread, rest), _| (spread << CELL | u64::from(rest % q), rest / q)).0
    }

    fn spread_all(&self, words: &[u32]) -> Vec<u64> {
        words.iter().map(|&word| self.spread(word)).collect()
    }

    #[inline(always)]
    fn sum(&self, left: u64, right: u64) -> u32 {
        let (mut cells, mut number, q) = (left + right, 0, u32::from(self.q));
        for _ in 0..self.n {
            let digit = cells as u32 % (1 << CELL);
            (cells, number) = (cells >> CELL, number * q + if digit < q { digit } else { digit - q });
        }
        number
    }
}
