//! The game G(B, d) at the end of section 2.
//!
//! A position is a row of coins. A move turns fewer than d of them and must lead to an earlier vector of the B-order;
//! whoever makes the last move wins. The Grundy number of a position is its g-value, so the way to win is to move to
//! a codeword.

use super::{GValues, general};
use crate::algebra::Word;
use crate::algebra::counting::for_each_sum;

/// A move, by where it leads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    /// The coins after it, as a number.
    pub coins: u64,
    /// Their place in the B-order.
    pub place: u64,
    /// Their g-value.
    pub value: u64,
}

/// Every legal move from a position of fewer than 64 coins.
pub fn legal_moves(g: &GValues, coins: &Word) -> Vec<Move> {
    let here = g.basis().place_of(coins).to_u64();
    let mut moves = Vec::new();
    for_each_sum(&general::unit_places(g.basis()), g.d().saturating_sub(1), &mut |change, turned| {
        if here ^ change < here {
            let coins = coins.to_u64() ^ turned;
            let value = g.of_vector(&Word::from_u64(coins, g.basis().n()));
            moves.push(Move { coins, place: here ^ change, value });
        }
    });
    moves
}

/// A move to a codeword if there is one; otherwise the move that gives up the least ground.
pub fn best_move(moves: &[Move]) -> Option<Move> {
    moves.iter().copied().max_by_key(|candidate| (candidate.value == 0, candidate.place))
}
