//! A min-heap that can remove any task, which `BinaryHeap` cannot.

use super::table::Table;
use super::task::{NONE, Slot, Tasks};

/// Each level costs a cache miss, and four children make half as many levels as two.
const CHILDREN: u32 = 4;

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub value: f64,
    order: u64,
    pub slot: Slot,
}

impl Entry {
    #[inline(always)]
    fn precedes(&self, other: &Self) -> bool {
        self.value < other.value || (self.value == other.value && self.order < other.order)
    }
}

#[derive(Default)]
pub(super) struct Heap(Table<Entry>);

impl Heap {
    pub fn first(&self) -> Option<&Entry> {
        self.0.get(0)
    }

    /// Equal values keep the order in which their tasks were added.
    pub fn push(&mut self, tasks: &mut Tasks, slot: Slot, value: f64) {
        let entry = Entry { value, order: tasks[slot].order, slot };
        self.0.push(entry);
        self.settle(tasks, self.0.len() - 1, entry);
    }

    /// Puts `slot` in the place of `old`, which costs little if it sorts about the same.
    pub fn replace(&mut self, tasks: &mut Tasks, old: Slot, slot: Slot, value: f64) {
        let index = core::mem::replace(&mut tasks[old].heap_index, NONE);
        self.settle(tasks, index, Entry { value, order: tasks[slot].order, slot });
    }

    /// Does nothing for a task that is in no heap.
    pub fn remove(&mut self, tasks: &mut Tasks, slot: Slot) {
        let index = core::mem::replace(&mut tasks[slot].heap_index, NONE);
        if index != NONE
            && let Some(last) = self.0.pop()
            && last.slot != slot
        {
            self.settle(tasks, index, last);
        }
    }

    /// Moves the hole at `index` up or down until `entry` fits it.
    fn settle(&mut self, tasks: &mut Tasks, mut index: u32, entry: Entry) {
        let entries = &mut self.0;
        loop {
            let (parent, left) = (index.saturating_sub(1) / CHILDREN, index * CHILDREN + 1);
            let other = if index > 0 && entry.precedes(&entries[parent]) {
                parent
            } else {
                let mut child = left;
                for sibling in left + 1..entries.len().min(left + CHILDREN) {
                    if entries[sibling].precedes(&entries[child]) {
                        child = sibling;
                    }
                }
                if child >= entries.len() || entry.precedes(&entries[child]) {
                    break;
                }
                child
            };
            entries[index] = entries[other];
            tasks[entries[index].slot].heap_index = index;
            index = other;
        }
        entries[index] = entry;
        tasks[entry.slot].heap_index = index;
    }
}
