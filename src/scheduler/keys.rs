//! The unfinished tasks of each key, linked in order of adding.

use super::table::Table;
use super::task::{Links, NONE, Slot, Tasks};

/// By key, its newest task.
#[derive(Default)]
pub(super) struct Keys(Table<Slot>);

impl Keys {
    pub fn newest(&self, key: u32) -> Option<Slot> {
        self.0.get(key).copied().filter(|&slot| slot != NONE)
    }

    pub fn join(&mut self, tasks: &mut Tasks, slot: Slot) {
        let Some(key) = tasks[slot].key() else { return };
        while self.0.len() <= key {
            self.0.push(NONE);
        }
        let previous = core::mem::replace(&mut self.0[key], slot);
        tasks[slot].same_key.previous = previous;
        if previous != NONE {
            tasks[previous].same_key.next = slot;
        }
    }

    /// Returns the task to which the key's turn passes, if this one had it.
    pub fn leave(&mut self, tasks: &mut Tasks, slot: Slot) -> Option<Slot> {
        let key = tasks[slot].key()?;
        let Links { previous, next } = tasks[slot].same_key;
        match next {
            NONE => self.0[key] = previous,
            _ => tasks[next].same_key.previous = previous,
        }
        if previous != NONE {
            tasks[previous].same_key.next = next;
        }
        (previous == NONE && next != NONE).then_some(next)
    }
}
