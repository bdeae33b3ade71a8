//! Tabs share the outbox, so they take turns by a lock. Without it a report may go twice, under one id.

use super::Command;

/// A tab that is stuck, say in a dialog, must not hold up the others for good.
const LONGEST_WAIT: f64 = 30_000.0;
/// Another tab's process hears of our erasing a moment later, and until then would send the same reports.
const LINGERING: f64 = 100.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum TabTurn {
    /// There is no lock, or the page has left: one that holds or awaits a lock is kept out of the back/forward cache.
    Needless,
    Free,
    Asked {
        until: f64,
    },
    Held {
        until: f64,
    },
}

impl TabTurn {
    pub fn allows_sending(self) -> bool {
        matches!(self, Self::Needless | Self::Held { .. })
    }

    pub fn deadline(self) -> f64 {
        match self {
            Self::Asked { until } | Self::Held { until } => until,
            Self::Needless | Self::Free => f64::INFINITY,
        }
    }

    /// `is_wanted` while a request is due or under way.
    pub fn advance(&mut self, now: f64, is_wanted: bool) -> Option<Command> {
        let (next, command) = match *self {
            Self::Free if is_wanted => (Self::Asked { until: now + LONGEST_WAIT }, Some(Command::TakeLock)),
            Self::Asked { .. } if !is_wanted => (Self::Free, Some(Command::DropLock)),
            Self::Asked { until } if now >= until => (Self::Held { until: f64::INFINITY }, Some(Command::DropLock)),
            Self::Held { .. } if is_wanted => (Self::Held { until: f64::INFINITY }, None),
            Self::Held { until } if now >= until => (Self::Free, Some(Command::DropLock)),
            Self::Held { until } => (Self::Held { until: until.min(now + LINGERING) }, None),
            unchanged => (unchanged, None),
        };
        *self = next;
        command
    }

    pub fn take_answer(&mut self) {
        if matches!(self, Self::Asked { .. }) {
            *self = Self::Held { until: f64::INFINITY };
        }
    }

    pub fn leave(&mut self) -> Option<Command> {
        matches!(std::mem::replace(self, Self::Needless), Self::Asked { .. } | Self::Held { .. })
            .then_some(Command::DropLock)
    }

    pub fn put_back(&mut self, by: f64) {
        if let Self::Asked { until } | Self::Held { until } = self {
            *until -= by;
        }
    }
}
