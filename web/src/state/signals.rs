use leptos::prelude::*;

/// Unlike `set`, this wakes nothing when the value is the same.
pub fn set_if_changed<T: Copy + PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    signal.maybe_update(|old| std::mem::replace(old, value) != value);
}

/// Takes the item out of the list or, if it is not there, puts it in.
pub fn toggle<T: PartialEq>(list: &mut Vec<T>, item: T) {
    match list.iter().position(|other| *other == item) {
        Some(index) => drop(list.remove(index)),
        None => list.push(item),
    }
}

/// As `Effect::new`. Behind a box, all effects share one copy of Leptos's code, which keeps the first load small.
pub fn effect<T>(mut run: impl FnMut() -> T + 'static) {
    fn start(mut run: Box<dyn FnMut()>) {
        Effect::new(move |_| run());
    }
    start(Box::new(move || drop(run())));
}
