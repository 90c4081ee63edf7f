//! Small components that know nothing of the state.

mod buttons;
mod charts;
mod fields;
pub mod icons;
mod language;
mod lasting;
mod layout;
mod list;
mod marks;
mod modal;
mod same;
mod table;

pub use buttons::{Button, DeleteButton, IconButton, Toggle};
pub use charts::{CsvButton, Legend, LegendItem};
pub use fields::{Checkbox, FileInput, Refusal, SearchField, Select, input_value, select_all};
pub use language::use_language;
pub use lasting::use_lasting;
pub use layout::{Disclosure, Fact, Scrolling};
pub use list::VirtualList;
pub use marks::{Badge, Icon, Unbroken};
pub use modal::Modal;
pub use same::Same;
pub use table::Table;
