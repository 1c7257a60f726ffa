//! Something that is downloaded when it is first wanted.

use std::pin::Pin;

use leptos::prelude::*;

/// Gives nothing if the download fails. It may be tried again.
pub type Download<T> = fn() -> Pin<Box<dyn Future<Output = Option<&'static T>>>>;

pub struct Deferred<T: 'static> {
    value: ArcRwSignal<Option<&'static T>>,
    download: Download<T>,
}

impl<T: Sync> Deferred<T> {
    pub fn new(download: Download<T>) -> &'static Self {
        Box::leak(Box::new(Self { value: ArcRwSignal::new(None), download }))
    }

    pub fn if_here(&self) -> Option<&'static T> {
        self.value.get_untracked()
    }

    /// What calls this runs again if something else downloads it.
    pub fn once_here(&self) -> Option<&'static T> {
        self.value.get()
    }

    pub async fn wait(&self) -> Option<&'static T> {
        let value = (self.download)().await?;
        self.value.maybe_update(|known| known.replace(value).is_none());
        Some(value)
    }

    /// Starts the download, if it is still needed.
    pub fn start(&'static self) {
        if self.if_here().is_none() {
            wasm_bindgen_futures::spawn_local(async move {
                self.wait().await;
            });
        }
    }

    /// What calls this runs again when the download is done.
    pub fn get(&'static self) -> Option<&'static T> {
        self.start();
        self.value.get()
    }
}
