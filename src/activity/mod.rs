//! The calls that do something other than walk through one construction.

pub mod bounds;
pub mod channel;
pub mod game;
pub mod sample;
