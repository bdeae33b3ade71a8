//! No rule finds every variable part of a message, so one throw site gets only so many reports.

const MOST_REPORTS: u32 = 20;
/// After this a site starts again, so that a long-lived page or server is not deaf to it for good.
const PERIOD: f64 = 3_600_000.0;
const MOST_SITES: usize = 100;

struct Site {
    place: u64,
    reports: u32,
    since: f64,
}

/// The sites that have thrown most recently come last.
#[derive(Default)]
pub struct ThrowSites(Vec<Site>);

impl ThrowSites {
    pub fn is_spent(&self, place: u64, now: f64) -> bool {
        self.0.iter().any(|site| site.place == place && site.reports >= MOST_REPORTS && now - site.since < PERIOD)
    }

    /// Counts a report.
    pub fn count(&mut self, place: u64, now: f64) {
        let known = self.0.iter().position(|site| site.place == place).map(|index| self.0.remove(index));
        let mut site = known.filter(|site| now - site.since < PERIOD).unwrap_or(Site { place, reports: 0, since: now });
        site.reports += 1;
        if self.0.len() == MOST_SITES {
            self.0.remove(0);
        }
        self.0.push(site);
    }
}
