//! The limits of the constructions over GF(q). A refusal names a method that would do better, where one would.

use super::{
    MAX_CHECKS, MAX_LENGTH, MAX_TABLE, MAX_TABLE_UPDATES, check_length, grouped, least_length, least_redundancy,
};
use crate::algebra::Field;
use crate::algebra::counting::{rough_power, rough_volume};
use crate::budget::Budget;
use crate::code::ListedCode;
use crate::construct::Extent;
use crate::construct::field::{Allowance, Exceeded, Growth, Method, Run, Work, gilbert};
use crate::error::{Refusal, Result};

/// Runs a linear construction.
pub fn linear_run(field: &Field, extent: Extent, d: usize, method: Method, budget: Budget) -> Result<Run> {
    if matches!(method, Method::Hybrid(entries) if entries > MAX_TABLE) {
        return Err(Refusal::limit("table", format!("The limit for a table is {} entries.", grouped(MAX_TABLE))));
    }
    let task = Task::new(field, extent, d)?;
    if let Some(exceeded) = task.sure_excess(method) {
        return Err(task.refusal(Some(method), exceeded, None));
    }
    let growth = Growth::new(field, extent, task.d, task.allowance(), budget);
    method.run(growth).map_err(|stopped| task.refusal(Some(method), stopped.exceeded, Some(stopped.length)))
}

/// Runs Gilbert's construction.
pub fn gilbert_run(field: &Field, n: usize, d: usize, budget: Budget) -> Result<(ListedCode, Work)> {
    let task = Task::new(field, Extent::Length(n), d)?;
    let space = rough_power(field.q(), n);
    if space > MAX_TABLE as f64 {
        return Err(task.refusal(None, Exceeded::Table, None));
    }
    // Each word that is taken was compared with all those before it.
    let fewest_words = space / rough_volume(field.q(), n, d.saturating_sub(1));
    if fewest_words * (fewest_words - 1.0) / 2.0 > MAX_CHECKS as f64 {
        return Err(task.refusal(None, Exceeded::Checks, None));
    }
    gilbert::run(field, n, d, MAX_CHECKS, budget)
        .map_err(|stopped| task.refusal(None, stopped.exceeded, Some(stopped.length)))
}

/// What is known of a code before it is built.
struct Task<'a> {
    field: &'a Field,
    extent: Extent,
    d: usize,
    least_length: usize,
    least_redundancy: usize,
    most_redundancy: usize,
}

impl<'a> Task<'a> {
    fn new(field: &'a Field, extent: Extent, d: usize) -> Result<Self> {
        let q = field.q();
        Ok(match extent {
            Extent::Length(n) => {
                check_length(n, MAX_LENGTH, "for a linear code")?;
                let d = d.min(n + 1);
                let ruled_out = rough_volume(q, n - 1, d.saturating_sub(2)) * (1.0 + 1e-9);
                let most_redundancy = (0..n).take_while(|&digits| rough_power(q, digits) <= ruled_out).count();
                Self { field, extent, d, least_length: n, least_redundancy: least_redundancy(q, n, d), most_redundancy }
            }
            Extent::Redundancy(digits) => {
                let (digits, d) = (digits.min(64), d.min(66));
                let least_length = least_length(q, digits, d);
                Self { field, extent, d, least_length, least_redundancy: digits, most_redundancy: digits }
            }
        })
    }

    fn allowance(&self) -> Allowance {
        let table_updates = MAX_TABLE_UPDATES / u64::from(self.field.q() - 1);
        Allowance { checks: MAX_CHECKS, table_updates, table_entries: MAX_TABLE, length: MAX_LENGTH }
    }

