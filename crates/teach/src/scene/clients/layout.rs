//! Where the clients, the caches, the database and the directory stand.

use crate::scene::{Rect, Xy};

pub struct Layout {
    pub directory: Option<Rect>,
    pub clients: Rect,
    pub caches: Rect,
    pub database: Rect,
}

impl Layout {
    pub fn new(width: f64, height: f64, has_directory: bool) -> Self {
        // static/stage.css gives the words this height.
        let words = (height * 0.14).clamp(46.0, 92.0);
        let margin = if width < 480.0 { 6.0 } else { 20.0 };
        let room = (height - words - 8.0).max(100.0);
        let whole = Rect::around(
            Xy::new(width / 2.0, words + 2.0 + room / 2.0),
            (width - 2.0 * margin).clamp(200.0, 900.0),
            room.min(540.0),
        );
        let table = if has_directory { (whole.width * 0.25).clamp(98.0, 170.0) } else { 0.0 };
        let taken = if has_directory { table + margin + 8.0 } else { 0.0 };
        let main = Rect { left: whole.left + taken, width: whole.width - taken, ..whole };
        // A low picture gives more of its height to the keys.
        let [clients, wires, database] = if room < 320.0 { [0.11, 0.12, 0.18] } else { [0.1, 0.16, 0.15] };
        let row = |top: f64, part: f64| Rect {
            top: main.top + top * main.height,
            height: part * main.height,
            ..main
        };
        let floor = row(1.0 - database, database);
        Self {
            directory: has_directory.then_some(Rect { width: table, ..whole }),
            clients: row(0.0, clients),
            caches: row(clients + wires, 1.0 - clients - 1.7 * wires - database),
            database: Rect::around(floor.center(), (main.width * 0.42).clamp(130.0, 220.0), floor.height),
        }
    }

    /// There are three, counted round and round.
    pub fn client(&self, nth: usize) -> Rect {
        let height = self.clients.height.min(44.0);
        let center = self.clients.center().shifted(((nth % 3) as f64 - 1.0) * height * 1.8, 0.0);
        Rect::around(center, height * 1.35, height)
    }

    /// Returns the spot under the clients where the ways to the caches part.
    pub fn crossroads(&self) -> Xy {
        Xy::new(self.clients.center().x, (self.clients.at(0.0, 1.0).y + self.caches.top) / 2.0)
    }

    /// Returns the corner of the wire that comes to a cache from the clients.
    pub fn above(&self, cache: Rect) -> Xy {
        Xy::new(cache.center().x, self.crossroads().y)
    }

    /// Returns the start of the wire from a cache to the database.
    pub fn below(&self, cache: Rect) -> Xy {
        cache.at(0.5, 1.0)
    }
}
