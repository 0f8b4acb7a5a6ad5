//! The search for the columns top + x that share a top bit.

use super::bitmap::{Block, Shift, VECTORS, block_of};
use super::layers::Layers;

/// What is known of one block of candidates x.
enum Candidates {
    Untouched,
    Sieved(Sieve),
    Spent,
}

struct Sieve {
    ruled_out: Box<Block>,
    open: Vec<u16>,
    applied: usize,
}

pub struct Phase {
    top: u32,
    shifts: Vec<Shift>,
    blocks: Vec<Candidates>,
    spent: usize,
}

impl Phase {
    pub fn new(top: u32) -> Self {
        Self {
            top,
            shifts: Vec::new(),
            blocks: (0..=block_of(top - 1)).map(|_| Candidates::Untouched).collect(),
            spent: 0,
        }
    }

    pub fn add_column(&mut self, column: u32) {
        self.shifts.push(Shift::new(column ^ self.top));
    }

    pub fn share_done(&self) -> f64 {
        self.spent as f64 / self.blocks.len() as f64
    }

    pub fn next_column(&mut self, layers: &Layers, offset: u32) -> Option<u32> {
        let offset = offset % self.top;
        (0..self.blocks.len()).map(|index| index ^ block_of(offset)).find_map(|index| {
            let state = &mut self.blocks[index];
            if let Candidates::Untouched = state {
                let open = (0..self.top.div_ceil(128).min(VECTORS as u32) as u16).collect();
                *state = Candidates::Sieved(Sieve { ruled_out: Block::empty(), open, applied: 0 });
            }
            let Candidates::Sieved(sieve) = state else { return None };
            let found = sieve.search(layers, index, &self.shifts, self.top, offset);
            if found.is_none() {
                *state = Candidates::Spent;
                self.spent += 1;
            }
            found.map(|low| self.top | low)
        })
    }
}

impl Sieve {
    #[inline(never)]
    fn search(&mut self, layers: &Layers, block: usize, shifts: &[Shift], top: u32, offset: u32) -> Option<u32> {
        let mut todo: Vec<_> = shifts[self.applied..].iter().collect();
        todo.sort_unstable_by_key(|shift| block ^ block_of(shift.syndrome));
        self.applied = shifts.len();
        for shift in todo {
            let from = &layers.top()[block ^ block_of(shift.syndrome)];
            if self.open.len() == VECTORS && !self.ruled_out.vector_is_full(0) {
                self.ruled_out.add(from, shift);
            } else {
                self.ruled_out.add_to_open(&mut self.open, from, shift);
            }
            if self.open.is_empty() {
                return None;
            }
        }
        self.open.sort_unstable_by_key(|&index| index ^ (offset as u16 / 128));
        for &index in &self.open {
            for bit in 0..128 {
                let candidate = (block as u32) << 16 | u32::from(index) << 7 | bit ^ (offset % 128);
                if candidate < top && !self.ruled_out.has(candidate) {
                    self.ruled_out.insert(candidate);
                    if !layers.forbid_by_several(candidate, shifts) {
                        return Some(candidate);
                    }
                }
            }
        }
        None
    }
}
