//! The layers L₀ ⊂ L₁ ⊂ … ⊂ L_{d−3}, where Lⱼ is the set of sums of at most j columns.

use super::bitmap::{Block, Shift, block_of};
use crate::algebra::counting::rough_volume;

/// A sparse layer: for each block, the low halves of its members.
type List = Vec<Vec<u16>>;
/// A dense layer.
pub type Bitmap = Vec<Box<Block>>;

/// The low layers are lists and always current. The high ones are bitmaps that lack the columns of this phase.
pub struct Layers {
    d: usize,
    lists: Vec<List>,
    bitmaps: Vec<Bitmap>,
}

/// Sums of at most (d − 1)/2 columns are all different, so lists up to there never repeat a member.
fn list_count(d: usize) -> usize {
    (d / 2 + 1).min(d - 3)
}

/// Roughly the bytes that the layers take for a code of this length and redundancy, with room for lists to grow.
pub fn memory(d: usize, length: usize, redundancy: usize) -> f64 {
    let bitmaps = (d - 2 - list_count(d)) as f64 * (1u64 << redundancy.max(17)) as f64 / 16.0;
    bitmaps + (0..list_count(d)).map(|layer| 3.0 * rough_volume(2, length, layer)).sum::<f64>()
}

impl Layers {
    pub fn new(d: usize) -> Self {
        let mut zero = Block::empty();
        zero.insert(0);
        Self { d, lists: vec![vec![vec![0]]; list_count(d)], bitmaps: vec![vec![zero]; d - 2 - list_count(d)] }
    }

    /// L_{d−3}, as it stood when the phase began.
    pub fn top(&self) -> &Bitmap {
        self.bitmaps.last().expect("the top layer is a bitmap")
    }

    /// Takes in the columns of the phase that has ended, and makes room for the phase of `top`.
    pub fn begin_phase(&mut self, ended: &[u32], top: u32) {
        let shifts: Vec<Shift> = ended.iter().map(|&column| Shift::new(column)).collect();
        for bitmap in &mut self.bitmaps {
            bitmap.resize_with(block_of(top - 1) + 1, Block::empty);
        }
        if let Some(list) = self.lists.last() {
            for (index, block) in self.bitmaps[0].iter_mut().enumerate() {
                block.add_lists(ended.iter().map(|&column| (&list[index ^ block_of(column)][..], column as u16)));
            }
        }
        for layer in 1..self.bitmaps.len() {
            let (lower, upper) = self.bitmaps.split_at_mut(layer);
            for (index, block) in upper[0].iter_mut().enumerate() {
                shifts.iter().for_each(|shift| block.add(&lower[layer - 1][index ^ block_of(shift.syndrome)], shift));
            }
        }
        for list in &mut self.lists {
            list.resize(block_of(top | (top - 1)) + 1, Vec::new());
        }
    }

    /// Takes a new column into the lists. `phase` is the earlier columns of its phase.
    #[inline(never)]
    pub fn add_column(&mut self, column: u32, phase: &[u32]) {
        if self.d == 5 {
            phase.iter().for_each(|other| self.bitmaps[0][block_of(other ^ column)].insert(other ^ column));
        }
        for layer in (1..self.lists.len()).rev() {
            let (lower, upper) = self.lists.split_at_mut(layer);
            for (index, members) in lower[layer - 1].iter().enumerate() {
                upper[0][index ^ block_of(column)].extend(members.iter().map(|member| member ^ column as u16));
            }
        }
    }

    /// Whether top + x is forbidden by way of three or more columns of this phase.
    pub fn forbid_by_several(&self, candidate: u32, phase: &[Shift]) -> bool {
        (3..=self.d / 2).step_by(2).any(|count| self.reach(candidate, phase, count, self.d - 2 - count))
    }

    fn reach(&self, sum: u32, phase: &[Shift], count: usize, layer: usize) -> bool {
        if count > 0 {
            return (count - 1..phase.len())
                .any(|at| self.reach(sum ^ phase[at].syndrome, &phase[..at], count - 1, layer));
        }
        match self.lists.get(layer) {
            Some(list) => list[block_of(sum)].contains(&(sum as u16)),
            None => self.bitmaps[layer - self.lists.len()][block_of(sum)].has(sum),
        }
    }
}
