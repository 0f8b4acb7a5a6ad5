//! Linear codes over a field, by their parity-check matrix.

use crate::algebra::counting::power;
use crate::algebra::{Digits, Echelon, Field, Packed};
use num_bigint::BigUint;

/// The kernel of a parity-check matrix H of full rank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LinearCode {
    field: Field,
    columns: Vec<Packed>,
    redundancy: usize,
}

/// H with its first independent columns turned into unit vectors.
pub(crate) struct Systematic {
    /// The indices of those columns: the check coordinates.
    pub checks: Vec<usize>,
    /// Every other coordinate, with its column written in terms of the check coordinates' columns.
    pub information: Vec<(usize, Packed)>,
}

impl LinearCode {
    /// The code whose H has these columns, from coordinate 1 on. They must span every vector as long as the longest.
    pub fn from_columns(field: Field, columns: Vec<Packed>) -> Self {
        let redundancy = columns.iter().map(|&column| field.length(column)).max().unwrap_or(0);
        Self { field, columns, redundancy }
    }

    /// The span of some packed words of length n.
    pub fn spanned_by(field: Field, words: &[Packed], n: usize) -> Self {
        let mut span = Echelon::new(&field);
        for &word in words {
            span.insert(word);
        }
        // A unit vector's syndrome is its part outside the code.
        let k = span.rank();
        let columns = (0..n).map(|index| field.shift_down(span.insert(field.place(1, index)), k)).collect();
        Self::from_columns(field, columns)
    }

    /// The field.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The columns of H, from coordinate 1 on.
    pub fn columns(&self) -> &[Packed] {
        &self.columns
    }

    /// The length.
    pub fn n(&self) -> usize {
        self.columns.len()
    }

    /// The dimension.
    pub fn k(&self) -> usize {
        self.n() - self.redundancy
    }

    /// n − k.
    pub fn redundancy(&self) -> usize {
        self.redundancy
    }

    /// The number of codewords.
    pub fn size(&self) -> BigUint {
        power(self.field.q(), self.k())
    }

    /// H times a word.
    pub fn syndrome(&self, word: &[u8]) -> Packed {
        let terms = word.iter().zip(&self.columns).map(|(&digit, &column)| self.field.scale(digit, column));
        terms.fold(0, |sum, term| self.field.add(sum, term))
    }

    /// The rows of H, highest digit first.
    pub fn parity_check(&self) -> Vec<Digits> {
        let row = |index| self.columns.iter().map(|&column| self.field.digit(column, index)).collect();
        (0..self.redundancy).rev().map(row).collect()
    }

    /// For each coordinate that raises the dimension, the least codeword whose leftmost non-zero digit is there.
    pub fn generators(&self) -> Vec<Digits> {
        let form = self.systematic();
        (0..self.k()).map(|index| self.combine(&form, [(index, 1)])).collect()
    }

    /// The generator whose leftmost non-zero digit is at an index, if that coordinate raises the dimension.
    pub fn generator_at(&self, coordinate: usize) -> Option<Digits> {
        let form = self.systematic();
        let index = form.information.iter().position(|&(at, _)| at == coordinate)?;
        Some(self.combine(&form, [(index, 1)]))
    }

    /// The codeword that has the k digits of a message at its information coordinates.
    pub fn encode(&self, message: &[u8]) -> Digits {
        self.combine(&self.systematic(), message.iter().copied().enumerate())
    }

    /// The coordinates that raise the dimension.
    pub fn information_coordinates(&self) -> Vec<usize> {
        self.systematic().information.iter().map(|&(coordinate, _)| coordinate).collect()
    }

    /// A combination of generators, each given by its index and its factor.
    fn combine(&self, form: &Systematic, terms: impl IntoIterator<Item = (usize, u8)>) -> Digits {
        let (mut word, mut syndrome) = (vec![0; self.n()], 0);
        for (index, factor) in terms {
            let (coordinate, column) = form.information[index];
            word[coordinate] = factor;
            syndrome = self.field.add(syndrome, self.field.scale(factor, column));
        }
        for (index, &check) in form.checks.iter().enumerate() {
            word[check] = self.field.negative(self.field.digit(syndrome, index));
        }
        word
    }

    /// The dimension of the code shortened to each length 1…n.
    pub fn dimensions(&self) -> Vec<usize> {
        let checks = self.systematic().checks;
        (1..=self.n()).map(|length| length - checks.partition_point(|&check| check < length)).collect()
    }

    pub(crate) fn systematic(&self) -> Systematic {
        let (mut span, mut checks, mut information) = (Echelon::new(&self.field), Vec::new(), Vec::new());
        for (coordinate, &column) in self.columns.iter().enumerate() {
            let rewritten = span.insert(column);
            if span.rank() > checks.len() {
                checks.push(coordinate);
            } else {
                information.push((coordinate, rewritten));
            }
        }
        Systematic { checks, information }
    }
}
