//! Writing syndromes as sums of few binary columns, where a table of all syndromes would be too large.
//!
//! This is decoding by information sets. Write everything in a basis chosen among the columns. A sum is then found
//! if all but two of its columns lie in that basis and outside a window of its coordinates: the two are a pair that
//! agrees with the target on the window, and the rest can be read off. A table by window gives all such pairs in about
//! n steps. Each round moves the window and exchanges columns of the basis at random, until every target is met.

use crate::algebra::digits::{bit_length, ones};
use crate::algebra::{SplitMix, Word};

/// The exchanges tried between two rounds. Half succeed, which renews much of the basis.
const EXCHANGES: usize = 32;

/// Far more rounds than a sum that exists will need, so that the search ends whatever it is given.
const MOST_ROUNDS: usize = 1 << 20;

/// For each target, at most `most` columns with that sum, as a word of length n; `None` if there are none.
///
/// The columns are those of a triangular-greedy code, so each raises the bit length by at most one.
pub fn light_sums(columns: &[u64], targets: &[u64], most: usize, n: usize) -> Vec<Option<Word>> {
    let mut frame = Frame::new(columns, targets);
    let (mut sums, mut stream) = (vec![None; targets.len()], SplitMix::new(0));
    let rank = frame.basis.len();
    let width = bit_length((columns.len() - rank) as u64).min(rank);
    for round in 0..MOST_ROUNDS {
        let table = Table::new(frame.columns(), round % (rank - width + 1), width);
        for (sum, &target) in sums.iter_mut().zip(frame.targets()).filter(|(sum, _)| sum.is_none()) {
            *sum = table.best_pair(target, most).map(|pair| frame.sum(target, pair, n));
        }
        if sums.iter().all(Option::is_some) {
            break;
        }
        for _ in 0..EXCHANGES {
            frame.exchange(stream.draw() as usize % frame.zero.max(1), stream.draw() as usize % rank.max(1));
        }
    }
    sums
}

/// The columns, a zero column and the targets, all written in a basis of columns.
struct Frame {
    vectors: Vec<u64>,
    /// The index of the zero column, by which a pair may stand for one column or none.
    zero: usize,
    /// The column that each coordinate stands for.
    basis: Vec<usize>,
}

impl Frame {
    fn new(columns: &[u64], targets: &[u64]) -> Self {
        let mut frame = Self { vectors: [columns, &[0], targets].concat(), zero: columns.len(), basis: Vec::new() };
        for (index, &column) in columns.iter().enumerate() {
            if bit_length(column) > frame.basis.len() {
                frame.basis.push(index);
                frame.exchange(index, frame.basis.len() - 1);
            }
        }
        frame
    }

    fn columns(&self) -> &[u64] {
        &self.vectors[..=self.zero]
    }

    fn targets(&self) -> &[u64] {
        &self.vectors[self.zero + 1..]
    }

    /// Puts a column into the basis at a coordinate, unless it is zero there.
    #[inline(never)]
    fn exchange(&mut self, index: usize, coordinate: usize) {
        if self.vectors[index] >> coordinate & 1 == 1 {
            let change = self.vectors[index] ^ 1 << coordinate;
            self.vectors.iter_mut().for_each(|vector| *vector ^= change * (*vector >> coordinate & 1));
            self.basis[coordinate] = index;
        }
    }

    /// The pair, and the columns of the basis that make up the rest of the target.
    fn sum(&self, target: u64, pair: [usize; 2], n: usize) -> Word {
        let rest = ones(target ^ self.vectors[pair[0]] ^ self.vectors[pair[1]]).map(|bit| self.basis[bit]);
        let mut word = Word::zero(n);
        rest.chain(pair).filter(|&index| index != self.zero).for_each(|index| word.flip(index));
        word
    }
}

/// The columns, chained by their values on a window of coordinates.
struct Table<'a> {
    columns: &'a [u64],
    low: usize,
    first: Vec<usize>,
    next: Vec<usize>,
}

impl<'a> Table<'a> {
    /// The chains run from late columns to early ones, and end in an index that no column has.
    #[inline(never)]
    fn new(columns: &'a [u64], low: usize, width: usize) -> Self {
        let mut table = Self { columns, low, first: vec![usize::MAX; 1 << width], next: vec![0; columns.len()] };
        for (index, &column) in columns.iter().enumerate() {
            let window = table.window(column);
            table.next[index] = std::mem::replace(&mut table.first[window], index);
        }
        table
    }

    #[inline(always)]
    fn window(&self, vector: u64) -> usize {
        (vector >> self.low) as usize & (self.first.len() - 1)
    }

    /// Of the pairs that agree with the target on the window, the one with the lightest sum, if that is light enough.
    #[inline(never)]
    fn best_pair(&self, target: u64, most: usize) -> Option<[usize; 2]> {
        let (mut best, mut too_heavy) = (None, most + 1);
        for (index, &column) in self.columns.iter().enumerate() {
            let mut partner = self.first[self.window(target ^ column)];
            while let Some(&other) = self.columns.get(partner) {
                let pair = usize::from(column != 0) + usize::from(other != 0);
                let weight = pair + (target ^ column ^ other).count_ones() as usize;
                if weight < too_heavy {
                    (best, too_heavy) = (Some([index, partner]), weight);
                }
                partner = self.next[partner];
            }
        }
        best
    }
}
