//! The dense layers, as blocks of bits.
//!
//! Each block holds its members relative to an origin, a syndrome of that block, and the origins form a subspace.
//! Adding a member of that subspace takes origins to origins, so it moves no bit within a block: the translate is a
//! plain OR, with no shuffle. Before each fold the subspace is chosen afresh, to contain as many of the new columns as
//! it can. For d ≥ 9 a phase has so few that it takes nearly all; below that, no bitmap is made from another.

use super::block::{Block, Translate, block_of};

/// A stack of layers with the same origins.
pub struct Bitmaps {
    layers: Vec<Vec<Box<Block>>>,
    /// The low half of each block's origin.
    origins: Vec<u16>,
}

/// The taking of a finished phase into the bitmaps.
pub struct Fold<'a> {
    pub columns: &'a [u32],
    /// How many blocks a layer has afterwards.
    pub blocks: usize,
    /// Leaves out the lower half of the top layer's update. Nothing else reads the upper half of the layer below, which
    /// is then not made at all.
    pub partial: bool,
    /// Updates one block of the lowest layer, given its origin.
    pub lowest: &'a dyn Fn(&mut Block, u32),
    /// Hears the share that is done.
    pub report: &'a dyn Fn(f64),
}

impl Bitmaps {
    /// `count` layers that hold the empty sum alone.
    pub fn new(count: usize) -> Self {
        let mut zero = Block::empty();
        zero.insert(0);
        Self { layers: vec![vec![zero]; count], origins: vec![0] }
    }

    /// The block that `syndrome` lies in, and its bit there. As a translate, that is block 0 of the layer + `syndrome`.
    #[inline(always)]
    pub fn locate(&self, layer: usize, syndrome: u32) -> Translate<'_> {
        (&self.layers[layer][block_of(syndrome)], self.relative(syndrome))
    }

    #[inline(always)]
    pub fn locate_in_top(&self, syndrome: u32) -> Translate<'_> {
        self.locate(self.layers.len() - 1, syndrome)
    }

    #[inline(always)]
    fn relative(&self, syndrome: u32) -> u16 {
        syndrome as u16 ^ self.origins[block_of(syndrome)]
    }

    /// Puts `column` plus each of the `others` into the lowest layer.
    #[inline(never)]
    pub fn insert_sums(&mut self, column: u32, others: &[u32]) {
        for other in others {
            let member = self.relative(column ^ other);
            self.layers[0][block_of(column ^ other)].insert(member);
        }
    }

    /// Updates the layers from the bottom up: each gains the translates of the one below, which is already complete.
    pub fn fold(&mut self, Fold { columns, blocks, partial, lowest, report }: Fold) {
        let count = self.layers.len();
        let origins = subspace(if count > 1 { columns } else { &[] }, blocks);
        let old_origins = std::mem::replace(&mut self.origins, vec![0; blocks]);
        origins.iter().for_each(|&origin| self.origins[block_of(origin)] = origin as u16);
        for layer in 0..count {
            let wanted = match count - layer {
                1 if partial => blocks / 2..blocks,
                2 if partial => 0..blocks / 2,
                _ => 0..blocks,
            };
            let mut bitmap = std::mem::take(&mut self.layers[layer]);
            bitmap.resize_with(wanted.end, Block::empty);
            for (done, &origin) in origins.iter().enumerate() {
                let index = block_of(origin);
                if let Some(old_origin) = old_origins.get(index) {
                    bitmap[index].translate(old_origin ^ origin as u16);
                }
                match layer.checked_sub(1) {
                    _ if !wanted.contains(&index) => {}
                    Some(below) => self.add_translates(&mut bitmap[index], origin, below, columns),
                    None => lowest(&mut bitmap[index], origin),
                }
                if done % 64 == 63 {
                    report((layer as f64 + done as f64 / blocks as f64) / count as f64);
                }
            }
            self.layers[layer] = bitmap;
        }
    }

    #[inline(never)]
    fn add_translates(&self, block: &mut Block, origin: u32, layer: usize, columns: &[u32]) {
        let mut unmoved = Vec::with_capacity(columns.len());
        for column in columns {
            match self.locate(layer, origin ^ column) {
                (from, 0) => unmoved.push(from),
                translate => block.add(translate),
            }
        }
        block.add_unmoved(&unmoved);
    }
}

/// A subspace with one member in each block, spanned by `columns` as far as they go.
///
/// It is listed coset by coset, so that neighbours in a fold read the same blocks and find them in the cache.
fn subspace(columns: &[u32], blocks: usize) -> Vec<u32> {
    let mut members = vec![0];
    for step in columns.iter().copied().chain((0..blocks.ilog2()).map(|bit| 1 << (16 + bit))) {
        if members.iter().all(|&member| block_of(member) != block_of(step)) {
            (0..members.len()).for_each(|at| members.push(members[at] ^ step));
        }
    }
    members
}
