//! The buttons that open the table of keys and the code, and the place where those appear.

use ringside_state::{NavigationAction, SidePanel};
use ringside_teach::text::page;
use web_sys::Element;
use yew::prelude::*;

use crate::app::use_app;
use crate::widgets::{Icon, IconButton, icons};

#[derive(PartialEq, Properties)]
pub struct SidePanelsProps {
    pub children: Html,
}

#[component]
pub fn SidePanels(SidePanelsProps { children }: &SidePanelsProps) -> Html {
    let ((app, state), section) = (use_app(), use_node_ref());
    let open = state.options.side_panel();
    let show = |panel: Option<SidePanel>| {
        app.on_click(NavigationAction::SetOption(SidePanel::OPTION, panel.map_or("", SidePanel::id).into()))
    };
    // An open panel moves to the top of its column, which may have been scrolled.
    use_effect_with((open.is_some(), section.clone()), |(is_open, section)| {
        if let Some(column) = section.cast::<Element>().and_then(|section| section.parent_element())
            && *is_open
        {
            column.set_scroll_top(0);
        }
    });
    html! {
        <section ref={section} class={classes!("side-panel", open.map(|_| "open"))}>
            <div class="heading">
                for (panel, icon) in SidePanel::ALL.into_iter().zip([icons::TABLE, icons::CODE]) {
                    <button type="button" class="quiet" aria-pressed={(open == Some(panel)).to_string()}
                        onclick={show(Some(panel).filter(|_| open != Some(panel)))}>
                        <Icon path={icon} />{ panel.label() }
                    </button>
                }
                if open.is_some() { <IconButton icon={icons::CLOSE} label={page::close()} onclick={show(None)} /> }
            </div>
            { children.clone() }
        </section>
    }
}
