//! The page's one Yew component type, which runs a closure.
//!
//! Yew compiles a kilobyte of lifecycle code for each component type, so views that need state of
//! their own, or their element, share this one.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::sync::Arc;

use yew::prelude::*;

use crate::web::app::Slot;
use crate::web::browser;

/// It renders again whenever its parent does, and keeps its state while it keeps its place.
pub fn component(render: impl Fn(&Part) -> Html + 'static) -> Html {
    mount(Render(Arc::new(render)))
}

/// For what is costly to render and that nobody watches. It follows its parent a moment late.
pub fn unhurried(render: fn() -> Html) -> Html {
    const LAG_MILLISECONDS: i32 = 150;
    #[derive(Clone, Default)]
    enum Phase {
        #[default]
        Current,
        Waiting,
        Due,
    }
    component(move |part| {
        let state = part.state::<(Phase, Html)>();
        match state.get() {
            (Phase::Current, shown) => {
                state.value.set((Phase::Waiting, shown));
                let state = state.clone();
                browser::after(LAG_MILLISECONDS, move || state.set((Phase::Due, Html::default())));
            }
            (Phase::Waiting, _) => {}
            (Phase::Due, _) => state.value.set((Phase::Current, component(move |_| render()))),
        }
        state.get().1
    })
}

#[inline(never)]
fn mount(render: Render) -> Html {
    html! { <Part {render} /> }
}

#[derive(Clone)]
pub struct Render(pub Arc<dyn Fn(&Part) -> Html>);

impl PartialEq for Render {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub render: Render,
}

type Effect = Box<dyn FnOnce(bool)>;

pub struct Part {
    /// For the closure to put on one of its elements.
    pub node: NodeRef,
    pub rerender: Callback<()>,
    state: RefCell<Arc<dyn Any>>,
    effect: Cell<Option<Effect>>,
}

/// A part's own value. Setting it renders the part again.
#[derive(Clone)]
pub struct State<T> {
    value: Arc<Slot<T>>,
    rerender: Callback<()>,
}

impl<T: Clone> State<T> {
    pub fn get(&self) -> T {
        self.value.get()
    }

    pub fn set(&self, value: T) {
        self.value.set(value);
        self.rerender.emit(());
    }
}

impl Part {
    /// A part has one state, which starts at its default.
    pub fn state<T: Clone + Default + 'static>(&self) -> State<T> {
        let kept = self.state.borrow().clone();
        let value = kept.downcast::<Slot<T>>().unwrap_or_default();
        self.state.replace(value.clone());
        State { value, rerender: self.rerender.clone() }
    }

    /// Runs once this render is in the page, and is told whether it was the first.
    pub fn after_render(&self, effect: impl FnOnce(bool) + 'static) {
        self.effect.set(Some(Box::new(effect)));
    }
}

impl Component for Part {
    type Message = ();
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        Self {
            node: NodeRef::default(),
            rerender: context.link().callback(|()| ()),
            state: RefCell::new(Arc::new(())),
            effect: Cell::default(),
        }
    }

    fn view(&self, context: &Context<Self>) -> Html {
        (context.props().render.0)(self)
    }

    fn rendered(&mut self, _: &Context<Self>, is_first: bool) {
        if let Some(effect) = self.effect.take() {
            effect(is_first);
        }
    }
}
