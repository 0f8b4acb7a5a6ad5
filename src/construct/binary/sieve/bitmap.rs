//! Sets of 2¹⁶ syndromes as bitmaps, and their translates. All of the sieve's SIMD is here.
//!
//! The hot loops are `inline(never)` because V8 optimises a WebAssembly function only for its next call.

use bytemuck::{cast, cast_slice, cast_slice_mut};
use wide::{u8x16, u16x8};

/// The vectors of 128 bits in a block.
pub const VECTORS: usize = 512;

/// The block that a syndrome lies in.
#[inline(always)]
pub fn block_of(syndrome: u32) -> usize {
    (syndrome >> 16) as usize
}

/// One bit for each value of the low 16 bits of a syndrome.
#[derive(Clone)]
pub struct Block([u8x16; VECTORS]);

/// A syndrome g, with the tables that move bit x of a vector to bit x + g.
#[derive(Clone, Copy)]
pub struct Shift {
    pub syndrome: u32,
    bytes: u8x16,
    low_nibbles: u8x16,
    high_nibbles: u8x16,
}

impl Shift {
    pub fn new(syndrome: u32) -> Self {
        let table =
            |entry: &dyn Fn(u32) -> u32| u8x16::from_array(std::array::from_fn(|index| entry(index as u32) as u8));
        let moved = |byte: u32| (0..8).map(|bit| (byte >> bit & 1) << (bit ^ syndrome & 7)).sum();
        Self {
            syndrome,
            bytes: table(&|index| index ^ syndrome >> 3 & 15),
            low_nibbles: table(&moved),
            high_nibbles: table(&|nibble| moved(nibble << 4)),
        }
    }

    /// Bits 7 to 15 of g pick the vector.
    #[inline(always)]
    fn vector(&self) -> usize {
        self.syndrome as usize / 128 % VECTORS
    }

    /// Bits 3 to 6 shuffle the bytes, and bits 0 to 2 are two look-ups.
    #[inline(always)]
    fn apply(&self, bits: u8x16) -> u8x16 {
        let nibble = u8x16::splat(15);
        let high: u8x16 = cast(cast::<_, u16x8>(bits) >> 4);
        (self.low_nibbles.shuffle(bits & nibble) | self.high_nibbles.shuffle(high & nibble)).shuffle(self.bytes)
    }
}

#[inline(always)]
fn is_full(bits: u8x16) -> bool {
    bits.simd_eq(u8x16::splat(u8::MAX)).all()
}

impl Block {
    pub fn empty() -> Box<Self> {
        Box::new(Self([u8x16::splat(0); VECTORS]))
    }

    #[inline(always)]
    pub fn has(&self, syndrome: u32) -> bool {
        cast_slice::<_, u8>(&self.0)[usize::from(syndrome as u16) / 8] >> (syndrome % 8) & 1 != 0
    }

    #[inline(always)]
    pub fn insert(&mut self, syndrome: u32) {
        cast_slice_mut::<_, u8>(&mut self.0)[usize::from(syndrome as u16) / 8] |= 1 << (syndrome % 8);
    }

    pub fn vector_is_full(&self, index: usize) -> bool {
        is_full(self.0[index])
    }

    #[inline(never)]
    pub fn add(&mut self, from: &Self, &shift: &Shift) {
        for index in 0..VECTORS {
            self.0[index] |= shift.apply(from.0[index ^ shift.vector()]);
        }
    }

    #[inline(never)]
    pub fn add_to_open(&mut self, open: &mut Vec<u16>, from: &Self, &shift: &Shift) {
        let (list, mut kept) = (&mut open[..], 0);
        for at in 0..list.len() {
            let index = usize::from(list[at]) % VECTORS;
            self.0[index] |= shift.apply(from.0[index ^ shift.vector()]);
            list[kept] = index as u16;
            kept += usize::from(!is_full(self.0[index]));
        }
        open.truncate(kept);
    }

    #[inline(never)]
    pub fn add_lists<'a>(&mut self, lists: impl Iterator<Item = (&'a [u16], u16)>) {
        let mut marks = [0u8; 1 << 16];
        for (list, shift) in lists {
            list.iter().for_each(|&member| marks[usize::from(member ^ shift)] = u8::MAX);
        }
        for (bits, marks) in cast_slice_mut::<_, u16>(&mut self.0).iter_mut().zip(marks.as_chunks::<16>().0) {
            *bits |= u8x16::from_array(*marks).to_bitmask() as u16;
        }
    }
}
