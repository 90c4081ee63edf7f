//! Outlines on a 24 by 24 grid, as SVG path data.

pub const UNDO: &str = "M8 5 3.5 9.5 8 14M4 9.5h10.5a5 5 0 0 1 0 10H10";
pub const REDO: &str = "m16 5 4.5 4.5L16 14m4-4.5H9.5a5 5 0 0 0 0 10H14";
pub const LINK: &str =
    "m9.5 14.5 5-5M11 6.5l1.5-1.5a4.5 4.5 0 0 1 6.5 6.5L17.5 13M13 17.5 11.5 19A4.5 4.5 0 0 1 5 12.5L6.5 11";
pub const MORE: &str = "M5 11.5v1m7-1v1m7-1v1M4.5 12h1m6 0h1m6 0h1";
pub const DOWNLOAD: &str = "M12 4v11m-4.5-4.5L12 15l4.5-4.5M5 19.5h14";
pub const UPLOAD: &str = "M12 15V4M7.5 8.5 12 4l4.5 4.5M5 19.5h14";
pub const CLOCK: &str = "M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16zm0 4v4.5l3 1.5";
pub const THEME: &str = "M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16zv16m3-15v14m2.5-12v10";
pub const KEYBOARD: &str = "M3 6.5h18v11H3zM7 10h.1m3.2 0h.1m3.2 0h.1m3.2 0h.1M8 14h8";
pub const SEARCH: &str = "M10.5 4.5a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM15 15l5 5";
pub const PLAY: &str = "M8 5.5v13l10.5-6.5z";
pub const PAUSE: &str = "M8.5 6v12m7-12v12";
pub const STEP_BACK: &str = "m14.5 6-6 6 6 6";
pub const STEP_FORWARD: &str = "m9.5 6 6 6-6 6";
pub const LEFT: &str = "M19 12H5m6-6-6 6 6 6";
pub const RIGHT: &str = "M5 12h14m-6-6 6 6-6 6";
pub const REPLAY: &str = "M4.5 4.5v5h5M5 9.5a7.5 7.5 0 1 1-.3 4.5";
pub const SKIP: &str = "m7 6 6 6-6 6M17.5 6v12";
pub const CLOSE: &str = "m6.5 6.5 11 11m0-11-11 11";
pub const TICK: &str = "m5.5 12.5 4.5 4.5 8.5-9.5";
pub const POWER: &str = "M12 4v7M7.5 7a7 7 0 1 0 9 0";
pub const PLUS: &str = "M12 6v12M6 12h12";
pub const MINUS: &str = "M6 12h12";
pub const RING: &str = "M12 4.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15z";
pub const RESET: &str = "M4 11.5 12 4.5l8 7M6.5 10v9.5h11V10";
pub const OUTWARD: &str = "M7 17 17 7M9 7h8v8";
pub const CODE: &str = "m8.5 7-5 5 5 5m7-10 5 5-5 5";
pub const PICTURE: &str = "M4 5h16v14H4zm0 11 5-5 4.5 4.5L16 13l4 4M15.5 9h.1";
pub const FLAG: &str = "M6 20V4.5h12l-3 4.25L18 13H6";
pub const TABLE: &str = "M4 5h16v14H4zm0 4.7h16M4 14.3h16M10 5v14";
pub const PASTE: &str = "M9 3.5h6V7H9zM9 5H5.5v15.5h13V5H15m-6 6.5h6M9 15.5h6";
pub const SCREEN: &str = "M3.5 4.5h17v11h-17zM12 15.5v4m-4 0h8";
pub const UP: &str = "M12 19V5m-5.5 5.5L12 5l5.5 5.5";
pub const DOWN: &str = "M12 5v14m-5.5-5.5L12 19l5.5-5.5";
pub const BIN: &str = "M4.5 7h15M9.5 7V4.5h5V7m-8 0 1 12.5h9l1-12.5M10.5 11v5m3-5v5";
