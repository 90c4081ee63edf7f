use web_sys::Element;
use yew::prelude::*;

/// static/controls.css has the same height for `.row`.
const ROW_PIXELS: f64 = 34.0;
/// Browsers cannot scroll much further than this. A longer list scrolls faster instead.
const MOST_PIXELS: f64 = 8e6;
/// This many rows are rendered beyond those in sight, so that Tab always finds a next one.
const SPARE_ROWS: usize = 3;

#[derive(PartialEq, Properties)]
pub struct VirtualListProps {
    pub label: AttrValue,
    pub count: usize,
    /// A longer list scrolls.
    pub most_rows: usize,
    pub row: Callback<usize, Html>,
}

/// A list that renders only the rows in sight, so it can be millions long.
#[component]
pub fn VirtualList(VirtualListProps { label, count, most_rows, row }: &VirtualListProps) -> Html {
    let scrolled = use_state_eq(|| 0.0_f64);
    let full = *count as f64 * ROW_PIXELS;
    // Half a row shows that there is more.
    let (window, height) = (full.min((*most_rows as f64 + 0.5) * ROW_PIXELS), full.min(MOST_PIXELS));
    let top = scrolled.min(height - window).max(0.0);
    let skipped = if height > window { top * (full - window) / (height - window) } else { 0.0 };
    let first_in_sight = (skipped / ROW_PIXELS) as usize;
    let first = first_in_sight.saturating_sub(SPARE_ROWS);
    let end = (first_in_sight + most_rows + SPARE_ROWS + 1).min(*count);
    let place = |index: usize| format!("top:{}px", (top - skipped + index as f64 * ROW_PIXELS) as i32);
    let onscroll =
        move |event: Event| scrolled.set(event.target_unchecked_into::<Element>().scroll_top().into());
    html! {
        <div class="list" style={format!("height:{}px", window as i32)}
            tabindex={(height > window).then_some("0")} {onscroll}>
            <ul style={format!("height:{}px", height as i32)} aria-label={label}>
                for index in first..end {
                    <li key={index} style={place(index)} aria-setsize={count.to_string()}
                        aria-posinset={(index + 1).to_string()}>
                        { row.emit(index) }
                    </li>
                }
            </ul>
        </div>
    }
}
