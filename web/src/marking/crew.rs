//! Both ends of the marking that is done in workers.

use cradle_lessons::Grader;
use wasm_bindgen::closure::Closure;

use crate::bridge;

/// `accept` is given each result, and says whether more are wanted. Where workers cannot start, there are none.
pub async fn share_out(lesson: &str, tasks: Vec<String>, accept: impl Fn(String) -> bool + 'static) {
    bridge::share_out(lesson, tasks, Closure::<dyn Fn(_) -> _>::new(accept).into_js_value()).await.ok();
}

/// What a worker does. Its first message is the lesson, and each later one a task.
pub fn serve() {
    let mut grader = None::<Grader>;
    let respond = move |message: String| match &grader {
        Some(grader) => grader.grade(&message),
        None => {
            grader = Some(Grader::new(&message));
            Some(String::new())
        }
    };
    bridge::respond_with(Closure::<dyn FnMut(_) -> _>::new(respond).into_js_value());
}
