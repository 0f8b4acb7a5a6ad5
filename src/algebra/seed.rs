//! The generator behind `triangular:SEED`, `random:SEED` and `shuffle:SEED`.

/// SplitMix64. Links store only the seed, so its output may never change.
pub struct SplitMix(u64);

impl SplitMix {
    /// The stream of a seed.
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// One of many streams of a seed, so that a row need not depend on the rows before it.
    pub fn branch(seed: u64, index: usize) -> Self {
        Self(Self(Self(seed).draw() ^ index as u64).draw())
    }

    /// The next 64 bits.
    pub fn draw(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    /// The numbers below `count`, shuffled.
    pub fn shuffle(&mut self, count: u32) -> Vec<u32> {
        let mut items: Vec<u32> = (0..count).collect();
        for last in (1..items.len()).rev() {
            items.swap(last, (self.draw() % (last as u64 + 1)) as usize);
        }
        items
    }
}
