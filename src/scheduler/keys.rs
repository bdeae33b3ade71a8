//! The unfinished tasks of each key, linked in order of adding.

use alloc::vec::Vec;

use super::task::{Links, NONE, Slot, Tasks};

/// By key, its newest task.
#[derive(Default)]
pub(super) struct Keys(Vec<Slot>);

impl Keys {
    pub fn newest(&self, key: u32) -> Option<Slot> {
        self.0.get(key as usize).copied().filter(|&slot| slot != NONE)
    }

    pub fn join(&mut self, tasks: &mut Tasks, slot: Slot) {
        let Some(key) = tasks[slot].key() else { return };
        while self.0.len() <= key as usize {
            self.0.push(NONE);
        }
        let previous = core::mem::replace(&mut self.0[key as usize], slot);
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
            NONE => self.0[key as usize] = previous,
            _ => tasks[next].same_key.previous = previous,
        }
        if previous != NONE {
            tasks[previous].same_key.next = next;
        }
        (previous == NONE && next != NONE).then_some(next)
    }
}
