//! Downloads of assignments, shares and the plan.

use js_sys::Array;
use web_sys::{Blob, BlobPropertyBag};

use super::app::{app, report};
use super::{baseline, browser, jobs};
use ringside_core::formats::plan_csv;
use ringside_core::pace::Pace;
use ringside_teach::text::{figures, plan as text};

const MOST_EXCEL_ROWS: usize = 1 << 20;

pub fn assignments() {
    let work = async |pace: Pace| {
        let (model, file) = (app().model.get(), Pieces::default());
        plan_csv::assignments(&model, &mut |piece| file.add(&piece), &pace).await;
        file.download("ringside-assignments.csv", model.key_count());
        Ok(())
    };
    jobs::in_order(work, report);
}

pub fn shares() {
    let work = async |pace: Pace| {
        let model = app().model.get();
        let csv = if baseline::is_held() {
            plan_csv::shares_against_baseline(&baseline::plan_for(model, pace).await?)
        } else {
            plan_csv::shares(&model)
        };
        browser::download("ringside-shares.csv", "text/csv", &csv.finish());
        Ok(())
    };
    jobs::in_order(work, report);
}

pub fn plan() {
    let work = async |pace: Pace| {
        let (plan, file) =
            (baseline::plan_for(app().model.get(), pace.part(0.0, 0.2)).await?, Pieces::default());
        plan_csv::plan(&plan, &mut |piece| file.add(&piece), &pace.part(0.2, 1.0)).await;
        file.download("ringside-plan.csv", plan_csv::plan_rows(&plan));
        Ok(())
    };
    jobs::in_order(work, report);
}

/// A file that the browser holds as it grows. Wasm memory is never given back.
#[derive(Default)]
struct Pieces(Array);

impl Pieces {
    fn add(&self, piece: &str) {
        let piece = piece.into();
        self.0.push(&Blob::new_with_str_sequence(&Array::of1(&piece)).map_or(piece, Into::into));
    }

    /// `rows` leaves out the headings.
    fn download(&self, name: &str, rows: usize) {
        let options = BlobPropertyBag::new();
        options.set_type("text/csv");
        let Ok(file) = Blob::new_with_blob_sequence_and_options(&self.0, &options) else {
            return app().warn(text::not_exported());
        };
        browser::download_blob(name, &file);
        if rows >= MOST_EXCEL_ROWS {
            app().warn(&text::too_long_for_excel(&figures::count(rows + 1)));
        }
    }
}
