//! Facts about a finished code, and bounds on any code.

pub mod bounds;
pub mod listed;
pub mod names;
pub mod quaternary;
pub mod weights;
