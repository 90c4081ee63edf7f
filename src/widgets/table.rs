use std::rc::Rc;

use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct TableProps {
    #[prop_or_default]
    pub class: Option<&'static str>,
    #[prop_or_default]
    pub caption: AttrValue,
    pub columns: Vec<&'static str>,
    pub rows: Rc<[Vec<String>]>,
}

/// Rows of text, each headed by its first cell.
#[component]
pub fn Table(TableProps { class, caption, columns, rows }: &TableProps) -> Html {
    html! {
        <table class={*class}>
            <caption>{ caption }</caption>
            <thead>
                <tr>for column in columns { <th scope="col">{ *column }</th> }</tr>
            </thead>
            <tbody>
                for cells in rows.iter() {
                    <tr>
                        <th scope="row">{ &cells[0] }</th>
                        for cell in &cells[1..] { <td>{ cell }</td> }
                    </tr>
                }
            </tbody>
        </table>
    }
}
