//! What the shell keeps at the browser's edge, outside the state.

use std::rc::Rc;

use yew::prelude::*;

use super::deferred::Downloads;
use crate::platform::announcer::Announcer;
use crate::platform::storage::Shelf;
use crate::widgets::Same;

#[derive(Default)]
pub struct Services {
    pub shelf: Shelf,
    pub announcer: Announcer,
    pub downloads: Downloads,
}

#[hook]
pub fn use_services() -> Rc<Services> {
    use_context::<Same<Rc<Services>>>().expect("the root provides the services").0
}
