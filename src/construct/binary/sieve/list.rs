//! A sparse layer: the sums of at most j columns, for j ≤ (d − 1)/2.
//!
//! Two equal sums would give a codeword of weight below d, so members are appended and never looked for first.

use super::block::block_of;
use wide::u16x8;

/// For each block, the low halves of its members, oldest first.
#[derive(Clone)]
pub struct List(Vec<Vec<u16>>);

impl List {
    /// The empty sum alone.
    pub fn zero() -> Self {
        Self(vec![vec![0]])
    }

    pub fn widen(&mut self, blocks: usize) {
        self.0.resize(blocks, Vec::new());
    }

    #[inline(always)]
    pub fn block(&self, index: usize) -> &[u16] {
        &self.0[index]
    }

    /// The number of members in each block. Later, these prefixes are the list as it stands now.
    #[inline(never)]
    pub fn lengths(&self) -> Vec<u32> {
        self.0.iter().map(|members| members.len() as u32).collect()
    }

    #[inline(always)]
    #[expect(clippy::manual_contains, reason = "`contains` is slower on so few")]
    pub fn has(&self, syndrome: u32) -> bool {
        let (eights, rest) = self.0[block_of(syndrome)].as_chunks::<8>();
        let (wanted, mut found) = (u16x8::splat(syndrome as u16), u16x8::splat(0));
        for &eight in eights {
            found |= u16x8::from_array(eight).simd_eq(wanted);
        }
        found.any() || rest.iter().any(|&member| member == syndrome as u16)
    }

    /// Adds the translate of `from` by a new column.
    #[inline(never)]
    pub fn add(&mut self, from: &Self, column: u32) {
        for (index, members) in from.0.iter().enumerate() {
            if !members.is_empty() {
                self.0[index ^ block_of(column)].extend(members.iter().map(|member| member ^ column as u16));
            }
        }
    }
}
