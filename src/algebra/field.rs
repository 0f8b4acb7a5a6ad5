//! The fields GF(q) for q ≤ 9, and short vectors over them packed into one integer.

use super::Digits;

/// A short vector over a [`Field`], a few bits to a digit. Packed vectors compare as the numbers that they spell.
/// Over GF(2), GF(4) and GF(8) the packed form is that number.
pub type Packed = u64;

/// GF(q). A digit stands for the polynomial whose coefficients it spells in base p, modulo x² + x + 1 in GF(4),
/// x³ + x + 1 in GF(8) and x² + 2x + 2 in GF(9).
///
/// ```
/// let field = greedy_codes::algebra::Field::new(4).unwrap();
/// assert_eq!(field.times(2, 2), 3); // x·x = x + 1
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    q: u8,
    p: u8,
    /// Bits to a coefficient: for odd p, one more than p − 1 needs, so that a sum does not spill.
    cell: u32,
    /// Bits to a digit.
    width: u32,
    /// The lowest bit of every coefficient, and of every digit.
    cell_ones: u64,
    digit_ones: u64,
    products: [[u8; 9]; 9],
}

impl Field {
    /// The sizes that there are fields for.
    pub const SIZES: [u8; 7] = [2, 3, 4, 5, 7, 8, 9];

    /// GF(q), if q is one of [`Field::SIZES`].
    pub fn new(q: u8) -> Option<Self> {
        // The last entry is the digit that x to the power of the degree equals.
        let (p, degree, cell, overflow) = match q {
            2 => (2, 1, 1, 0),
            3 => (3, 1, 3, 0),
            4 => (2, 2, 1, 3),
            5 | 7 => (q, 1, 4, 0),
            8 => (2, 3, 1, 3),
            9 => (3, 2, 3, 4),
            _ => return None,
        };
        let width = cell * degree;
        let every = |bits: u32| (0..63 / width * width / bits).fold(0, |ones, index| ones | 1 << (index * bits));
        let mut field =
            Self { q, p, cell, width, cell_ones: every(cell), digit_ones: every(width), products: [[0; 9]; 9] };
        for (left, right) in (0..q).flat_map(|left| (0..q).map(move |right| (left, right))) {
            let repeat = |digit, count| (0..count).fold(0, |sum, _| field.plus(sum, digit));
            let times_x = |digit: u8| field.plus(digit % (q / p) * p, repeat(overflow, digit / (q / p)));
            let horner = |high, power| field.plus(times_x(high), repeat(left, right / p.pow(power) % p));
            field.products[usize::from(left)][usize::from(right)] = (0..degree).rev().fold(0, horner);
        }
        Some(field)
    }

    /// GF(2).
    pub fn binary() -> Self {
        Self::new(2).expect("2 is prime")
    }

    /// The number of elements.
    pub fn q(&self) -> u8 {
        self.q
    }

    /// The characteristic p.
    pub fn characteristic(&self) -> u8 {
        self.p
    }

    /// The most digits that a packed vector holds.
    pub fn capacity(&self) -> usize {
        (63 / self.width) as usize
    }

    /// The sum of two digits.
    pub fn plus(&self, left: u8, right: u8) -> u8 {
        self.digit(self.add(self.place(left, 0), self.place(right, 0)), 0)
    }

    /// The product of two digits.
    pub fn times(&self, left: u8, right: u8) -> u8 {
        self.products[usize::from(left)][usize::from(right)]
    }

    /// The negative of a digit.
    pub fn negative(&self, digit: u8) -> u8 {
        self.times(self.p - 1, digit)
    }

    /// The inverse of a non-zero digit; 0 for 0.
    pub fn inverse(&self, digit: u8) -> u8 {
        (1..self.q).find(|&other| self.times(digit, other) == 1).unwrap_or(0)
    }

    /// The vector with one digit at an index, and 0 elsewhere.
    pub fn place(&self, digit: u8, index: usize) -> Packed {
        let cells = if self.q == 9 { (digit / 3) << 3 | (digit % 3) } else { digit };
        u64::from(cells) << (index as u32 * self.width)
    }

