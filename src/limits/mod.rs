//! Every limit, and the choice of route within them.
//!
//! What surely passes a limit is refused at once. Otherwise a run stops before the table that would not fit, and its
//! refusal names the length that it reached. Work is limited by counts and never by the clock, so that a link behaves
//! alike on every machine.

mod analysis;
mod binary;
mod errors;
mod field;

pub use analysis::{coset_weights, covering_radius, triangular_covering_radius, weight_distribution};
pub use binary::{g_values, general_basis, lexicode_dimensions, longest_g_values};
pub use errors::{metric_code, syndromes};
pub use field::{gilbert_run, linear_run};

use crate::algebra::counting::{rough_power, rough_volume};
use crate::error::{Refusal, Result};

/// The bytes of a link or a pasted matrix.
pub const MAX_INPUT: usize = 1 << 20;
/// The digits of a step.
pub const MAX_STEP_DIGITS: usize = 20_000;
/// The length of a linear code over a field.
pub const MAX_LENGTH: usize = 16_384;
/// The length for a basis that is not triangular.
pub const MAX_GENERAL_LENGTH: usize = 63;
/// The vectors of weight below d, for such a basis.
pub const MAX_LIGHT_VECTORS: u64 = 1 << 24;
/// The length for an arbitrary order.
pub const MAX_ORDER_LENGTH: usize = 12;
/// The length for binary errors, and for a weight distribution.
pub const MAX_ERRORS_LENGTH: usize = 4096;
/// The members of a set of errors.
pub const MAX_ERRORS: u64 = 1 << 19;
/// The pairs of binary errors.
pub const MAX_ERROR_PAIRS: u64 = 1 << 30;
/// The words of Z_qⁿ, for errors with q > 2.
pub const MAX_METRIC_SPACE: u64 = 1 << 20;
/// The additions of words there.
pub const MAX_METRIC_ADDITIONS: u64 = 1 << 27;
/// The words of GF(q)ⁿ for Gilbert's construction, and the entries of a lexicographic table.
pub const MAX_TABLE: u64 = 1 << 24;
/// The checks of Gilbert's, Varshamov's and Jenkins' constructions.
pub const MAX_CHECKS: u64 = 1 << 30;
/// The table updates of the lexicographic construction, times q − 1.
pub const MAX_TABLE_UPDATES: u64 = 1 << 36;
/// The length over Z₄.
pub const MAX_Z4_LENGTH: usize = 14;
/// The length for the bounds.
pub const MAX_BOUNDS_LENGTH: usize = 1000;
/// The digits of a matrix in a result.
pub const MAX_MATRIX_DIGITS: usize = 1 << 20;
/// The words counted for a weight distribution.
pub const MAX_WEIGHT_COST: u64 = 1 << 28;
/// The cosets tabulated for a covering radius.
pub const MAX_COSETS: u64 = 1 << 26;
/// The same over Z₄.
pub const MAX_Z4_COSETS: u64 = 1 << 24;
/// The cosets times the columns times q − 1, for such a table.
pub const MAX_COSET_UPDATES: u64 = 1 << 33;
/// The same for the channel, which answers a click.
pub const MAX_CHANNEL_UPDATES: u64 = 1 << 31;
/// The coins of the game.
pub const MAX_COINS: usize = 32;
/// The ways to turn them.
pub const MAX_TURNS: u64 = 1 << 20;
/// The bases tried in one sample.
pub const MAX_TRIES: usize = 100_000;
/// Those bases times the syndromes, or the light vectors, of each.
pub const MAX_SAMPLE_COST: u64 = 1 << 33;

/// Refuses a length past `most`.
pub(crate) fn check_length(n: usize, most: usize, what: &str) -> Result<()> {
    let refusal =
        || Refusal::limit("n", format!("The limit {what} is length {}. Choose a smaller n.", grouped(most as u64)));
    if n <= most { Ok(()) } else { Err(refusal()) }
}

/// A count as a message gives it: 16,384.
pub(crate) fn grouped(count: u64) -> String {
    if count < 1000 { count.to_string() } else { format!("{},{:03}", grouped(count / 1000), count % 1000) }
}

/// No linear code of this length and distance has fewer check digits, by the Griesmer and sphere-packing bounds.
fn least_redundancy(q: u8, n: usize, d: usize) -> usize {
    if d <= 1 {
        return 0;
    }
    let residuals = std::iter::successors(Some(d), |residual| Some(residual.div_ceil(q.into())));
    let lengths = residuals.scan(0usize, |length, residual| {
        *length = length.saturating_add(residual);
        (*length <= n).then_some(())
    });
    let punctured = usize::from(d.is_multiple_of(2));
    let ball = rough_volume(q, n - punctured, (d - 1) / 2) * (1.0 - 1e-9);
    let packing = (0..1100).take_while(|&digits| rough_power(q, digits) < ball).count() + punctured;
    packing.max(n - lengths.count())
}

/// A greedy code with this many check digits is at least this long, by the Varshamov bound; at most `MAX_LENGTH` + 1.
fn least_length(q: u8, redundancy: usize, d: usize) -> usize {
    let syndromes = rough_power(q, redundancy) * (1.0 - 1e-9);
    (redundancy..=MAX_LENGTH).find(|&n| rough_volume(q, n, d.saturating_sub(2)) >= syndromes).unwrap_or(MAX_LENGTH + 1)
}
