//! The greedy syndrome of a binary set of errors, and the reasons for it.

use super::{ErrorPattern, Support};
use crate::algebra::Field;
use crate::code::LinearCode;

/// The map s of (2.11), given by its values on the unit vectors. Its kernel is the greedy code (Theorem 6.1).
#[derive(Clone, Debug)]
pub struct Syndromes {
    code: LinearCode,
    correct: Indexed,
    noticed: Indexed,
}

/// Errors that can be found by their syndrome.
#[derive(Clone, Debug)]
struct Indexed {
    pattern: ErrorPattern,
    /// Each syndrome above its error's position, rising.
    keys: Vec<u64>,
}

const POSITION_BITS: u32 = 24;

impl Indexed {
    fn new(pattern: ErrorPattern, columns: &[u64]) -> Self {
        let key = |(at, error): (usize, &Support)| error.sum_of(columns) << POSITION_BITS | at as u64;
        let mut keys: Vec<u64> = pattern.errors().iter().enumerate().map(key).collect();
        keys.sort_unstable();
        Self { pattern, keys }
    }

    fn with(&self, syndrome: u64) -> impl Iterator<Item = &Support> {
        let from = &self.keys[self.keys.partition_point(|key| key >> POSITION_BITS < syndrome)..];
        let matching = from.iter().take_while(move |&key| key >> POSITION_BITS == syndrome);
        matching.map(|key| &self.pattern.errors()[(key % (1 << POSITION_BITS)) as usize])
    }
}

impl Syndromes {
    /// From E, D ∪ E, and the syndromes of the unit vectors as one of the routes gave them.
    pub fn from_columns(correct: ErrorPattern, noticed: ErrorPattern, columns: Vec<u64>) -> Self {
        let (correct, noticed) = (Indexed::new(correct, &columns), Indexed::new(noticed, &columns));
        Self { code: LinearCode::from_columns(Field::binary(), columns), correct, noticed }
    }

    /// The kernel, with the syndromes as the columns of H.
    pub fn code(&self) -> &LinearCode {
        &self.code
    }

    /// E.
    pub fn correct(&self) -> &ErrorPattern {
        &self.correct.pattern
    }

    /// D ∪ E.
    pub fn noticed(&self) -> &ErrorPattern {
        &self.noticed.pattern
    }

    /// The error of E that has a syndrome. There is at most one.
    pub fn error_with(&self, syndrome: u64) -> Option<&Support> {
        self.correct.with(syndrome).next()
    }

    /// Two errors that would share a syndrome if the unit vector at `index` had `value`, for a value below its own.
    /// The first has a 1 there.
    pub fn clash(&self, index: usize, value: u64) -> Option<[&Support; 2]> {
        let columns = self.code.columns();
        // In an error pattern the pair ends at this coordinate. In a bare list it may share ones further left.
        [index + 1, columns.len()].into_iter().find_map(|length| {
            [(&self.correct, &self.noticed), (&self.noticed, &self.correct)].into_iter().find_map(|(side, other)| {
                let errors = &side.pattern.within(length)[side.pattern.within(index).len()..];
                errors.iter().filter(|error| error.0.contains(&(index as u16))).find_map(|error| {
                    let mut partners = other.with(error.sum_of(columns) ^ columns[index] ^ value);
                    partners.find(|partner| error.plus(partner).length() == index + 1).map(|partner| [error, partner])
                })
            })
        })
    }
}
