//! How a machine with much memory saves it many times over.

use alloc::sync::Arc;
use alloc::vec::Vec;

const PAGE_BYTES: usize = 2048;

/// A copy of an array that shares its unchanged pages with the copy before it.
pub(super) struct Pages<T>(Vec<Arc<[T]>>);

impl<T: Copy + PartialEq> Pages<T> {
    pub fn copy(items: &[T], earlier: Option<&Self>) -> Self {
        let mut pages: Vec<Arc<[T]>> = Vec::with_capacity(size_of_val(items) / PAGE_BYTES);
        for (index, page) in items.chunks(PAGE_BYTES / size_of::<T>()).enumerate() {
            // The first copy is mostly zeros, which it shares within itself.
            let candidate = earlier.map_or(pages.last(), |earlier| earlier.0.get(index));
            pages.push(candidate.filter(|known| are_equal(known, page)).cloned().unwrap_or_else(|| page.into()));
        }
        Self(pages)
    }

    /// How many items it holds, if they fill its last page.
    pub fn len(&self) -> usize {
        self.0.len() * PAGE_BYTES / size_of::<T>()
    }

    pub fn restore(&self, items: &mut [T]) {
        for (page, saved) in items.chunks_mut(PAGE_BYTES / size_of::<T>()).zip(&self.0) {
            page.copy_from_slice(saved);
        }
    }

    pub fn bytes_beyond(&self, earlier: &Self) -> usize {
        let shared = self.0.iter().zip(&earlier.0).filter(|(page, other)| Arc::ptr_eq(page, other)).count();
        (self.0.len() - shared) * (PAGE_BYTES + 2 * size_of::<usize>()) + size_of_val(&self.0[..])
    }
}

/// Eight items at a time, since in WebAssembly `==` takes a slice byte by byte.
fn are_equal<T: PartialEq>(one: &[T], other: &[T]) -> bool {
    let ((ones, one_rest), (others, other_rest)) = (one.as_chunks::<8>(), other.as_chunks::<8>());
    ones.len() == others.len() && ones.iter().zip(others).all(|(one, other)| one == other) && one_rest == other_rest
}
