//! Binary words of any length.

use bitvec::prelude::{BitVec, Lsb0};
use num_bigint::BigUint;
use std::fmt;
use std::ops::{BitXor, BitXorAssign};

/// A vector of F₂ⁿ. Index 0 is coordinate 1, which is written rightmost.
///
/// The store is `u32` because `bitvec` has no `u64` store on wasm32. Bits past the length are kept 0.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Word(BitVec<u32, Lsb0>);

impl Word {
    /// The zero word.
    pub fn zero(n: usize) -> Self {
        Self::from_limbs(Vec::new(), n)
    }

    /// The word with a 1 at each of the given indices.
    pub fn with_ones(ones: impl IntoIterator<Item = usize>, n: usize) -> Self {
        let mut word = Self::zero(n);
        ones.into_iter().for_each(|index| word.flip(index));
        word
    }

    /// The low n bits of a number given in 32-bit limbs, lowest first.
    pub fn from_limbs(mut limbs: Vec<u32>, n: usize) -> Self {
        limbs.resize(n.div_ceil(32), 0);
        let mut bits = BitVec::from_vec(limbs);
        bits.truncate(n);
        bits.set_uninitialized(false);
        Self(bits)
    }

    /// The low n bits of a number.
    pub fn from_number(number: &BigUint, n: usize) -> Self {
        Self::from_limbs(number.to_u32_digits(), n)
    }

    /// The low n bits of a small number.
    pub fn from_u64(number: u64, n: usize) -> Self {
        Self::from_limbs(vec![number as u32, (number >> 32) as u32], n)
    }

    /// The word with these binary digits, coordinate 1 first.
    pub fn from_digits(digits: &[u8]) -> Self {
        Self::with_ones((0..digits.len()).filter(|&index| digits[index] != 0), digits.len())
    }

    /// The number whose binary numeral this is.
    pub fn to_number(&self) -> BigUint {
        BigUint::from_slice(self.limbs())
    }

    /// The first 64 coordinates as a number.
    pub fn to_u64(&self) -> u64 {
        self.limbs().iter().take(2).rev().fold(0, |high, &limb| high << 32 | u64::from(limb))
    }

    /// The digits, coordinate 1 first.
    pub fn to_digits(&self) -> Vec<u8> {
        (0..self.n()).map(|index| u8::from(self.has(index))).collect()
    }

    /// The length.
    pub fn n(&self) -> usize {
        self.0.len()
    }

    /// Whether there is a 1 at an index.
    pub fn has(&self, index: usize) -> bool {
        self.0[index]
    }

    /// Changes one digit.
    pub fn flip(&mut self, index: usize) {
        let flipped = !self.0[index];
        self.0.set(index, flipped);
    }

    /// The indices of the ones, rising.
    pub fn ones(&self) -> impl Iterator<Item = usize> + '_ {
        let limbs = self.limbs().iter().enumerate();
        limbs.flat_map(|(at, &limb)| super::digits::ones(limb.into()).map(move |bit| 32 * at + bit))
    }

    /// The index of the leftmost 1.
    pub fn top(&self) -> Option<usize> {
        self.0.last_one()
    }

    /// The Hamming weight.
    pub fn weight(&self) -> usize {
        self.0.count_ones()
    }

    /// The sum of `values[i]` over the ones i of this word: a linear map, given by its columns.
    pub fn sum_of(&self, values: &[u64]) -> u64 {
        self.ones().fold(0, |sum, index| sum ^ values[index])
    }

    fn limbs(&self) -> &[u32] {
        self.0.as_raw_slice()
    }
}

impl BitXorAssign<&Word> for Word {
    fn bitxor_assign(&mut self, other: &Word) {
        self.0.as_raw_mut_slice().iter_mut().zip(other.limbs()).for_each(|(limb, other)| *limb ^= other);
    }
}

impl BitXor for &Word {
    type Output = Word;

    fn bitxor(self, other: &Word) -> Word {
        let mut sum = self.clone();
        sum ^= other;
        sum
    }
}

impl fmt::Display for Word {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&super::digits::spell(&self.to_digits()))
    }
}
