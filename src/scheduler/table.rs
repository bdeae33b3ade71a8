//! A `Vec` that is indexed by 32-bit numbers, such as slots.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut};

/// Indexing a plain `Vec` keeps a record of each place that does it, for a panic that the core never prints. Without
/// those the core is 0.6 kB smaller.
pub(super) struct Table<T>(Vec<T>);

impl<T> Table<T> {
    pub fn len(&self) -> u32 {
        self.0.len() as u32
    }

    pub fn get(&self, index: u32) -> Option<&T> {
        self.0.get(index as usize)
    }

    pub fn push(&mut self, item: T) {
        self.0.push(item);
    }

    pub fn pop(&mut self) -> Option<T> {
        self.0.pop()
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

#[cold]
fn out_of_range() -> ! {
    panic!()
}

impl<T> Index<u32> for Table<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: u32) -> &T {
        self.get(index).unwrap_or_else(|| out_of_range())
    }
}

impl<T> IndexMut<u32> for Table<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: u32) -> &mut T {
        self.0.get_mut(index as usize).unwrap_or_else(|| out_of_range())
    }
}
