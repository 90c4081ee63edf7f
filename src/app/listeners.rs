//! Callbacks that components register for as long as they are mounted.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use yew::prelude::*;

type Slot<IN, OUT> = RefCell<Callback<IN, OUT>>;

pub struct Listeners<IN, OUT = ()>(RefCell<Vec<Weak<Slot<IN, OUT>>>>);

impl<IN, OUT> Default for Listeners<IN, OUT> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<IN: Clone, OUT> Listeners<IN, OUT> {
    /// Calls the listeners in the order in which their components were mounted, and collects their answers.
    pub fn emit(&self, value: IN) -> Vec<OUT> {
        self.0.borrow_mut().retain(|slot| slot.strong_count() > 0);
        let mounted: Vec<_> =
            self.0.borrow().iter().filter_map(Weak::upgrade).map(|slot| slot.borrow().clone()).collect();
        mounted.iter().map(|listener| listener.emit(value.clone())).collect()
    }
}

/// Listens with the callback of the component's latest render.
#[hook]
pub fn use_listener<IN: 'static, OUT: 'static>(listeners: &Listeners<IN, OUT>, listener: Callback<IN, OUT>) {
    let slot = use_memo((), |()| {
        let slot = Rc::new(RefCell::new(listener.clone()));
        listeners.0.borrow_mut().push(Rc::downgrade(&slot));
        slot
    });
    slot.replace(listener);
}
