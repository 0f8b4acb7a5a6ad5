//! Gaussian elimination on packed vectors.

use super::{Field, Packed};

/// The span of the vectors inserted so far. Those that were independent when they came are its pivots.
pub struct Echelon<'a> {
    field: &'a Field,
    rows: Vec<Row>,
}

/// A member of the span whose digit at `lead` is 1, and its coordinates in the pivots.
struct Row {
    vector: Packed,
    lead: usize,
    coordinates: Packed,
}

impl<'a> Echelon<'a> {
    /// The zero space.
    pub fn new(field: &'a Field) -> Self {
        Self { field, rows: Vec::new() }
    }

    /// The number of pivots.
    pub fn rank(&self) -> usize {
        self.rows.len()
    }

    /// Whether a vector lies in the span.
    pub fn contains(&self, vector: Packed) -> bool {
        self.reduce(vector).0 == 0
    }

    /// Makes a vector the next pivot if it is outside the span. Returns its coordinates in the pivots.
    pub fn insert(&mut self, vector: Packed) -> Packed {
        let field = self.field;
        let (rest, taken) = self.reduce(vector);
        if rest == 0 {
            return taken;
        }
        let (own, lead) = (field.place(1, self.rank()), field.length(rest) - 1);
        let factor = field.inverse(field.digit(rest, lead));
        let coordinates = field.scale(factor, field.add(own, field.negate(taken)));
        self.rows.push(Row { vector: field.scale(factor, rest), lead, coordinates });
        own
    }

    /// What is left of a vector outside the span, and the coordinates of the part inside it.
    fn reduce(&self, vector: Packed) -> (Packed, Packed) {
        let field = self.field;
        self.rows.iter().fold((vector, 0), |(rest, taken), row| match field.digit(rest, row.lead) {
            0 => (rest, taken),
            digit => (
                field.add(rest, field.scale(field.negative(digit), row.vector)),
                field.add(taken, field.scale(digit, row.coordinates)),
            ),
        })
    }
}
