//! A `Vec` that is indexed by 32-bit numbers, such as slots.

use alloc::vec::Vec;
use core::ops::{Index, IndexMut};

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

    pub fn retain(&mut self, keeps: impl FnMut(&T) -> bool) {
        self.0.retain(keeps);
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

impl<T> Index<u32> for Table<T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, index: u32) -> &T {
        &self.0[index as usize]
    }
}

impl<T> IndexMut<u32> for Table<T> {
    #[inline(always)]
    fn index_mut(&mut self, index: u32) -> &mut T {
        &mut self.0[index as usize]
    }
}
