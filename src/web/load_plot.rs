//! The load chart's canvas.

use std::cell::RefCell;

use web_sys::MouseEvent;

use super::app::app;
use super::canvas::{Canvas, Size};
use super::capture::{self, Painting};
use super::{browser, plot};
use ringside_teach::scene::Item;
use ringside_teach::scene::load_chart::LoadChart;

pub const ID: &str = "load-chart";

thread_local! {
    static DRAWN: RefCell<Option<(LoadChart, Size, Canvas)>> = const { RefCell::new(None) };
}

pub fn paint() {
    let Some((canvas, size)) =
        Canvas::with_id(ID).and_then(|canvas| canvas.size().map(|size| (canvas, size)))
    else {
        return;
    };
    let (model, palette) = (app().shown_model(), app().palette.get());
    let chosen = app().highlighted().and_then(|tag| model.scenario.index_of(tag));
    let load = LoadChart::new(&model, app().measure.get(), chosen, palette);
    if capture::takes(&canvas, size, Painting::Chart(&load.chart)) {
        return;
    }
    DRAWN.with_borrow_mut(|drawn| {
        if drawn.as_ref().is_none_or(|drawn| {
            (&drawn.0.chart, drawn.1, &drawn.2.element) != (&load.chart, size, &canvas.element)
        }) {
            plot::draw(&canvas, size, &load.chart, palette);
        }
        *drawn = Some((load, size, canvas));
    });
}

pub fn server_under(event: &MouseEvent) -> Option<Item> {
    let server = DRAWN.with_borrow(|drawn| {
        let (load, size, canvas) = drawn.as_ref()?;
        let corner = browser::corner(&canvas.element);
        load.server_at(browser::client_spot(event).shifted(-corner.x, -corner.y), size.width, size.height)
    })?;
    app().shown_model().scenario.server(server).map(|server| Item::Server(server.tag))
}
