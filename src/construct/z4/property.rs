//! Selection properties.

use crate::algebra::z4::Z4Word;

/// What every non-zero codeword must satisfy. It must be multiplicative: true of 3x whenever it is true of x.
///
/// Any `Fn(Z4Word) -> bool` is one.
pub trait Property {
    /// Whether a word has the property.
    fn holds(&self, word: Z4Word) -> bool;
}

impl<F: Fn(Z4Word) -> bool> Property for F {
    fn holds(&self, word: Z4Word) -> bool {
        self(word)
    }
}

/// The properties of the paper.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Named {
    /// Lee weight at least d.
    Lee(usize),
    /// Hamming weight at least d.
    Hamming(usize),
    /// Euclidean weight at least d.
    Euclidean(usize),
    /// x·x = 0 modulo 4.
    SelfDot,
    /// x·x is even.
    EvenDot,
}

impl Named {
    /// The number that the property looks at: a weight, or x·x.
    #[inline(always)]
    pub fn measure(self, word: Z4Word) -> usize {
        match self {
            Self::Lee(_) => word.lee_weight(),
            Self::Hamming(_) => word.hamming_weight(),
            Self::Euclidean(_) => word.euclidean_weight(),
            Self::SelfDot | Self::EvenDot => word.dot(word).into(),
        }
    }
}

impl Property for Named {
    #[inline(always)]
    fn holds(&self, word: Z4Word) -> bool {
        match *self {
            Self::Lee(d) | Self::Hamming(d) | Self::Euclidean(d) => self.measure(word) >= d,
            Self::SelfDot => self.measure(word) == 0,
            Self::EvenDot => self.measure(word).is_multiple_of(2),
        }
    }
}
