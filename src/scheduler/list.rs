//! A doubly linked list threaded through the task table.

use super::task::{Links, NONE, Slot, Task, Tasks};

/// Picks which of a task's two pairs of links a list uses.
pub(super) type Thread = fn(&mut Task) -> &mut Links;

#[derive(Clone, Copy)]
pub(super) struct List {
    first: Slot,
    last: Slot,
}

impl Default for List {
    fn default() -> Self {
        Self { first: NONE, last: NONE }
    }
}

impl List {
    pub fn first(&self) -> Option<Slot> {
        (self.first != NONE).then_some(self.first)
    }

    pub fn last(&self) -> Option<Slot> {
        (self.last != NONE).then_some(self.last)
    }

    #[inline(always)]
    pub fn push(&mut self, tasks: &mut Tasks, slot: Slot, thread: Thread) {
        *thread(&mut tasks[slot]) = Links { previous: self.last, next: NONE };
        match self.last {
            NONE => self.first = slot,
            last => thread(&mut tasks[last]).next = slot,
        }
        self.last = slot;
    }

    #[inline(always)]
    pub fn remove(&mut self, tasks: &mut Tasks, slot: Slot, thread: Thread) {
        let Links { previous, next } = *thread(&mut tasks[slot]);
        match previous {
            NONE => self.first = next,
            _ => thread(&mut tasks[previous]).next = next,
        }
        match next {
            NONE => self.last = previous,
            _ => thread(&mut tasks[next]).previous = previous,
        }
    }
}
