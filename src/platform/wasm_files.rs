//! The later files of a program that `scripts/build` has cut apart.

use std::cell::RefCell;
use std::collections::HashMap;

use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::Response;

use super::dom;

#[wasm_bindgen(js_namespace = WebAssembly)]
extern "C" {
    fn instantiate(bytes: &JsValue, imports: &Object) -> Promise;
}

/// Each file is instantiated once, since a second time would reset its statics.
#[derive(Default)]
pub struct WasmFiles(RefCell<HashMap<&'static str, Promise>>);

impl WasmFiles {
    /// Loads the files that these links of the page lead to, side by side. One that failed is tried again next time.
    pub async fn load(&self, ids: [&'static str; 2]) -> Option<()> {
        let begin =
            |id| self.0.borrow_mut().entry(id).or_insert_with(|| future_to_promise(load_file(id))).clone();
        let mut has_failed = false;
        for (id, loading) in ids.map(|id| (id, JsFuture::from(begin(id)))) {
            if loading.await.is_err() {
                self.0.borrow_mut().remove(id);
                has_failed = true;
            }
        }
        (!has_failed).then_some(())
    }
}

async fn load_file(id: &str) -> Result<JsValue, JsValue> {
    let address = dom::element(id).and_then(|link| link.get_attribute("href")).ok_or(JsValue::NULL)?;
    let response: Response = JsFuture::from(dom::window().fetch_with_str(&address)).await?.unchecked_into();
    let bytes = JsFuture::from(response.array_buffer()?).await?;
    let imports = Object::new();
    Reflect::set(&imports, &"__wasm_split".into(), &wasm_bindgen::exports())?;
    JsFuture::from(instantiate(&bytes, &imports)).await
}
