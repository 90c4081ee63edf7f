//! Reaching the deferred parts, in a build that is cut in two and in one that is not.

use super::parts::{PARTS, Parts};

#[cfg(not(feature = "split"))]
pub async fn load() -> Option<&'static Parts> {
    Some(&PARTS)
}

#[cfg(feature = "split")]
pub async fn load() -> Option<&'static Parts> {
    use js_sys::{Object, Promise, Reflect};
    use wasm_bindgen::prelude::*;
    use wasm_bindgen_futures::JsFuture;
    use web_sys::Response;

    use crate::platform::dom;

    // wasm-split-cli cuts the program between an import and an export that are named like these.
    #[link(wasm_import_module = "__wasm_split_placeholder__")]
    unsafe extern "C" {
        #[link_name = "__wasm_split_00extras00_import_00000000000000000000000000000000"]
        fn imported() -> *const ();
    }

    #[unsafe(export_name = "__wasm_split_00extras00_export_00000000000000000000000000000000")]
    extern "C" fn exported() -> *const () {
        (&raw const PARTS).cast()
    }

    #[wasm_bindgen(js_namespace = WebAssembly)]
    extern "C" {
        fn instantiate(bytes: &JsValue, imports: &Object) -> Promise;
    }

    let address = dom::element("extras")?.get_attribute("href")?;
    let response: Response =
        JsFuture::from(dom::window().fetch_with_str(&address)).await.ok()?.unchecked_into();
    let bytes = JsFuture::from(response.array_buffer().ok()?).await.ok()?;
    let imports = Object::new();
    Reflect::set(&imports, &"__wasm_split".into(), &wasm_bindgen::exports()).ok()?;
    JsFuture::from(instantiate(&bytes, &imports)).await.ok()?;
    // SAFETY: instantiating has put the second file's functions and data in place.
    unsafe { imported().cast::<Parts>().as_ref() }
}
