use ringside_teach::scene::ModelDrawing;
use yew::prelude::*;

use super::tools::{self, ToolButton};
use crate::app::use_app;
use crate::stage::{DecorationProps, RingCanvas};

/// The picture, with its buttons for zooming once they are of use.
#[component]
pub fn Center(DecorationProps { decoration }: &DecorationProps) -> Html {
    let (_, state) = use_app();
    let is_zoomed = state.viewport.is_zoomed();
    html! {
        <div class="center">
            <RingCanvas decoration={decoration.clone()} />
            if is_zoomed || state.model().is_crowded() {
                <div class="zoom">
                    <ToolButton tool={&tools::ZOOM_IN} />
                    <ToolButton tool={&tools::ZOOM_OUT} />
                    <ToolButton tool={&tools::WHOLE_RING} />
                </div>
            }
            if is_zoomed {
                <div class="zoom pan">
                    <ToolButton tool={&tools::PAN_BACK} />
                    <ToolButton tool={&tools::PAN_ON} />
                </div>
            }
        </div>
    }
}
