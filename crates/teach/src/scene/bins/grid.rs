use crate::scene::{Rect, Xy};

/// Cells stay in one row for as long as each is this wide.
pub const ROOMY: f64 = 50.0;

/// Equal cells in rows, centred in an area.
pub struct Grid {
    first: Rect,
    columns: usize,
    count: usize,
}

impl Grid {
    pub fn new(area: Rect, count: usize, (widest, tallest): (f64, f64)) -> Self {
        let rows = |columns: usize| count.max(1).div_ceil(columns) as f64;
        let size = |columns: usize| {
            ((area.width / columns as f64).min(widest), (area.height / rows(columns)).min(tallest))
        };
        let shorter_side = |columns: usize| size(columns).0.min(size(columns).1);
        let fewest = if count as f64 * ROOMY <= area.width { count.max(1) } else { 1 };
        // Of equally good layouts, the last has the fewest rows.
        let columns = (fewest..=count)
            .max_by(|&one, &other| shorter_side(one).total_cmp(&shorter_side(other)))
            .unwrap_or(1);
        let (width, height) = size(columns);
        let block = Rect::around(area.center(), width * columns as f64, height * rows(columns));
        Self { first: Rect { width, height, ..block }, columns, count }
    }

    pub fn cell(&self, index: usize) -> Rect {
        let corner = self.first.at((index % self.columns) as f64, (index / self.columns) as f64);
        Rect { left: corner.x, top: corner.y, ..self.first }.grown(-rounding(self.first) / 2.0)
    }

    pub fn cell_at(&self, spot: Xy) -> Option<usize> {
        (0..self.count).find(|&index| self.cell(index).contains(spot))
    }
}

pub fn rounding(cell: Rect) -> f64 {
    (cell.width.min(cell.height) / 10.0).min(10.0)
}

pub fn between(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}
