//! The clock that one validation reads.

use std::cell::OnceCell;
use std::sync::Arc;
use std::time::SystemTime;

use super::moment::Moment;
use super::report::unchecked;
use super::types::Scalar;
use crate::raw::RawError;

/// An app's own clock.
#[derive(Clone)]
pub(super) struct Clock(Arc<dyn Fn() -> Option<Moment> + Send + Sync>);

impl Clock {
    pub(super) fn new<D: Scalar>(now: impl Fn() -> D + Send + Sync + 'static) -> Self {
        Self(Arc::new(move || now().moment()))
    }
}

/// The time of one validation. The clock is read when a rule first asks, and never again.
#[derive(Default)]
pub(super) struct Now {
    pub(super) clock: Option<Clock>,
    read: OnceCell<Option<Moment>>,
}

impl Now {
    pub(super) fn new(clock: Option<Clock>) -> Self {
        Self { clock, read: OnceCell::new() }
    }

    pub(super) fn get(&self) -> Result<Moment, NoClock> {
        let read = || match &self.clock {
            Some(Clock(now)) => now(),
            // `SystemTime::now` panics there.
            None if cfg!(all(target_family = "wasm", target_os = "unknown")) => None,
            None => Some(Moment::from_system(SystemTime::now())),
        };
        self.read.get_or_init(read).ok_or(NoClock)
    }
}

/// The platform has no clock, and the app gave none.
pub(super) struct NoClock;

impl From<NoClock> for RawError {
    fn from(_: NoClock) -> Self {
        unchecked("this platform has no clock; set one with `clock`")
    }
}