    /// One digit of a vector.
    pub fn digit(&self, vector: Packed, index: usize) -> u8 {
        let cells = (self.shift_down(vector, index) & ((1 << self.width) - 1)) as u8;
        if self.q == 9 { (cells >> 3) * 3 + (cells & 7) } else { cells }
    }

    /// A vector without its first `count` digits.
    #[inline(always)]
    pub fn shift_down(&self, vector: Packed, count: usize) -> Packed {
        vector >> (count as u32 * self.width)
    }

    /// The first `count` digits of a vector.
    #[inline(always)]
    pub fn low_digits(&self, vector: Packed, count: usize) -> Packed {
        vector & ((1 << (count as u32 * self.width)) - 1)
    }

    /// How many digits a vector has, without leading zeros.
    pub fn length(&self, vector: Packed) -> usize {
        (64 - vector.leading_zeros()).div_ceil(self.width) as usize
    }

    /// The sum of two vectors: all digits at once.
    #[inline(always)]
    pub fn add(&self, left: Packed, right: Packed) -> Packed {
        if self.p == 2 {
            return left ^ right;
        }
        let (sum, flag, p) = (left + right, self.cell - 1, u64::from(self.p));
        let reached_p = (sum + self.cell_ones * ((1 << flag) - p)) >> flag & self.cell_ones;
        sum - reached_p * p
    }

    /// A multiple of a vector.
    pub fn scale(&self, factor: u8, vector: Packed) -> Packed {
        if factor == 1 {
            return vector;
        }
        let scaled = |index| self.place(self.times(factor, self.digit(vector, index)), index);
        (0..self.length(vector)).map(scaled).sum()
    }

    /// The negative of a vector.
    pub fn negate(&self, vector: Packed) -> Packed {
        self.scale(self.p - 1, vector)
    }

    /// The multiples of a vector by 1, …, q − 1.
    pub fn multiples(&self, vector: Packed) -> impl Iterator<Item = Packed> + '_ {
        (1..self.q).map(move |factor| self.scale(factor, vector))
    }

    /// The Hamming weight.
    #[inline(always)]
    pub fn weight(&self, vector: Packed) -> usize {
        let tops = self.digit_ones << (self.width - 1);
        let lows = tops - self.digit_ones;
        ((((vector & lows) + lows) | vector) & tops).count_ones() as usize
    }

    /// Packs digits, coordinate 1 first.
    pub fn pack(&self, digits: &[u8]) -> Packed {
        digits.iter().enumerate().map(|(index, &digit)| self.place(digit, index)).sum()
    }

    /// The first n digits of a vector.
    pub fn unpack(&self, vector: Packed, n: usize) -> Digits {
        (0..n).map(|index| self.digit(vector, index)).collect()
    }

    /// The number that a vector spells in base q.
    #[inline]
    pub fn to_number(&self, vector: Packed) -> u64 {
        if self.p == 2 {
            return vector;
        }
        let (mut rest, mut number, mut power) = (vector, 0, 1);
        while rest != 0 {
            number += (rest & ((1 << self.cell) - 1)) * power;
            (rest, power) = (rest >> self.cell, power * u64::from(self.p));
        }
        number
    }

    /// The vector that spells the next number.
    #[inline(always)]
    pub fn successor(&self, vector: Packed) -> Packed {
        let (mut next, mut shift) = (vector + 1, 0);
        while self.p != 2 && next >> shift & ((1 << self.cell) - 1) == u64::from(self.p) {
            next += ((1 << self.cell) - u64::from(self.p)) << shift;
            shift += self.cell;
        }
        next
    }

    /// A vector as it is written, at length n.
    pub fn spell(&self, vector: Packed, n: usize) -> String {
        super::digits::spell(&self.unpack(vector, n))
    }

    /// The vector that spells a number in base q.
    pub fn from_number(&self, number: u64) -> Packed {
        if self.p == 2 {
            return number;
        }
        let (mut rest, mut vector, mut shift) = (number, 0, 0);
        while rest != 0 {
            vector |= (rest % u64::from(self.p)) << shift;
            (rest, shift) = (rest / u64::from(self.p), shift + self.cell);
        }
        vector
    }
}
