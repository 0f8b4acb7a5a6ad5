//! Words, ordered bases, GF(q) and Z₄. Nothing here knows of greedy codes.

mod basis;
pub mod counting;
pub mod digits;
mod echelon;
mod field;
mod seed;
mod word;
pub mod z4;

pub use basis::{Dependence, OrderedBasis, Span, Triangular};
pub use digits::Digits;
pub use echelon::Echelon;
pub use field::{Field, Packed};
pub use seed::SplitMix;
pub use word::Word;
