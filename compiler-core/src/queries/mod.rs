//! What can be worked out from a finished compilation: the parse tree, the compiler at any step, what a name means,
//! and a sentence for each step.

mod code;
mod likely_language;
mod names;
mod narration;
mod own_grammar;
mod production;
mod rules;
mod so_far;
mod tree;

pub use tree::TreeNode;
