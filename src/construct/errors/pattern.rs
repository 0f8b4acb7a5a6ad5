//! Sets of binary errors, listed.

use super::ErrorSet;
use crate::algebra::Word;
use crate::algebra::digits::ones;

/// A sparse binary word: the indices of its ones, falling. Supports compare as the numbers that the words spell.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Support(pub Vec<u16>);

impl Support {
    /// The support of a word.
    pub fn of(word: &Word) -> Self {
        let mut ones: Vec<u16> = word.ones().map(|index| index as u16).collect();
        ones.reverse();
        Self(ones)
    }

    /// The word at length n.
    pub fn word(&self, n: usize) -> Word {
        Word::with_ones(self.0.iter().map(|&index| index.into()), n)
    }

    /// The number of coordinates up to the leftmost 1.
    pub fn length(&self) -> usize {
        self.0.first().map_or(0, |&top| usize::from(top) + 1)
    }

    /// The sum of `values[i]` over the ones i.
    pub fn sum_of(&self, values: &[u64]) -> u64 {
        self.0.iter().fold(0, |sum, &index| sum ^ values[usize::from(index)])
    }

    /// The sum of two words.
    pub fn plus(&self, other: &Self) -> Self {
        let mut sum = self.0.clone();
        for &index in &other.0 {
            match sum.binary_search_by(|one| index.cmp(one)) {
                Ok(at) => drop(sum.remove(at)),
                Err(at) => sum.insert(at, index),
            }
        }
        Self(sum)
    }
}

/// Binary errors of length n in numeric order, 0 first. [`missing`](Self::missing) tells whether they are an error
/// pattern in the strict sense of (2.3).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ErrorPattern {
    n: usize,
    errors: Vec<Support>,
}

impl ErrorPattern {
    /// Lists a set, for n < 2¹⁶. Ask its [`rough_size`](ErrorSet::rough_size) first.
    pub fn list(set: &ErrorSet, n: usize) -> Self {
        let mut errors = Vec::new();
        match *set {
            ErrorSet::Weight(most) => list_light(&mut Vec::new(), n as u16, most, &mut errors),
            ErrorSet::Burst(0) => {}
            ErrorSet::Burst(width) => {
                for top in 0..n {
                    let below = top.min(width - 1);
                    let burst = |rest: u64| ones(rest | 1 << below).map(|bit| bit + top - below);
                    errors.extend((0..1 << below).map(|rest| Support::of(&Word::with_ones(burst(rest), top + 1))));
                }
            }
            ErrorSet::List(ref words) => errors.extend(words.iter().map(|word| Support::of(&Word::from_digits(word)))),
        }
        Self::of(errors, n)
    }

    /// These errors, and 0.
    pub fn of(mut errors: Vec<Support>, n: usize) -> Self {
        errors.insert(0, Support::default());
        errors.sort_unstable();
        errors.dedup();
        Self { n, errors }
    }

    /// The errors of both.
    pub fn union(&self, other: &Self) -> Self {
        Self::of([&self.errors[..], &other.errors].concat(), self.n)
    }

    /// The length.
    pub fn n(&self) -> usize {
        self.n
    }

    /// The errors, rising.
    pub fn errors(&self) -> &[Support] {
        &self.errors
    }

    /// E ∩ Vₘ: the errors within the first m coordinates.
    pub fn within(&self, length: usize) -> &[Support] {
        &self.errors[..self.errors.partition_point(|error| error.length() <= length)]
    }

    /// Whether a word is one of the errors.
    pub fn contains(&self, word: &Support) -> bool {
        self.errors.binary_search(word).is_ok()
    }

    /// A word whose absence makes this no error pattern: a single error, or a part of the error that comes with it.
    pub fn missing(&self) -> Option<(Support, Option<&Support>)> {
        let singles = (0..self.n as u16).map(|index| (Support(vec![index]), None));
        let parts = self
            .errors
            .iter()
            .flat_map(|error| error.0.iter().map(move |&index| (error.plus(&Support(vec![index])), Some(error))));
        singles.chain(parts).find(|(word, _)| !self.contains(word))
    }

    /// The least error pattern that holds these errors, unless listing it takes more than `most` words.
    pub fn closure(&self, most: usize) -> Option<Self> {
        let mut errors: Vec<Support> = (0..self.n as u16).map(|index| Support(vec![index])).collect();
        for Support(whole) in &self.errors {
            let parts =
                1usize.checked_shl(whole.len() as u32).filter(|parts| errors.len().saturating_add(*parts) <= most)?;
            errors.extend((0..parts).map(|part| Support(ones(part as u64).map(|at| whole[at]).collect())));
        }
        Some(Self::of(errors, self.n))
    }
}

/// Every way to go on from `start` with at most `most` more ones below `end`.
fn list_light(start: &mut Vec<u16>, end: u16, most: usize, errors: &mut Vec<Support>) {
    for index in (0..end).take_while(|_| most > 0) {
        start.push(index);
        errors.push(Support(start.clone()));
        list_light(start, index, most - 1, errors);
        start.pop();
    }
}
