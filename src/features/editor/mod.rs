//! The lesson editor: a panel beside the live sandbox.

mod conditions;
mod drafts;
mod fields;
mod figure_dialog;
mod form;
mod goal;
mod handing_out;
mod outline;
mod own_lessons;
mod panel;
mod question;
mod step;

pub use drafts::save_job;
pub use fields::focus_soon;
pub use figure_dialog::FigureChoices;
pub use own_lessons::OwnLessons;
pub use panel::EditorPanel;
