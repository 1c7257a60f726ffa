use leptos::prelude::*;

/// Unlike `set`, this wakes nothing when the value is the same.
pub fn set_if_changed<T: Copy + PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    signal.maybe_update(|old| std::mem::replace(old, value) != value);
}
