//! What a caller grants a long run: memory, and an ear for its progress.

use serde::Serialize;

/// The most memory that one run may plan to use, in bytes.
pub const MAX_MEMORY: u64 = 1 << 30;

/// How far a run has come.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Progress {
    /// The length reached so far.
    pub length: usize,
    /// A rough share of the work that is done, from 0 to 1.
    pub fraction: f64,
}

/// The memory that a run may use, and where it reports its progress.
#[derive(Clone, Copy)]
pub struct Budget<'a> {
    memory: u64,
    listener: Option<&'a dyn Fn(Progress)>,
}

impl Default for Budget<'_> {
    fn default() -> Self {
        Self { memory: MAX_MEMORY, listener: None }
    }
}

impl<'a> Budget<'a> {
    /// Lowers the memory allowed, in bytes.
    pub fn with_memory(self, bytes: u64) -> Self {
        Self { memory: bytes.min(self.memory), ..self }
    }

    /// Has progress reported to `listener`, which is called often and should be cheap.
    pub fn with_listener(self, listener: &'a dyn Fn(Progress)) -> Self {
        Self { listener: Some(listener), ..self }
    }

    /// The memory allowed, in bytes.
    pub fn memory(&self) -> u64 {
        self.memory
    }

    /// The same memory with no listener, for a part of a larger job.
    pub(crate) fn silent(self) -> Self {
        Self { listener: None, ..self }
    }

    pub(crate) fn report(&self, length: usize, fraction: f64) {
        if let Some(listener) = self.listener {
            listener(Progress { length, fraction: fraction.clamp(0.0, 1.0) });
        }
    }
}
