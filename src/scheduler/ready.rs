//! Tasks that wait only for their turn: by priority, then in order of adding.

use super::heap::Heap;
use super::list::List;
use super::task::{NONE, Slot, Tasks};

/// Most tasks arrive in the order they will run, and join a line in constant time. Only those that
/// would overtake its end pay for the heap.
#[derive(Default)]
pub(super) struct ReadyQueue {
    line: List,
    overtakers: Heap,
}

impl ReadyQueue {
    pub fn push(&mut self, tasks: &mut Tasks, slot: Slot) {
        let rank = tasks[slot].rank();
        if self.line.last().is_none_or(|last| tasks[last].rank() < rank) {
            self.line.push(tasks, slot, |task| &mut task.line);
        } else {
            self.overtakers.push(tasks, slot, rank.0);
        }
    }

    pub fn first(&self, tasks: &Tasks) -> Option<Slot> {
        match (self.line.first(), self.overtakers.first()) {
            (Some(slot), Some(entry)) if !entry.precedes(tasks[slot].rank()) => Some(slot),
            (_, Some(entry)) => Some(entry.slot),
            (slot, None) => slot,
        }
    }

    pub fn remove(&mut self, tasks: &mut Tasks, slot: Slot) {
        if tasks[slot].heap_index == NONE {
            self.line.remove(tasks, slot, |task| &mut task.line);
        } else {
            self.overtakers.remove(tasks, slot);
        }
    }
}
