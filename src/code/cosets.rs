//! The weight of every coset of a linear code, one byte each.

use super::LinearCode;
use crate::algebra::{Digits, Field, Packed};
use wide::u8x16;

/// Spare bytes after the table, so that a vector can be read at any entry.
const PADDING: usize = 16;

/// For each syndrome, the fewest columns that combine to it: the weight w(s) of its coset.
#[derive(Clone, Debug)]
pub struct CosetWeights {
    field: Field,
    redundancy: usize,
    weights: Vec<u8>,
}

impl CosetWeights {
    /// The table of the code of length 0.
    pub fn new(field: Field) -> Self {
        Self { field, redundancy: 0, weights: vec![0; 1 + PADDING] }
    }

    /// The table of the code with these columns. It has qʳ entries for r check digits: the caller sees that they fit.
    pub fn of_columns(field: &Field, columns: &[Packed]) -> Self {
        let mut table = Self::new(field.clone());
        table.reserve(columns.iter().map(|&column| field.length(column)).max().unwrap_or(0));
        columns.iter().for_each(|&column| table.add_column(column));
        table
    }

    /// Makes room for a redundancy in one allocation.
    pub fn reserve(&mut self, redundancy: usize) {
        self.weights.reserve_exact((self.size_at(redundancy) + PADDING).saturating_sub(self.weights.len()));
    }

    /// The number of digits of a syndrome.
    pub fn redundancy(&self) -> usize {
        self.redundancy
    }

    /// The weights, in the numeric order of the syndromes.
    pub fn entries(&self) -> &[u8] {
        &self.weights[..self.weights.len() - PADDING]
    }

    /// w(s).
    #[inline(always)]
    pub fn weight(&self, syndrome: Packed) -> usize {
        self.weights[self.field.to_number(syndrome) as usize].into()
    }

    /// Lengthens the code by a coordinate with this column h.
    ///
    /// The syndromes s + i·h, for i in the field, are a companion set (Spasov and Gusev, Theorem 1): each member is now
    /// at most one heavier than the lightest. Updating in place is safe, since a path through an updated entry uses
    /// the new coordinate twice and so is never shorter than the direct one.
    pub fn add_column(&mut self, column: Packed) {
        if self.field.length(column) > self.redundancy {
            self.weights.truncate(self.entries().len());
            self.redundancy = self.field.length(column);
            self.reserve(self.redundancy);
            self.weights.resize(self.size_at(self.redundancy), u8::MAX);
            self.weights.extend([0; PADDING]);
        }
        let steps: Vec<Packed> = self.field.multiples(column).collect();
        steps.into_iter().for_each(|step| self.relax(self.field.to_number(step) as usize));
    }

    /// The least syndrome of the greatest weight, and that weight: the covering radius ρ.
    #[inline(never)]
    pub fn deepest(&self) -> (Packed, usize) {
        let (mut first, mut radius) = (0, 0);
        for (index, chunk) in self.weights.as_chunks::<16>().0.iter().enumerate() {
            let bound = u8x16::splat(radius);
            if !u8x16::from_array(*chunk).max(bound).simd_eq(bound).all() {
                radius = chunk.iter().copied().fold(0, u8::max);
                first = 16 * index + chunk.iter().take_while(|&&weight| weight < radius).count();
            }
        }
        (self.field.from_number(first as u64), radius.into())
    }

    /// A lightest word of a coset of `code`, whose table this is, and whether it is the only one.
    pub fn leader(&self, code: &LinearCode, syndrome: Packed) -> (Digits, bool) {
        let field = &self.field;
        // The digits that can begin a lightest word. A lone leader owns them all.
        let descents = |from: Packed| {
            let digits = (0..code.n()).flat_map(|index| (1..field.q()).map(move |digit| (index, digit)));
            let rest =
                move |index: usize, digit| field.add(from, field.scale(field.negative(digit), code.columns()[index]));
            digits
                .map(move |(index, digit)| (index, digit, rest(index, digit)))
                .filter(move |&(.., rest)| self.weight(rest) < self.weight(from))
        };
        let (mut leader, mut rest) = (vec![0; code.n()], syndrome);
        while let Some((index, digit, nearer)) = descents(rest).next() {
            (leader[index], rest) = (digit, nearer);
        }
        (leader, descents(syndrome).count() == self.weight(syndrome))
    }

    fn size_at(&self, redundancy: usize) -> usize {
        usize::from(self.field.q()).pow(redundancy as u32)
    }

    /// w(s) = min(w(s), 1 + w(s + step)) for every s.
    ///
    /// Syndromes add as base-p numerals without carry, so an index splits into parts that move on their own: a lane of
    /// a vector, a vector of a page, and a page.
    fn relax(&mut self, step: usize) {
        let (field, size) = (&self.field, self.entries().len());
        let plus = |left: usize, right: usize| {
            field.to_number(field.add(field.from_number(left as u64), field.from_number(right as u64))) as usize
        };
        let power_within = |most: usize| {
            let p = usize::from(field.characteristic());
            std::iter::successors(Some(1), |power| Some(power * p)).take_while(|&power| power <= most.min(size)).last()
        };
        let (lanes, page) = (power_within(16).unwrap_or(1), power_within(4096).unwrap_or(1));
        let order = std::array::from_fn(|lane| if lane < lanes { plus(lane, step % lanes) as u8 } else { 0 });
        let cost = std::array::from_fn(|lane| if lane < lanes { 1 } else { u8::MAX });
        let within_page = step % page / lanes * lanes;
        let sources: Vec<usize> = (0..page).step_by(lanes).map(|at| plus(at, within_page)).collect();
        let shuffle = Shuffle { order: u8x16::from_array(order), cost: u8x16::from_array(cost), lanes, sources };
        for to in (0..size).step_by(page) {
            shuffle.relax_page(&mut self.weights, to, plus(to, step / page * page));
        }
    }
}

/// A step of less than a page. Lanes past `lanes` belong to the next vector, and a cost of 255 leaves them alone.
struct Shuffle {
    order: u8x16,
    cost: u8x16,
    lanes: usize,
    sources: Vec<usize>,
}

impl Shuffle {
    #[inline(never)]
    fn relax_page(&self, weights: &mut [u8], mut to: usize, from: usize) {
        let read =
            |weights: &[u8], at: usize| u8x16::from_array(*weights[at..].first_chunk().expect("the table is padded"));
        for source in &self.sources {
            let through = read(weights, from + source).shuffle(self.order).saturating_add(self.cost);
            let least = read(weights, to).min(through);
            *weights[to..].first_chunk_mut().expect("the table is padded") = least.to_array();
            to += self.lanes;
        }
    }
}
