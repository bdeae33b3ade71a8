//! Report ids and references.

use crate::text::{before, digits, hex_number, join, push_digits, slice};

/// An id and the ids of its count updates share this many digits.
pub const SHARED_DIGITS: usize = 24;

/// xoshiro128**, seeded once by the host: asking the platform for each id costs more than a report.
pub struct Ids([u32; 4]);

impl Ids {
    pub fn new(seed: [u32; 4]) -> Self {
        Self([seed[0] | 1, seed[1], seed[2], seed[3]])
    }

    /// Always the same for one text.
    pub fn from_text(text: &str) -> Self {
        let mut ids = Self::new([0; 4]);
        for byte in text.bytes().chain([0; 8]) {
            let word = ids.word();
            ids.0[1] ^= word.wrapping_add(byte.into());
        }
        ids
    }

    pub fn next(&mut self) -> String {
        let mut id = String::with_capacity(32);
        for _ in 0..4 {
            push_digits(&mut id, self.word().into(), 16, 8);
        }
        id
    }

    fn word(&mut self) -> u32 {
        let [a, b, c, d] = self.0;
        self.0 = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9), (d ^ b).rotate_left(11)];
        b.wrapping_mul(5).rotate_left(7).wrapping_mul(9)
    }
}

pub fn is_id(text: &str) -> bool {
    text.len() == 32 && text.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub fn reference(id: &str) -> String {
    join(&[before(id, 4), "-", slice(id, 4, 8)])
}

/// A server drops a repeated id, so each count that is sent has an id of its own.
pub fn update_id(id: &str, count: u64) -> String {
    let tail = hex_number(slice(id, SHARED_DIGITS, 32)).unwrap_or_default();
    join(&[before(id, SHARED_DIGITS), &digits(tail.wrapping_add(count as u32).into(), 16, 8)])
}
