//! Tasks that wait only for their turn: by priority, then in order of adding.
//!
//! Tasks of one priority arrive in the order they will run, and join a line in constant time. Only
//! the first task of each line is in the heap.

use super::heap::Heap;
use super::table::Table;
use super::task::{Links, NONE, Slot, State, Tasks};

/// Priorities that share a hint only start more lines than they need.
const HINTS: u32 = 1024;

#[derive(Default)]
pub(super) struct ReadyQueue {
    heads: Heap,
    /// By priority, the task pushed last. It may be gone by now, so it is checked before use.
    hints: Table<Slot>,
}

impl ReadyQueue {
    pub fn push(&mut self, tasks: &mut Tasks, slot: Slot) {
        let rank = tasks[slot].rank();
        let index = tasks[slot].priority as i32 as u32 % HINTS;
        while self.hints.len() <= index {
            self.hints.push(NONE);
        }
        let last = core::mem::replace(&mut self.hints[index], slot);
        if tasks.state(last) == State::Ready && tasks[last].line.next == NONE && tasks[last].rank() < rank {
            tasks[last].line.next = slot;
            tasks[slot].line.previous = last;
        } else {
            self.heads.push(tasks, slot, rank.0);
        }
    }

    pub fn first(&self) -> Option<Slot> {
        Some(self.heads.first()?.slot)
    }

    pub fn remove(&mut self, tasks: &mut Tasks, slot: Slot) {
        let Links { previous, next } = core::mem::replace(&mut tasks[slot].line, Links::ALONE);
        if next != NONE {
            tasks[next].line.previous = previous;
        }
        match (previous, next) {
            (NONE, NONE) => self.heads.remove(tasks, slot),
            (NONE, _) => self.heads.replace(tasks, slot, next, tasks[next].rank().0),
            _ => tasks[previous].line.next = next,
        }
    }
}