    /// The limit that a method cannot but pass.
    fn sure_excess(&self, method: Method) -> Option<Exceeded> {
        let (q, d) = (self.field.q(), self.d);
        if self.least_redundancy > self.field.capacity() {
            return Some(Exceeded::CheckDigits);
        }
        if self.least_length > MAX_LENGTH {
            return Some(Exceeded::Length);
        }
        let rows = self.least_length.saturating_sub(self.most_redundancy);
        if self.least_length < d {
            return None;
        }
        // The covering radius is at least ⌊(d − 1)/2⌋, so at most d/2 check coordinates follow the last generator.
        let table = rough_power(q, self.least_redundancy.saturating_sub(d / 2).max(d.saturating_sub(1)));
        // All candidates with one digit fewer were tried, and the last generator met every combination.
        let candidates =
            rough_power(q, self.least_redundancy.max(d.saturating_sub(1)).saturating_sub(1)) / f64::from(q - 1);
        let combinations = match method {
            Method::Lexicographic => return (table > MAX_TABLE as f64).then_some(Exceeded::Table),
            Method::Hybrid(entries) if table <= entries as f64 => return None,
            Method::Hybrid(_) => 0.0,
            Method::Varshamov => rough_volume(q, self.least_length.saturating_sub(d / 2 + 1), d.saturating_sub(3)),
            Method::Jenkins => rough_volume(q, rows.saturating_sub(1), d.saturating_sub(2)),
        };
        (candidates.max(combinations) > MAX_CHECKS as f64).then_some(Exceeded::Checks)
    }

    /// A method other than `failed` that will surely work, or else one that is not sure to fail.
    fn alternative(&self, failed: Option<Method>) -> Option<(&'static str, bool)> {
        let table_fits = rough_power(self.field.q(), self.most_redundancy) <= MAX_TABLE as f64;
        let open = |method| failed != Some(method) && self.sure_excess(method).is_none();
        // A search that ran out of checks may be saved by a table, and a table that ran out of room by a search.
        match failed {
            Some(Method::Lexicographic) => open(Method::Hybrid(MAX_TABLE)).then_some(("hybrid", false)),
            _ if open(Method::Lexicographic) => Some(("lexicographic", table_fits)),
            Some(Method::Hybrid(_)) => None,
            _ => open(Method::Hybrid(MAX_TABLE)).then_some(("hybrid", false)),
        }
    }

    /// `method` is none for Gilbert's.
    fn refusal(&self, method: Option<Method>, exceeded: Exceeded, reached: Option<usize>) -> Refusal {
        let name = match method {
            None => "Gilbert’s construction",
            Some(Method::Varshamov) => "Varshamov’s construction",
            Some(Method::Jenkins) => "Jenkins’ construction",
            Some(Method::Lexicographic) => "The lexicographic construction",
            Some(Method::Hybrid(_)) => "The hybrid",
        };
        let (limit, unit) = match exceeded {
            Exceeded::Checks => (MAX_CHECKS, "checks"),
            Exceeded::TableUpdates => (self.allowance().table_updates, "table updates"),
            Exceeded::Table => (MAX_TABLE, if method.is_none() { "candidate words" } else { "table entries" }),
            Exceeded::Length => (MAX_LENGTH as u64, "coordinates"),
            Exceeded::CheckDigits => (self.field.capacity() as u64, "check digits over this field"),
        };
        let reached = reached.map_or(String::new(), |length| format!(" It reached length {}.", grouped(length as u64)));
        let fault = format!("{name} needs more than {} {unit} here, its limit.{reached}", grouped(limit));
        let key = self.extent.key();
        let binary = if self.field.q() == 2 { " The binary mode builds the same code much further." } else { "" };
        match self.alternative(method).filter(|_| exceeded != Exceeded::Length) {
            Some((other, is_sure)) => {
                let verb = if is_sure { "builds this code" } else { "goes further" };
                Refusal::limit(key, format!("{fault} The {other} method {verb}.{binary}")).with_fix(
                    format!("Use the {other} method"),
                    "method",
                    other,
                )
            }
            None => Refusal::limit(key, format!("{fault} No other method goes further: lower {key} or d.{binary}")),
        }
    }
}
