//! Writing a syndrome as a sum of few binary columns, where a table of all syndromes would be too large.

use crate::algebra::counting::rough_volume;
use crate::algebra::digits::{bit_length, ones};
use crate::algebra::{Echelon, Field};

/// With more information columns than this, meeting in the middle is the quicker way.
const FEW_INFORMATION_COLUMNS: usize = 60;

/// Finds at most `most` columns with a given sum. The columns are those of a greedy code with d = `most` + 2.
pub struct LightSums {
    columns: Vec<u64>,
    most: usize,
    /// Short sums with their columns, in an open hash table; empty where the information columns are few.
    short_sums: Vec<Option<(u64, [u16; SHORT])>>,
}

/// The most columns in a tabulated sum; unused entries are `u16::MAX`.
const SHORT: usize = 3;

impl LightSums {
    pub fn new(columns: &[u64], most: usize) -> Self {
        let mut sums = Self { columns: columns.to_vec(), most, short_sums: Vec::new() };
        let redundancy = bit_length(columns.iter().fold(0, |all, column| all | column));
        if columns.len() - redundancy > FEW_INFORMATION_COLUMNS {
            sums.tabulate();
        }
        sums
    }

    /// The indices of the columns.
    pub fn find(&self, target: u64) -> Option<Vec<usize>> {
        if self.short_sums.is_empty() { self.by_information_set(target) } else { self.by_meeting(target) }
    }

    /// Tries sets of information columns by rising size; the check columns then follow from what is left.
    fn by_information_set(&self, target: u64) -> Option<Vec<usize>> {
        let field = Field::binary();
        let (mut span, mut checks, mut information, mut rewritten) = (Echelon::new(&field), vec![], vec![], vec![]);
        for (index, &column) in self.columns.iter().enumerate() {
            let coordinates = span.insert(column);
            if span.rank() > checks.len() {
                checks.push(index);
            } else {
                information.push(index);
                rewritten.push(coordinates);
            }
        }
        let target = span.insert(target);
        (0..=self.most.min(rewritten.len())).find_map(|size| {
            let light = |rest: u64| (size + rest.count_ones() as usize <= self.most).then_some(rest);
            let (chosen, rest) = search(&rewritten, size, target, &mut |rest, _| light(rest), &mut Vec::new())?;
            Some(chosen.iter().map(|&at| information[at]).chain(ones(rest).map(|bit| checks[bit])).collect())
        })
    }

    fn by_meeting(&self, target: u64) -> Option<Vec<usize>> {
        (0..=self.most - self.short_length()).find_map(|size| {
            let look_up = &mut |rest, _: &[usize]| self.short_sums[self.slot(rest)].map(|(_, members)| members);
            let (chosen, members) = search(&self.columns, size, target, look_up, &mut Vec::new())?;
            Some(
                members
                    .iter()
                    .filter(|&&member| member != u16::MAX)
                    .map(|&member| member.into())
                    .chain(chosen)
                    .collect(),
            )
        })
    }

    fn short_length(&self) -> usize {
        (self.most / 2).clamp(self.most.min(1), SHORT)
    }

    fn tabulate(&mut self) {
        let count = rough_volume(2, self.columns.len(), self.short_length()) as usize;
        self.short_sums = vec![None; (2 * count).next_power_of_two()];
        let columns = self.columns.clone();
        for size in 0..=self.short_length() {
            let keep = &mut |sum, chosen: &[usize]| {
                let slot = self.slot(sum);
                let members = std::array::from_fn(|at| chosen.get(at).map_or(u16::MAX, |&index| index as u16));
                self.short_sums[slot].get_or_insert((sum, members));
                None::<()>
            };
            search(&columns, size, 0, keep, &mut Vec::new());
        }
    }

    /// Where a sum is, or would go.
    #[inline(always)]
    fn slot(&self, sum: u64) -> usize {
        let mask = self.short_sums.len() - 1;
        let mut slot = (sum.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 40) as usize & mask;
        while self.short_sums[slot].is_some_and(|(other, _)| other != sum) {
            slot = (slot + 1) & mask;
        }
        slot
    }
}

/// The first set of exactly `size` columns for which `test` accepts `start` plus their sum. Later columns come first,
/// since the targets here have high bits.
fn search<T>(
    columns: &[u64],
    size: usize,
    start: u64,
    test: &mut impl FnMut(u64, &[usize]) -> Option<T>,
    chosen: &mut Vec<usize>,
) -> Option<(Vec<usize>, T)> {
    if size == 0 {
        return test(start, chosen).map(|found| (chosen.clone(), found));
    }
    (size - 1..columns.len()).rev().find_map(|index| {
        chosen.push(index);
        let found = search(&columns[..index], size - 1, start ^ columns[index], test, chosen);
        chosen.pop();
        found
    })
}
