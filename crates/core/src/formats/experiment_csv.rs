//! An experiment's table as CSV. Headings are ids, so they are the same in every language.

use super::csv::Csv;
use crate::analysis::experiments::{Heading, Results};

pub fn write(results: &Results, nth: usize) -> Csv {
    let table = &results.tables[nth];
    let mut headings = vec![table.id];
    headings.extend(table.columns.iter().map(|column| column.id));
    headings.push("trials");
    let mut csv = Csv::new(&headings);
    for (row, heading) in table.rows.iter().enumerate() {
        match heading {
            Heading::Count(count) => csv.number(*count as f64),
            Heading::Server(_, name) => csv.text(name),
            Heading::Id(id) => csv.text(id),
        };
        for column in &table.columns {
            csv.number(column.values[row]);
        }
        csv.number(results.trials as f64).end_row();
    }
    csv
}
