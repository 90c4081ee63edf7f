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
    #[prop_or(ROW_PIXELS)]
    pub row_pixels: f64,
    /// Whenever this changes, the list scrolls to put that row in the middle.
    #[prop_or_default]
    pub followed: Option<usize>,
}

/// A list that renders only the rows in sight, so it can be millions long.
#[component]
pub fn VirtualList(props: &VirtualListProps) -> Html {
    let VirtualListProps { label, count, most_rows, row, row_pixels, followed } = props;
    let (scrolled, list, row_pixels) = (use_state_eq(|| 0.0_f64), use_node_ref(), *row_pixels);
    let full = *count as f64 * row_pixels;
    // Half a row shows that there is more.
    let (window, height) = (full.min((*most_rows as f64 + 0.5) * row_pixels), full.min(MOST_PIXELS));
    let top = scrolled.min(height - window).max(0.0);
    let skipped = if height > window { top * (full - window) / (height - window) } else { 0.0 };
    let first_in_sight = (skipped / row_pixels) as usize;
    let first = first_in_sight.saturating_sub(SPARE_ROWS);
    let end = (first_in_sight + most_rows + SPARE_ROWS + 1).min(*count);
    let place = |index: usize| format!("top:{}px", (top - skipped + index as f64 * row_pixels) as i32);
    let (scroller, set_scrolled) = (list.clone(), scrolled.setter());
    use_effect_with(*followed, move |followed| {
        let (Some(followed), Some(list)) = (*followed, scroller.cast::<Element>()) else { return };
        let row_top = followed as f64 * row_pixels;
        let is_in_sight = skipped <= row_top && row_top + row_pixels <= skipped + window;
        // A row that the user has just chosen stays under their hand.
        let stays = is_in_sight && list.matches(":hover, :focus-within") == Ok(true);
        if height > window && !stays {
            let wanted = row_top - (window - row_pixels) / 2.0;
            list.set_scroll_top((wanted * (height - window) / (full - window)) as i32);
            // The scroll event comes a frame later, which would show an empty list meanwhile.
            set_scrolled.set(list.scroll_top().into());
        }
    });
    let onscroll =
        move |event: Event| scrolled.set(event.target_unchecked_into::<Element>().scroll_top().into());
    html! {
        <div ref={list} class="list" style={format!("height:{}px", window as i32)}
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
