//! Planning a change: what has moved since a baseline, in brief in the sandbox and in full in a view.

mod export;
mod lists;
mod matrix;
mod measuring;
mod parts;
mod shares;
mod summary;
mod view;

pub use export::ExportChoices;
pub use summary::PlanSummary;
pub use view::PlanView;
