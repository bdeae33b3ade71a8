//! The unfinished tasks of each key, oldest first.

use super::list::List;
use super::task::{Slot, Tasks};

#[derive(Default)]
pub(super) struct Keys(Vec<List>);

impl Keys {
    pub fn tasks_of(&self, key: u32) -> List {
        self.0.get(key as usize).copied().unwrap_or_default()
    }

    pub fn join(&mut self, tasks: &mut Tasks, slot: Slot) {
        let Some(key) = tasks[slot].key() else { return };
        while self.0.len() <= key as usize {
            self.0.push(List::default());
        }
        self.0[key as usize].push(tasks, slot, |task| &mut task.same_key);
    }

    /// Returns the task that now has the key's turn.
    pub fn leave(&mut self, tasks: &mut Tasks, slot: Slot) -> Option<Slot> {
        let list = &mut self.0[tasks[slot].key()? as usize];
        list.remove(tasks, slot, |task| &mut task.same_key);
        list.first()
    }
}
