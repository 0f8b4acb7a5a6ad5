//! Linear codes over Z₄.

use crate::algebra::z4::Z4Word;
use std::ops::ControlFlow;

/// A generator matrix in standard form, up to the order of its columns:
/// rows (I A B) of order 4 above rows (0 2I 2C) of order 2.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct StandardForm {
    /// The rows of order 4, each with the index of its 1 in I.
    pub fours: Vec<(Z4Word, usize)>,
    /// The rows of order 2, each with the index of its 2 in 2I.
    pub twos: Vec<(Z4Word, usize)>,
}

/// An additive subgroup of Z₄ⁿ.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Z4Code {
    n: usize,
    form: StandardForm,
    /// Each codeword is the sum of exactly one subset of these: every row, and the double of each row of order 4.
    halves: Vec<Z4Word>,
}

impl Z4Code {
    /// The code that some words generate.
    pub fn spanned_by(generators: &[Z4Word], n: usize) -> Self {
        let mut rows = generators.to_vec();
        let mut pivots = Vec::new();
        // Pivot on odd digits while there are any; the rows left are then even, and pivot on a 2.
        for unit in [1, 2] {
            for index in (0..n).rev() {
                let done = pivots.len();
                let Some(found) = (done..rows.len()).find(|&row| rows[row].digit(index) & unit != 0) else { continue };
                rows.swap(done, found);
                let pivot = if rows[done].digit(index) == 3 { -rows[done] } else { rows[done] };
                rows.iter_mut().for_each(|row| *row = *row + -pivot.times(row.digit(index) / unit));
                rows[done] = pivot;
                pivots.push(index);
            }
        }
        let (fours, twos): (Vec<_>, Vec<_>) =
            rows.into_iter().zip(pivots).partition(|(row, _)| row.times(2) != Z4Word::ZERO);
        let doubled = fours.iter().flat_map(|&(row, _)| [row, row.times(2)]);
        let halves = doubled.chain(twos.iter().map(|&(row, _)| row)).collect();
        Self { n, form: StandardForm { fours, twos }, halves }
    }

    /// The length.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The generator matrix in standard form.
    pub fn standard_form(&self) -> &StandardForm {
        &self.form
    }

    /// The rows of the standard form.
    pub fn rows(&self) -> Vec<Z4Word> {
        self.form.fours.iter().chain(&self.form.twos).map(|&(row, _)| row).collect()
    }

    /// [k₁, k₂] for a code of type 4^k₁ 2^k₂.
    pub fn code_type(&self) -> [usize; 2] {
        [self.form.fours.len(), self.form.twos.len()]
    }

    /// 2k₁ + k₂, the binary logarithm of the size.
    pub fn bits(&self) -> usize {
        self.halves.len()
    }

    /// Whether a word is a codeword.
    pub fn contains(&self, word: Z4Word) -> bool {
        let take =
            |unit| move |rest: Z4Word, &(row, index): &(Z4Word, usize)| rest + -row.times(rest.digit(index) / unit);
        self.form.twos.iter().fold(self.form.fours.iter().fold(word, take(1)), take(2)) == Z4Word::ZERO
    }

    /// Visits each codeword once, 0 first, until `visit` breaks.
    #[inline(always)]
    pub fn try_each<T>(&self, mut visit: impl FnMut(Z4Word) -> ControlFlow<T>) -> Option<T> {
        // The subsets in Gray-code order: each step adds or removes one member.
        let mut word = Z4Word::ZERO;
        for count in 1u32.. {
            if let ControlFlow::Break(found) = visit(word) {
                return Some(found);
            }
            let changed = count.trailing_zeros();
            let &half = self.halves.get(changed as usize)?;
            word = word + if count >> changed & 2 == 0 { half } else { -half };
        }
        None
    }

    /// Visits each codeword once, 0 first.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(Z4Word)) {
        self.try_each::<()>(|word| {
            visit(word);
            ControlFlow::Continue(())
        });
    }

    /// The codewords, rising.
    pub fn words(&self) -> Vec<Z4Word> {
        let mut words = Vec::new();
        self.for_each(|word| words.push(u64::from(word.0)));
        words.sort_unstable();
        words.into_iter().map(|word| Z4Word(word as u32)).collect()
    }

    /// The words orthogonal to every codeword.
    pub fn dual(&self) -> Self {
        let StandardForm { fours, twos } = &self.form;
        // Start from a free digit, and set the digits under the pivots so that each row in turn is satisfied.
        let complete = |start: Z4Word| {
            let word = twos.iter().fold(start, |word, &(row, at)| word + Z4Word::unit(at).times(row.dot(word) / 2));
            fours.iter().fold(word, |word, &(row, at)| word + -Z4Word::unit(at).times(row.dot(word)))
        };
        let starts = (0..self.n).flat_map(|index| {
            let under = |rows: &[(Z4Word, usize)]| rows.iter().any(|&(_, at)| at == index);
            (!under(fours)).then(|| Z4Word::unit(index).times(if under(twos) { 2 } else { 1 }))
        });
        Self::spanned_by(&starts.map(complete).collect::<Vec<_>>(), self.n)
    }

    /// Whether the code lies in its dual.
    pub fn is_self_orthogonal(&self) -> bool {
        let rows = self.rows();
        rows.iter().all(|row| rows.iter().all(|&other| row.dot(other) == 0))
    }

    /// Whether the code is its dual.
    pub fn is_self_dual(&self) -> bool {
        self.is_self_orthogonal() && self.bits() == self.n
    }

    /// Two codewords whose Gray images sum to a word outside the image; none if the image is linear.
    ///
    /// The sum is the image of x + y + 2(x ∗ y), and 2(x ∗ y) is bilinear, so testing the rows is enough.
    pub fn gray_escape(&self) -> Option<[Z4Word; 2]> {
        let rows = self.rows();
        let mut pairs = rows.iter().flat_map(|&left| rows.iter().map(move |&right| [left, right]));
        pairs.find(|&[left, right]| !self.contains(left.carry(right)))
    }
}
